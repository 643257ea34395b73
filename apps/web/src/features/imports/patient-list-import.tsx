import type { PatientList, PatientRow } from '@clinic-blueprint/files';
import { useState } from 'react';
import { TABLE_FILES, upload, useTransfer } from '@/lib';
import { Button, Details, Dialog, FilePicker, Notice, Row, Stack } from '@/ui';
import { DisciplineMapping } from './discipline-mapping.tsx';
import { FileFailure } from './file-failure.tsx';
import { ValueFilters } from './filters.tsx';
import { RowCauses, UnusableRows, Warnings } from './findings.tsx';
import { t } from './nl.ts';
import { Questions } from './questions.tsx';
import { columnLabel, TableMapping } from './table-mapping.tsx';
import { type Preview, usePreview } from './use-preview.ts';

interface ListImport {
  clinicId: string;
  date: string;
  /** The names of the day's disciplines and pathways. */
  destinations: string[];
  /** Gets the usable rows, and of pasted text also those with a problem, which can be mended by hand. */
  onAdd: (rows: PatientRow[]) => Promise<unknown>;
}

const causes = (rows: PatientRow[]) =>
  rows.flatMap(({ row, problem }) => (problem ? { row, cause: problem } : []));

function guessedReferences({ table }: PatientList) {
  const { column } = table.fields.find(({ field, guessed }) => field === 'reference' && guessed) ?? {};
  return table.columns.find(({ number }) => number === column);
}

/** Whether pasted rows can go straight onto the list. Completed names show there as well as here. */
const isPlain = (list: PatientList) =>
  !list.obstacle &&
  !guessedReferences(list) &&
  list.rows.length > 0 &&
  !list.rows.some(({ leftOut }) => leftOut) &&
  list.warnings.every(({ code }) => code === 'table.assumed');

function ListCheck({
  preview,
  list,
  destinations,
}: {
  preview: Preview<PatientList>;
  list: PatientList;
  destinations: string[];
}) {
  const { table, obstacle, warnings, rows } = list;
  const choosing = { choices: preview.choices, onChoose: preview.choose };
  const guessed = guessedReferences(list);
  const leftOut = causes(rows.filter((row) => row.leftOut));
  return (
    <>
      {guessed && (
        <Notice title={t('Are these the patient numbers?')}>
          {t.rich(
            '<strong>{column}</strong> is taken for the references. Check that it holds no names, dates of birth or row numbers.',
            { column: columnLabel(guessed) },
          )}
        </Notice>
      )}
      <TableMapping table={table} asked={obstacle?.params.field} {...choosing} />
      <Questions obstacle={obstacle} warnings={warnings} {...choosing} />
      <Details summary={t('Filter the rows')}>
        <Stack gap={3}>
          <ValueFilters table={table} {...choosing} />
        </Stack>
      </Details>
      <DisciplineMapping unknown={list.unknownDisciplines} destinations={destinations} {...choosing} />
      <Warnings warnings={warnings} />
      <RowCauses
        label={t('Rows that are not for this day')}
        summary={t('{rows, plural, one {# row is} other {# rows are}} not for this day', {
          rows: leftOut.length,
        })}
        rows={leftOut}
      />
      <UnusableRows rows={causes(rows.filter((row) => !row.leftOut))} />
    </>
  );
}

/** Reads a day's patients from a file or pasted text. Whatever was guessed is shown before anything is stored. */
export function usePatientListImport({ clinicId, date, destinations, onAdd }: ListImport) {
  const path = `/clinics/${clinicId}/patient-list/preview?date=${date}`;
  const preview = usePreview<PatientList>(path);
  const adding = useTransfer();
  const [isPasted, setPasted] = useState(false);
  const { file, reading, close } = preview;
  const rows = reading?.rows.filter(({ leftOut }) => !leftOut) ?? [];
  const usable = rows.filter(({ problem }) => !problem);
  const given = isPasted ? rows : usable;
  const omitted = (reading?.rows.length ?? 0) - given.length;

  function openFile(picked: File) {
    setPasted(false);
    return preview.open(picked);
  }

  /** Throws an error for people when the text is no list at all. */
  async function openText(text: string): Promise<void> {
    const pasted = new File([text], t('The pasted text'));
    const list = await upload<PatientList>(path, pasted);
    if (isPlain(list)) return void (await onAdd(list.rows));
    setPasted(true);
    preview.show(pasted, list);
  }

  async function add() {
    await onAdd(given);
    close();
  }

  const title = isPasted
    ? t('Pasted patients')
    : file
      ? t('Patients in {name}', { name: file.name })
      : t('The file cannot be read');
  const dialog = (reading || preview.failure) && (
    <Dialog
      wide={Boolean(reading)}
      title={title}
      description={reading && t('Only the chosen columns are kept. Never choose one with names.')}
      onClose={close}
    >
      <Stack>
        {reading && <ListCheck preview={preview} list={reading} destinations={destinations} />}
        <FileFailure failure={preview.failure ?? adding.failure} />
        <Row justify="end">
          <Button onPress={close}>{t('Cancel')}</Button>
          {reading && (
            <Button
              variant="primary"
              isDisabled={!preview.settled || usable.length === 0}
              isPending={adding.pending}
              onPress={() => adding.run(add)}
            >
              {t(
                'Add {patients, plural, one {# patient} other {# patients}}{omitted, plural, =0 {} other {, leave out #}}',
                { patients: usable.length, omitted },
              )}
            </Button>
          )}
        </Row>
      </Stack>
    </Dialog>
  );
  const button = (
    <FilePicker
      label={t('Import a file')}
      accept={TABLE_FILES}
      onPick={openFile}
      isPending={preview.pending}
    />
  );
  return { openText, button, dialog };
}
