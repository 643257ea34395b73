import { addDays, type Clinic, isOpenOn, todayAt } from '@clinic-blueprint/solver/clinic';

/** The nearest clinic day after a date, or before it. Closed dates are finite, so there is always one. */
export function adjacentOpenDate(clinic: Clinic, date: string, step: 1 | -1): string {
  let next = addDays(date, step);
  while (!isOpenOn(clinic, next)) next = addDays(next, step);
  return next;
}

/** Today if the clinic is open, or else its next clinic day. */
export const upcomingDate = (clinic: Clinic, now: Date): string =>
  adjacentOpenDate(clinic, addDays(todayAt(clinic, now), -1), 1);

/** Days before this date no longer keep their references. */
export const retentionStart = (retentionDays: number, now: Date): string =>
  addDays(now.toISOString().slice(0, 10), -retentionDays);
