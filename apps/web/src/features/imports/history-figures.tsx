import type { HistoryCounts, NamedCount } from '@clinic-blueprint/files';
import { type Clinic, disciplineShares } from '@clinic-blueprint/solver/clinic';
import { formatDate, formatNumber, formatPercent, plural } from '@/lib';
import { Columns, DisciplineName, Framed, Notice, Stat, Stats, Table, Text } from '@/ui';

/** Below this, the 95% interval of a share near a half is wider than 20 percentage points. */
const FEW_ROWS = 100;

const patientsOf = (counts: NamedCount[], name: string) =>
  counts.find((count) => count.name === name)?.patients ?? 0;

/** Each figure of a history with the rows that it rests on, beside the clinic's present shares. */
export function HistoryFigures({ counts, clinic }: { counts: HistoryCounts; clinic: Clinic }) {
  const { patients: total, clinicDays, firstDate, lastDate } = counts;
  const present = disciplineShares(clinic);
  const names = [...new Set([...clinic.disciplines, ...counts.disciplines].map(({ name }) => name))];
  return (
    <>
      <Stats>
        <Stat label="Patients" value={formatNumber(total)} note="One row each" />
        <Stat
          label="Clinic days"
          value={formatNumber(clinicDays)}
          note={firstDate && lastDate && `${formatDate(firstDate)} to ${formatDate(lastDate)}`}
        />
        <Stat label="Patients per clinic day" value={formatNumber(total / clinicDays, 1)} note="On average" />
      </Stats>
      {total < FEW_ROWS && (
        <Notice tone="warning">
          Shares from {plural(total, 'patient')} can be ten percentage points off or more. Use a longer period
          if you can.
        </Notice>
      )}
      <Columns min={340}>
        <Framed>
          <Table
            label="Shares of the disciplines"
            rows={names}
            columns={[
              { header: 'Discipline', cell: (name, s) => <DisciplineName index={s}>{name}</DisciplineName> },
              {
                header: 'Rows',
                numeric: true,
                cell: (name) => formatNumber(patientsOf(counts.disciplines, name)),
              },
              {
                header: 'Share',
                numeric: true,
                cell: (name) => formatPercent(patientsOf(counts.disciplines, name) / total),
              },
              {
                header: 'Clinic now',
                numeric: true,
                cell: (_, s) => <Text>{formatPercent(present[s] ?? 0)}</Text>,
              },
            ]}
          />
        </Framed>
        <Framed>
          <Table
            label="Patients per clinic day"
            rows={counts.demand}
            columns={[
              { header: 'Patients on a day', cell: ({ patients }) => formatNumber(patients) },
              { header: 'Clinic days', numeric: true, cell: ({ days }) => formatNumber(days) },
              { header: 'Share', numeric: true, cell: ({ days }) => formatPercent(days / clinicDays) },
            ]}
          />
        </Framed>
      </Columns>
      {counts.tumourTypes.length > 0 && (
        <Framed>
          <Table
            label="Referrals by tumour type"
            rows={counts.tumourTypes}
            columns={[
              { header: 'Tumour type', cell: ({ name }) => name },
              { header: 'Rows', numeric: true, cell: ({ patients }) => formatNumber(patients) },
              { header: 'Share', numeric: true, cell: ({ patients }) => formatPercent(patients / total) },
              ...names.map((name) => ({
                header: `To ${name} (rows)`,
                numeric: true,
                cell: ({ patients, referrals }: HistoryCounts['tumourTypes'][number]) => (
                  <>
                    {formatPercent(patientsOf(referrals, name) / patients)}{' '}
                    <Text>({formatNumber(patientsOf(referrals, name))})</Text>
                  </>
                ),
              })),
            ]}
          />
        </Framed>
      )}
    </>
  );
}
