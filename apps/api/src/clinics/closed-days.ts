import { type Clinic, isOpenOn, todayAt } from '@clinic-blueprint/solver/clinic';
import { fromDateColumn, fromJson, type Transaction, toDateColumn } from '../runtime/database.ts';
import { say } from './messages.ts';

/** The patients on coming lists whom a change touches. */
export interface DayImpact {
  patients: number;
  days: { date: string; patients: number }[];
}

/** A clinic as an edit would leave it. */
export interface Opening {
  clinicId: string;
  definition: Pick<Clinic, 'calendar'>;
  archived: boolean;
}

/** The days from `from` on for which something was entered, each with the patients who rely on it. */
export async function comingLists(tx: Transaction, clinicId: string, from: string) {
  const relying = { removed: false, dismissed: false, postponed: false, status: { not: 'DONE' } } as const;
  const rows = await tx.clinicDay.findMany({
    where: { clinicId, date: { gte: toDateColumn(from) } },
    select: {
      id: true,
      date: true,
      closedAt: true,
      changes: true,
      published: true,
      _count: { select: { patients: { where: relying } } },
    },
    orderBy: { date: 'asc' },
  });
  return rows.map(({ date, _count, ...row }) => ({
    ...row,
    date: fromDateColumn(date),
    patients: _count.patients,
  }));
}

export function impactOn(lists: DayImpact['days']): DayImpact {
  const days = lists.filter(({ patients }) => patients > 0).map(({ date, patients }) => ({ date, patients }));
  return { patients: days.reduce((total, { patients }) => total + patients, 0), days };
}

async function turningDays(tx: Transaction, { clinicId, definition, archived }: Opening, now: Date) {
  const lists = await comingLists(tx, clinicId, todayAt(definition, now));
  const isOpen = (date: string) => !archived && isOpenOn(definition, date);
  return {
    closing: lists.filter(({ date, closedAt }) => !closedAt && !isOpen(date)),
    opening: lists.filter(({ date, closedAt }) => closedAt && isOpen(date)),
  };
}

/** For the audit trail. */
export const describeClosed = ({ days }: DayImpact) => days.map((day) => say('lostDay', day));

/** Who would lose their day. */
export async function closingImpact(tx: Transaction, opening: Opening, now: Date): Promise<DayImpact> {
  return impactOn((await turningDays(tx, opening, now)).closing);
}

/**
 * Closes the coming days that an edit takes away, and opens those that it gives back. The patients of a
 * closed day are offered for another. Past days stay as they were, whatever the calendar says by now.
 */
export async function closeDays(tx: Transaction, edited: Opening, now: Date): Promise<DayImpact> {
  const { closing, opening } = await turningDays(tx, edited, now);
  for (const [days, closedAt] of [
    [closing, now],
    [opening, null],
  ] as const) {
    const id = { in: days.map((day) => day.id) };
    if (days.length > 0)
      await tx.clinicDay.updateMany({ where: { id }, data: { closedAt, sequence: { increment: 1 } } });
  }
  for (const { id, date, closedAt, changes } of opening) {
    if (!closedAt || date !== todayAt(edited.definition, now)) continue;
    // Today's plan must not presume anyone seen while the clinic was closed.
    const { wasClosed = [], ...rest } = fromJson<{ wasClosed?: object[] }>(changes);
    const closure = { from: closedAt.toISOString(), until: now.toISOString() };
    await tx.clinicDay.update({
      where: { id },
      data: { changes: { ...rest, wasClosed: [...wasClosed, closure] } },
    });
  }
  return impactOn(closing);
}
