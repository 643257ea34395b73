import type { HistoryReading } from '@clinic-blueprint/files';
import { FILE_LIMITS } from '@clinic-blueprint/files/limits';
import { useState } from 'react';
import { MAX_MEGABYTES, TABLE_FILES } from '@/lib';
import { Button, Card, Checkbox, Details, FilePicker, Stack } from '@/ui';
import { DisciplineMapping, OwnDisciplines } from './discipline-mapping.tsx';
import { FileFailure } from './file-failure.tsx';
import { Period, ValueFilters, Weekdays } from './filters.tsx';
import { UnusableRows } from './findings.tsx';
import { t } from './nl.ts';
import { AllSheets, Questions } from './questions.tsx';
import { TableMapping } from './table-mapping.tsx';
import type { Preview } from './use-preview.ts';

export const WHAT_A_HISTORY_IS = t(
  'Excel, OpenDocument or CSV, with a date and a discipline for each patient. At most {rows, number} rows and {megabytes} MB. Only counts are stored.',
  { rows: FILE_LIMITS.rows, megabytes: MAX_MEGABYTES },
);

interface HistoryCheckProps {
  preview: Preview<HistoryReading>;
  file: File;
  reading: HistoryReading;
  /** The clinic's disciplines and pathways. Without them, the file's names become disciplines. */
  destinations?: string[];
  onPick: (file: File) => void;
}

/** How a history was read, with every choice that changes it. */
export function HistoryCheck({ preview, file, reading, destinations, onPick }: HistoryCheckProps) {
  const { table, obstacle, warnings, mapping } = reading;
  // What the last import chose shows as chosen, until it is changed.
  const { renames, where, fillDown, mergedRows } = mapping;
  const choosing = {
    choices: { renames, where, fillDown, mergedRows, ...preview.choices },
    onChoose: preview.choose,
  };
  const isFiltered = where.length > 0 || warnings.some(({ code }) => code === 'table.severalGroups');
  return (
    <Card
      title={t('History: {name}', { name: file.name })}
      description={t('Check how the file was read. Nothing is stored yet.')}
      actions={
        <>
          <FilePicker
            label={t('Choose another')}
            accept={TABLE_FILES}
            onPick={onPick}
            isPending={preview.pending}
          />
          <Button onPress={preview.close}>{t('Cancel')}</Button>
        </>
      }
    >
      <TableMapping table={table} asked={obstacle?.params.field} {...choosing} />
      <Questions obstacle={obstacle} warnings={warnings} dateOrder={reading.dateOrder} {...choosing} />
      <AllSheets warnings={warnings} {...choosing} />
      <Weekdays weekdays={reading.weekdays} {...choosing} />
      <Details summary={t('Filter the rows')} open={isFiltered || undefined}>
        <Stack gap={3}>
          <Period {...choosing} />
          <ValueFilters table={table} {...choosing} />
        </Stack>
      </Details>
      {destinations ? (
        <DisciplineMapping unknown={reading.unknownDisciplines} destinations={destinations} {...choosing} />
      ) : (
        <OwnDisciplines names={reading.names} assumed={reading.assumed} {...choosing} />
      )}
      <UnusableRows rows={reading.unusable} count={reading.unusableCount} />
      <FileFailure failure={preview.failure} />
    </Card>
  );
}

/** Leaving rows out is agreed to for a number of them, so a choice that changes the number asks again. */
export function useSkipping(rows: number) {
  const [agreed, setAgreed] = useState(0);
  const checkbox = rows > 0 && (
    <Checkbox
      label={t('Leave out the {rows, plural, one {# row} other {# rows}} that cannot be used', { rows })}
      description={t('Needed to go on. Or correct the file and choose it again.')}
      isSelected={agreed === rows}
      onChange={(isOn) => setAgreed(isOn ? rows : 0)}
    />
  );
  return { checkbox, isSettled: rows === 0 || agreed === rows };
}
