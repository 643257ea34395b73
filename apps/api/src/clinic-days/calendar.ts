import {
  addDays,
  type Clinic,
  calendarOf,
  clockMinutes,
  isOpenOn,
  todayAt,
} from '@clinic-blueprint/solver/clinic';

/** A slot that began no longer ago than this can still be filled. */
const GRACE_MINUTES = 5;

/** The nearest clinic day after a date, or before it. Closed dates are finite, so there is always one. */
export function adjacentOpenDate(clinic: Clinic, date: string, step: 1 | -1): string {
  let next = addDays(date, step);
  while (!isOpenOn(clinic, next)) next = addDays(next, step);
  return next;
}

/** Today if the clinic is open, or else its next clinic day. */
export const upcomingDate = (clinic: Clinic): string =>
  adjacentOpenDate(clinic, addDays(todayAt(clinic), -1), 1);

/**
 * The first slot that can still be filled by the clock on the clinic's wall, or null unless the day is
 * under way. It goes by clock time alone, so a change to daylight saving shifts nothing.
 */
export function slotByClock(clinic: Clinic, date: string, lastSlot = 0, now = new Date()): number | null {
  const { timeZone } = calendarOf(clinic);
  const daysLater = (Date.parse(todayAt(clinic, now)) - Date.parse(date)) / 86_400_000;
  if (daysLater !== 0 && daysLater !== 1) return null;
  const time = now.toLocaleTimeString('en-GB', { timeZone, hourCycle: 'h23' });
  const elapsed = daysLater * 24 * 60 + clockMinutes(time) - clockMinutes(clinic.start);
  if (elapsed < 0 || elapsed >= Math.max(clinic.slots + 1, lastSlot) * clinic.slotMinutes) return null;
  const grace = Math.min(GRACE_MINUTES, clinic.slotMinutes / 2);
  return Math.ceil((elapsed - grace) / clinic.slotMinutes) + 1;
}

/** Days before this date no longer keep their references. */
export const retentionStart = (retentionDays: number, now = new Date()): string =>
  addDays(now.toISOString().slice(0, 10), -retentionDays);
