import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { Columns, Stack } from '@/ui';
import { BlueprintImport } from './blueprint-import.tsx';
import { ClinicFile } from './clinic-file.tsx';
import { DatedExport } from './dated-export.tsx';
import { HistoryImport } from './history-import.tsx';

export function FilesPage() {
  const clinic = useClinic();
  return (
    <Stack>
      <HistoryImport />
      <DatedExport clinic={clinic} />
      <Columns>
        <ClinicFile />
        {clinic.canPlan && <BlueprintImport clinicId={clinic.id} />}
      </Columns>
    </Stack>
  );
}
