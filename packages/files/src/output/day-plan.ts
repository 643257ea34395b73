import type { DayPlan } from '@clinic-blueprint/solver';
import { type Clinic, slotTime } from '@clinic-blueprint/solver/clinic';
import { toCsv, type Value } from './csv.ts';
import { type OutputFile, outputFile } from './file.ts';
import { heading, remark, ruled, title, toWorkbook } from './workbook.ts';

export interface DayPlanDocument {
  clinic: Clinic;
  plan: Pick<DayPlan, 'visits' | 'postponed' | 'totals'>;
  date?: string;
  /** Such as "Published revision 2". */
  edition?: string;
}

const COLUMNS = {
  Reference: 20,
  Discipline: 24,
  NP: 8,
  'NP time': 10,
  Clinician: 26,
  'Clinician time': 14,
  'Wait (minutes)': 15,
  Remark: 34,
};

/** In the order in which the NPs call the patients, then those who are postponed. */
function planRows({ clinic, plan }: DayPlanDocument): Value[][] {
  return [
    ...plan.visits
      .toSorted((a, b) => a.npSlot - b.npSlot || a.np - b.np)
      .map((visit) => [
        visit.reference,
        visit.discipline,
        `NP ${visit.np}`,
        slotTime(clinic, visit.npSlot),
        `${visit.discipline} ${visit.clinician}`,
        slotTime(clinic, visit.clinicianSlot),
        visit.wait * clinic.slotMinutes,
        visit.clinicianSlot > clinic.slots + 1 ? 'Overtime' : null,
      ]),
    ...plan.postponed.map((reference) => [
      reference,
      ...Array(6).fill(null),
      'Postponed to the next clinic day',
    ]),
  ];
}

const fileName = ({ clinic, date }: DayPlanDocument) => [clinic.name, 'day-plan', date];

export function writeDayPlanCsv(document: DayPlanDocument): OutputFile {
  return outputFile(fileName(document), 'csv', toCsv([Object.keys(COLUMNS), ...planRows(document)]));
}

export async function writeDayPlanWorkbook(document: DayPlanDocument): Promise<OutputFile> {
  const { clinic, plan, date, edition } = document;
  const minutes = (slots: number) => Math.round(slots * clinic.slotMinutes);
  const top = [
    title(clinic.name),
    remark(['Day plan', date, edition].filter(Boolean).join(' · ')),
    remark(
      `In minutes: waiting ${minutes(plan.totals.waiting)}, overtime ${minutes(plan.totals.overtime)}, idle time ${minutes(plan.totals.idle)}`,
    ),
    [],
    Object.keys(COLUMNS).map((text) => heading(text)),
  ];
  const bytes = await toWorkbook([
    {
      sheet: 'Day plan',
      data: [
        ...top,
        ...planRows(document).map((row) => row.map((value) => ruled(value, { align: 'left', height: 18 }))),
      ],
      columns: Object.values(COLUMNS).map((width) => ({ width })),
      stickyRowsCount: top.length,
    },
  ]);
  return outputFile(fileName(document), 'xlsx', bytes);
}
