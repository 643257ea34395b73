import { type Calendar, type Clinic, WEEKDAYS } from './types.ts';

/** A clinic without a calendar is open from Monday to Friday, in the time zone of the paper's hospital. */
export function calendarOf(clinic: Pick<Clinic, 'calendar'>): Calendar {
  return clinic.calendar ?? { weekdays: WEEKDAYS.slice(0, 5), timeZone: 'Europe/Amsterdam', closedDates: [] };
}

/** Whether the clinic runs on a `YYYY-MM-DD` date. */
export function isOpenOn(clinic: Pick<Clinic, 'calendar'>, date: string): boolean {
  const { weekdays, closedDates } = calendarOf(clinic);
  const weekday = WEEKDAYS[(new Date(`${date}T00:00:00Z`).getUTCDay() + 6) % 7]!;
  return weekdays.includes(weekday) && !closedDates.includes(date);
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

const NUMERIC_DATE = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** The date on the clinic's wall, as `YYYY-MM-DD`. */
export function todayAt(clinic: Pick<Clinic, 'calendar'>, now = new Date()): string {
  const { timeZone } = calendarOf(clinic);
  const format = dateFormats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, ...NUMERIC_DATE });
  dateFormats.set(timeZone, format);
  const parts = Object.fromEntries(format.formatToParts(now).map(({ type, value }) => [type, value]));
  return `${parts.year}-${parts.month}-${parts.day}`;
}
