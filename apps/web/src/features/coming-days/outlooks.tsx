import { graphql } from '@/generated';
import type { OutlookPartsFragment } from '@/generated/graphql';
import { formatMinutes, formatNumber, formatPercent } from '@/lib';
import { Framed, Table, Text } from '@/ui';
import { t } from './nl.ts';

graphql(`
  fragment OutlookParts on DayOutlook { waitPerPatient overtime idle returns realDays }
`);

type Line = OutlookPartsFragment & { name: string; overtimeChance?: number };

/** Compares what a day brings under several choices, and says what the figures assume. */
export function Outlooks({ label, lines }: { label: string; lines: Line[] }) {
  const minutes = (header: string, key: 'waitPerPatient' | 'overtime' | 'idle') => ({
    header,
    numeric: true,
    cell: (line: Line) => formatMinutes(line[key]),
  });
  return (
    <>
      <Framed>
        <Table
          label={label}
          rows={lines}
          columns={[
            { header: t('Expected on this day'), cell: ({ name }) => name },
            minutes(t('Wait per patient'), 'waitPerPatient'),
            minutes(t('Overtime'), 'overtime'),
            minutes(t('Idle time'), 'idle'),
            lines.some(({ overtimeChance }) => overtimeChance !== undefined) && {
              header: t('Chance of overtime'),
              numeric: true,
              cell: ({ overtimeChance = 0 }) => formatPercent(overtimeChance),
            },
            lines.some(({ returns }) => returns > 0) && {
              header: t('Consultations on another day'),
              numeric: true,
              cell: ({ returns }) => formatNumber(returns, 1),
            },
          ]}
        />
      </Framed>
      <Text small>
        {lines.every(({ realDays }) => realDays)
          ? t('On real days, with the clinic’s spread of consultations.')
          : t('If every consultation runs on time.')}
      </Text>
    </>
  );
}
