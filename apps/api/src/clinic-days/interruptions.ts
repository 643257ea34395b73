import type { StaffAbsence } from '@clinic-blueprint/solver';
import { minuteAt } from '../clinics/wall-clock.ts';
import { minuteOf, spanOf, timeOf } from './day-clock.ts';
import { staffOf } from './staff.ts';
import type { DayState } from './state.ts';

/** A report that is taken back within this time was a slip, and leaves no trace. */
const SLIP_MINUTES = 5;

function within({ model }: DayState, staff: string, first: number, last: number) {
  const [from, until] = [Math.max(first, model.opens), Math.min(last, spanOf(model).until)];
  return from < until ? [{ staff, from, until }] : [];
}

/** The part of an absence that had passed when it was taken back, if any. All is in minutes of the day. */
export function endedAbsence(
  day: DayState,
  { staff, from, until }: StaffAbsence,
  reported: number,
  takenBack: number,
) {
  if (takenBack - reported <= SLIP_MINUTES) return [];
  const last = until ? Math.min(takenBack, minuteOf(day.model, until)) : takenBack;
  return within(day, staff, from ? minuteOf(day.model, from) : -Infinity, last);
}

/**
 * Taking back an absence, leave or a closure does not undo the time for which it stood. Otherwise the patients
 * who were published for that time, and are still waiting, would be presumed seen. Gives one span a person.
 */
export function interruptions(day: DayState): StaffAbsence[] {
  const { definition, date, changes, dated, model, latest } = day;
  if (!latest) return [];
  const minute = (instant: Date | string) =>
    Math.floor(minuteAt(definition, date, new Date(instant)) + (changes.practiceOffset ?? 0));
  const ended = [
    ...(changes.wasAway ?? []),
    ...dated.changes.flatMap(({ change, createdAt, takenBackAt }) =>
      change.reason === 'leave' && takenBackAt
        ? endedAbsence(day, change, minute(createdAt), minute(takenBackAt))
        : [],
    ),
    ...(changes.wasClosed ?? []).flatMap(({ from, until }) =>
      staffOf(model).flatMap(({ id }) => within(day, id, minute(from), minute(until))),
    ),
  ];
  return staffOf(model).flatMap(({ id }) => {
    const own = ended.filter(({ staff }) => staff === id);
    const from = Math.min(...own.map((span) => span.from));
    // The demo's practice clock can be set back.
    const until = Math.min(Math.max(...own.map((span) => span.until)), day.clock.onDay);
    return from < until ? [{ staff: id, from: timeOf(from), until: timeOf(until), rebooked: true }] : [];
  });
}
