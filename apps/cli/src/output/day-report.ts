import type { Booking, DayPlan, PostponeReason, Visit } from '@clinic-blueprint/solver';
import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { printable } from '../text.ts';
import { table } from './table.ts';

const REASONS: Record<PostponeReason, string> = {
  chosen: 'by choice',
  'no-np': 'no NP place is left',
  'no-clinician': 'no clinician is left',
};

/** A patient's second and third specialist each get a row of their own. */
function rowsOf({ reference, talk, consultations, returns }: Visit) {
  const specialists = [
    ...consultations.map(({ clinician, start, overtime, waitMinutes }) => [
      clinician,
      overtime ? `${start} (overtime)` : start,
      waitMinutes,
    ]),
    ...returns.map(({ discipline }) => [discipline, 'another day', '']),
  ];
  return (specialists.length > 0 ? specialists : [['No specialist', '', '']]).map((cells, i) => [
    ...(talk && i === 0 ? [talk.start, talk.staffName] : ['', '']),
    reference,
    ...cells,
  ]);
}

function visitTable({ visits }: DayPlan): string {
  return table(
    ['NP time', 'NP', 'Patient', 'Clinician', 'Clinician time', 'Wait (min)'],
    visits.toSorted((a, b) => a.npSlot - b.npSlot || a.np - b.np).flatMap(rowsOf),
  );
}

function summary(clinic: Clinic, { totals, listOrder, visits, finish, optimal }: DayPlan): string {
  const minutes = (slots: number) => Math.round(slots * clinic.slotMinutes);
  const rows = [
    ['This plan', totals] as const,
    ...(listOrder ? [['List in order', listOrder] as const] : []),
  ];
  const saved = listOrder ? minutes(listOrder.waiting - totals.waiting) : 0;
  const returns = visits.flatMap((visit) => visit.returns).length;
  const longest = Math.max(...visits.map(({ waitMinutes }) => waitMinutes));
  return [
    table(
      ['Minutes', 'Waiting', 'Overtime', 'Idle'],
      rows.map(([name, { waiting, overtime, idle }]) => [name, ...[waiting, overtime, idle].map(minutes)]),
    ),
    // A consultation on another day has no wait, so a plan with one would seem to save more than it does.
    returns > 0
      ? `${returns} ${returns === 1 ? 'consultation moves' : 'consultations move'} to another day, which is not counted as waiting.`
      : saved > 0 && `The plan saves ${saved} minutes of waiting against taking the list in order.`,
    finish && `The longest wait is ${longest} minutes, and the last patient leaves at ${finish}.`,
    clinic.variation
      ? 'These figures hold if every consultation runs on time. The plan leaves slack for those that do not.'
      : 'These figures hold if every consultation runs on time.',
    !optimal && 'The day is too large to prove that no plan is better.',
  ]
    .filter(Boolean)
    .join('\n');
}

function rebookings({ agendas }: DayPlan): string[] {
  return agendas.flatMap(({ staffName, blocks }) => {
    const times = blocks.filter(({ state }) => state === 'uncovered').map(({ start }) => start);
    return times.length > 0 ? [`${staffName}: ${times.join(', ')}`] : [];
  });
}

const section = (title: string, lines: string[]) =>
  lines.length > 0 && [title, ...lines.map((line) => `  ${printable(line)}`)].join('\n');

const places = (bookings: Booking[]) =>
  bookings.map(({ staffName, booked }) => `${staffName} at ${booked}`).join(', ') || 'postponed';

/** The paragraphs that tell people a day plan. */
export function dayReport(clinic: Clinic, plan: DayPlan): (string | false)[] {
  return [
    printable(`${clinic.name}: ${plan.visits.length} ${plan.visits.length === 1 ? 'patient' : 'patients'}`),
    plan.visits.length > 0 && visitTable(plan),
    summary(clinic, plan),
    section(
      'Postponed to the next clinic day:',
      plan.postponed.map((reference, i) => `${reference}: ${REASONS[plan.postponedBecause[i] ?? 'no-np']}`),
    ),
    section(
      'Moved:',
      plan.moves.map(({ reference, before, after }) => `${reference}: ${places(before)} → ${places(after)}`),
    ),
    section('Regular patients to rebook:', rebookings(plan)),
  ];
}
