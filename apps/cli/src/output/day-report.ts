import type { Appointment, DayPlan, PostponeReason } from '@clinic-blueprint/solver';
import { type Clinic, slotTime } from '@clinic-blueprint/solver/clinic';
import { table } from './table.ts';
import { printable } from './text.ts';

const REASONS: Record<PostponeReason, string> = {
  chosen: 'by choice',
  'no-np': 'no NP place is left',
  'no-clinician': 'no clinician is left',
};

function visitTable(clinic: Clinic, { visits }: DayPlan): string {
  return table(
    ['NP time', 'NP', 'Patient', 'Clinician', 'Clinician time', 'Wait (min)'],
    visits
      .toSorted((a, b) => a.npSlot - b.npSlot || a.np - b.np)
      .map((visit) => [
        slotTime(clinic, visit.npSlot),
        `NP ${visit.np}`,
        visit.reference,
        `${visit.discipline} ${visit.clinician}`,
        slotTime(clinic, visit.clinicianSlot) + (visit.clinicianSlot > clinic.slots + 1 ? ' (overtime)' : ''),
        visit.wait * clinic.slotMinutes,
      ]),
  );
}

function summary(clinic: Clinic, { totals, listOrder, longestWait, lastSlot }: DayPlan): string {
  const minutes = (slots: number) => slots * clinic.slotMinutes;
  const rows = [
    ['This plan', totals] as const,
    ...(listOrder ? [['List in order', listOrder] as const] : []),
  ];
  const saved = listOrder ? minutes(listOrder.waiting - totals.waiting) : 0;
  return [
    table(
      ['Minutes', 'Waiting', 'Overtime', 'Idle'],
      rows.map(([name, { waiting, overtime, idle }]) => [name, ...[waiting, overtime, idle].map(minutes)]),
    ),
    saved > 0 && `The plan saves ${saved} minutes of waiting against taking the list in order.`,
    lastSlot > 0 &&
      `The longest wait is ${minutes(longestWait)} minutes, and the last patient leaves at ${slotTime(clinic, lastSlot + 1)}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

function rebookings(clinic: Clinic, { agendas }: DayPlan): string[] {
  return agendas.flatMap(({ discipline, number, places }) => {
    const times = places.flatMap((state, t) => (state === 'uncovered' ? [slotTime(clinic, t + 1)] : []));
    return times.length > 0 ? [`${discipline} ${number}: ${times.join(', ')}`] : [];
  });
}

const section = (title: string, lines: string[]) =>
  lines.length > 0 && [title, ...lines.map((line) => `  ${printable(line)}`)].join('\n');

/** The paragraphs that tell people a day plan. */
export function dayReport(clinic: Clinic, plan: DayPlan): (string | false)[] {
  const place = (at: Appointment | null) =>
    at
      ? `NP ${at.np} at ${slotTime(clinic, at.npSlot)}, clinician ${at.clinician} at ${slotTime(clinic, at.clinicianSlot)}`
      : 'postponed';
  return [
    printable(`${clinic.name}: ${plan.visits.length} ${plan.visits.length === 1 ? 'patient' : 'patients'}`),
    plan.visits.length > 0 && visitTable(clinic, plan),
    summary(clinic, plan),
    section(
      'Postponed to the next clinic day:',
      plan.postponed.map((reference, i) => `${reference}: ${REASONS[plan.postponedBecause[i] ?? 'no-np']}`),
    ),
    section(
      'Moved:',
      plan.moves.map(({ reference, from, to }) => `${reference}: ${place(from)} → ${place(to)}`),
    ),
    section('Regular patients to rebook:', rebookings(clinic, plan)),
  ];
}
