import type { DayPlan, Visit } from '@clinic-blueprint/solver';
import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { type Language, phrases } from '@clinic-blueprint/solver/messages';
import { toCsv, type Value } from './csv.ts';
import { nl } from './day-plan.nl.ts';
import { type OutputFile, outputFile } from './file.ts';
import { heading, remark, ruled, title, toWorkbook } from './workbook.ts';

export interface DayPlanDocument {
  clinic: Clinic;
  plan: Pick<DayPlan, 'visits' | 'postponed' | 'totals'>;
  date?: string;
  /** Such as "Published edition 2". */
  edition?: string;
  /** The references of patients who are not coming, whether or not the plan still has them. */
  absent?: string[];
  removed?: string[];
  language?: Language;
}

/** In the order in which the NPs call the patients, then those without a place. */
function planTable({ plan, absent = [], removed = [], language = 'en' }: DayPlanDocument) {
  const t = phrases(nl, language);
  const further = Math.max(1, ...plan.visits.map(({ consultations }) => consultations.length)) - 1;
  const furtherOnes = Array.from({ length: further }, (_, i) => i + 1);
  const columns: [string, number][] = [
    [t('Reference'), 20],
    [t('Discipline'), 24],
    [t('NP'), 14],
    [t('NP time'), 10],
    [t('Clinician'), 26],
    [t('Clinician time'), 14],
    [t('Wait (minutes)'), 19],
    [t('Remark'), 34],
    ...furtherOnes.flatMap((i): [string, number][] => [
      [t('Clinician {n}', { n: i + 1 }), 26],
      [t('Clinician {n} time', { n: i + 1 }), 16],
    ]),
  ];

  const gone = (reference: string) =>
    absent.includes(reference) ? t('Absent') : removed.includes(reference) && t('Removed from the list');
  const remarks = ({ reference, talk, consultations, returns }: Visit) =>
    [
      gone(reference),
      !talk && t('Had the talk on an earlier day'),
      consultations.some(({ overtime }) => overtime) && t('Overtime'),
      ...returns.map(({ discipline }) => t('{discipline} on another day', { discipline })),
    ].filter(Boolean);
  const visitRow = (visit: Visit): Value[] => {
    const withClinician = (i: number) => [
      visit.consultations[i]?.clinician ?? null,
      visit.consultations[i]?.start ?? null,
    ];
    return [
      visit.reference,
      visit.discipline,
      visit.npName,
      visit.npTime,
      ...withClinician(0),
      visit.waitMinutes,
      remarks(visit).join('. ') || null,
      ...furtherOnes.flatMap(withClinician),
    ];
  };
  const unplacedRow = (reference: string): Value[] => [
    reference,
    ...Array(6).fill(null),
    gone(reference) || t('Postponed to the next clinic day'),
    ...Array(2 * further).fill(null),
  ];
  const turn = ({ talk, consultations }: Visit) => (talk ?? consultations[0])?.place ?? 0;
  const unplaced = new Set([...plan.postponed, ...absent]);
  for (const { reference } of plan.visits) unplaced.delete(reference);
  const visits = plan.visits.toSorted((a, b) => turn(a) - turn(b) || a.np - b.np);
  return { t, columns, rows: [...visits.map(visitRow), ...[...unplaced].map(unplacedRow)] };
}

const fileName = ({ clinic, date }: DayPlanDocument) => [clinic.name, 'day-plan', date];

export function writeDayPlanCsv(document: DayPlanDocument): OutputFile {
  const { columns, rows } = planTable(document);
  return outputFile(
    fileName(document),
    'csv',
    toCsv([columns.map(([name]) => name), ...rows], document.language),
  );
}

export async function writeDayPlanWorkbook(document: DayPlanDocument): Promise<OutputFile> {
  const { clinic, plan, date, edition } = document;
  const { t, columns, rows } = planTable(document);
  const minutes = (slots: number) => Math.round(slots * clinic.slotMinutes);
  const top = [
    title(clinic.name),
    remark([t('Day plan'), date, edition].filter(Boolean).join(' · ')),
    remark(
      t('In minutes: waiting {waiting}, overtime {overtime}, idle time {idle}', {
        waiting: minutes(plan.totals.waiting),
        overtime: minutes(plan.totals.overtime),
        idle: minutes(plan.totals.idle),
      }),
    ),
    [],
    columns.map(([name]) => heading(name)),
  ];
  const bytes = await toWorkbook([
    {
      sheet: t('Day plan'),
      data: [...top, ...rows.map((row) => row.map((value) => ruled(value, { align: 'left', height: 18 })))],
      columns: columns.map(([, width]) => ({ width })),
      stickyRowsCount: top.length,
    },
  ]);
  return outputFile(fileName(document), 'xlsx', bytes);
}
