import type { HistoryCounts, NamedCount } from '@clinic-blueprint/files';
import { type Clinic, expandClinic } from '@clinic-blueprint/solver/clinic';
import { formatDate, formatNumber, formatPercent } from '@/lib';
import { Columns, DisciplineName, Framed, Notice, Stat, Stats, Table, Text } from '@/ui';
import { t } from './nl.ts';

/** Below this, the 95% interval of a share near a half is wider than 20 percentage points. */
const FEW_PATIENTS = 100;

const patientsOf = (counts: NamedCount[], name: string) =>
  counts.find((count) => count.name === name)?.patients ?? 0;

/** Each figure of a history with the patients that it rests on, beside the clinic's present shares. */
export function HistoryFigures({ counts, clinic }: { counts: HistoryCounts; clinic?: Clinic }) {
  const { patients: total, clinicDays, firstDate, lastDate, pathways = [] } = counts;
  const present = clinic ? expandClinic(clinic).pathways : [];
  const seen = [...counts.disciplines, ...pathways];
  const names = [...new Set([...present, ...seen].map(({ name }) => name))];
  const disciplines = (clinic ?? counts).disciplines.map(({ name }) => name);
  const named = (name: string) =>
    disciplines.includes(name) ? (
      <DisciplineName index={disciplines.indexOf(name)}>{name}</DisciplineName>
    ) : (
      name
    );
  const now = {
    header: t('Clinic now'),
    numeric: true,
    cell: (_: string, p: number) => <Text>{formatPercent(present[p]?.share ?? 0)}</Text>,
  };
  return (
    <>
      <Stats>
        <Stat label={t('Patients')} value={formatNumber(total)} />
        <Stat
          label={t('Clinic days')}
          value={formatNumber(clinicDays)}
          note={
            firstDate &&
            lastDate &&
            t('{first} to {last}', { first: formatDate(firstDate), last: formatDate(lastDate) })
          }
        />
        <Stat
          label={t('Patients per clinic day')}
          value={formatNumber(total / clinicDays, 1)}
          note={t('On average')}
        />
      </Stats>
      {total < FEW_PATIENTS && (
        <Notice tone="warning">
          {t(
            'Shares from {patients, plural, one {# patient} other {# patients}} can be ten percentage points off or more. Use a longer period if you can.',
            { patients: total },
          )}
        </Notice>
      )}
      <Columns min={340}>
        <Framed>
          <Table
            label={t('Shares of the disciplines')}
            rows={names}
            columns={[
              {
                header:
                  names.length > disciplines.length ? t('Discipline alone, or pathway') : t('Discipline'),
                cell: named,
              },
              { header: t('Patients'), numeric: true, cell: (name) => formatNumber(patientsOf(seen, name)) },
              {
                header: t('Share'),
                numeric: true,
                cell: (name) => formatPercent(patientsOf(seen, name) / total),
              },
              ...(clinic ? [now] : []),
            ]}
          />
        </Framed>
        <Framed>
          <Table
            label={t('Patients per clinic day')}
            rows={counts.demand}
            columns={[
              { header: t('Patients on a day'), cell: ({ patients }) => formatNumber(patients) },
              { header: t('Clinic days'), numeric: true, cell: ({ days }) => formatNumber(days) },
              { header: t('Share'), numeric: true, cell: ({ days }) => formatPercent(days / clinicDays) },
            ]}
          />
        </Framed>
      </Columns>
      {counts.tumourTypes.length > 0 && (
        <Framed>
          <Table
            label={t('Referrals by tumour type')}
            rows={counts.tumourTypes}
            columns={[
              { header: t('Tumour type'), cell: ({ name }) => name },
              { header: t('Patients'), numeric: true, cell: ({ patients }) => formatNumber(patients) },
              { header: t('Share'), numeric: true, cell: ({ patients }) => formatPercent(patients / total) },
              ...names.map((name) => ({
                header: name,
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
