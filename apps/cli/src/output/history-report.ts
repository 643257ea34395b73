import type { HistoryCounts } from '@clinic-blueprint/files';
import { count, decimal, percent, printable } from '../text.ts';
import { table } from './table.ts';

/** Each share of a history beside the number of patients or days that it rests on. */
export function historyReport(counts: HistoryCounts, unusedColumns: string[]): (string | false)[] {
  const { patients: total, clinicDays, pathways = [], tumourTypes } = counts;
  const disciplines = [...counts.disciplines, ...pathways];
  return [
    `${count(total)} ${total === 1 ? 'patient' : 'patients'} on ${count(clinicDays)} clinic ${clinicDays === 1 ? 'day' : 'days'} from ${counts.firstDate} to ${counts.lastDate}: ${decimal(total / clinicDays, 1)} a day.`,
    table(
      [pathways.length > 0 ? 'Discipline alone, or pathway' : 'Discipline', 'Patients', 'Share'],
      disciplines.map(({ name, patients }) => [name, count(patients), percent(patients / total)]),
    ),
    tumourTypes.length > 0 &&
      `Referrals by tumour type, with their patients\n${table(
        ['Tumour type', 'Patients', 'Share', ...disciplines.map(({ name }) => name)],
        tumourTypes.map(({ name, patients, referrals }) => [
          name,
          count(patients),
          percent(patients / total),
          ...disciplines.map((discipline) => {
            const referred = referrals.find((referral) => referral.name === discipline.name)?.patients ?? 0;
            return `${percent(referred / patients).padStart(6)} (${count(referred)})`;
          }),
        ]),
      )}`,
    table(
      ['Patients on a day', 'Clinic days', 'Share'],
      counts.demand.map(({ patients, days }) => [count(patients), count(days), percent(days / clinicDays)]),
    ),
    unusedColumns.length > 0 && printable(`Columns not used: ${unusedColumns.join(', ')}.`),
  ];
}
