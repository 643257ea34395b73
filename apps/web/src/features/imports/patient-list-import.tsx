import type { PatientList, PatientRow } from '@clinic-blueprint/files';
import { plural, TABLE_FILES, useTransfer } from '@/lib';
import { Button, Dialog, FilePicker, Row, Stack } from '@/ui';
import { FileFailure } from './file-failure.tsx';
import { DisciplineMapping, TableMapping, UnusableRows } from './table-mapping.tsx';
import { usePreview } from './use-preview.ts';

interface PatientListImportProps {
  clinicId: string;
  date: string;
  disciplines: string[];
  /** Gets the usable rows. The dialog stays open if this resolves with `false`. */
  onAdd: (rows: PatientRow[]) => Promise<unknown>;
}

/** A button that reads a day's patients from a file, and shows them for checking before they are added. */
export function PatientListImport({ clinicId, date, disciplines, onAdd }: PatientListImportProps) {
  const preview = usePreview<PatientList>(`/clinics/${clinicId}/patient-list/preview?date=${date}`);
  const adding = useTransfer();
  const { file, reading, choices, choose, close } = preview;
  const rows = reading?.rows ?? [];
  const usable = rows.filter(({ problem }) => !problem);
  const unusable = rows.flatMap(({ row, problem }) => (problem ? { row, cause: problem } : []));

  async function add() {
    if ((await onAdd(usable)) !== false) close();
  }

  return (
    <>
      <FilePicker
        label="Import a file"
        accept={TABLE_FILES}
        onPick={preview.open}
        isPending={preview.pending}
      />
      {(reading || preview.failure) && (
        <Dialog
          wide={Boolean(reading)}
          title={file ? `Patients in ${file.name}` : 'The file cannot be read'}
          description={reading && 'Only the chosen columns are kept. Never choose one with names.'}
          onClose={close}
        >
          <Stack>
            {reading && (
              <>
                <TableMapping table={reading.table} choices={choices} onChoose={choose} />
                <DisciplineMapping
                  unknown={reading.unknownDisciplines}
                  disciplines={disciplines}
                  choices={choices}
                  onChoose={choose}
                />
                <UnusableRows rows={unusable} />
              </>
            )}
            <FileFailure failure={preview.failure ?? adding.failure} />
            <Row justify="end">
              <Button onPress={close}>Cancel</Button>
              {reading && (
                <Button
                  variant="primary"
                  isDisabled={!preview.settled || usable.length === 0}
                  isPending={adding.pending}
                  onPress={() => adding.run(add)}
                >
                  Add {plural(usable.length, 'patient')}
                  {unusable.length > 0 && `, leave out ${unusable.length}`}
                </Button>
              )}
            </Row>
          </Stack>
        </Dialog>
      )}
    </>
  );
}
