import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { BlueprintImport } from '@/features/imports/blueprint-import.tsx';
import { ClinicFile } from '@/features/imports/clinic-file.tsx';
import { HistoryImport } from '@/features/imports/history-import.tsx';
import { Columns, Stack } from '@/ui';
import { CalendarAddresses } from './calendar-addresses.tsx';
import { DatedExport } from './dated-export.tsx';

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
      <CalendarAddresses clinicId={clinic.id} canPlan={clinic.canPlan} />
    </Stack>
  );
}
