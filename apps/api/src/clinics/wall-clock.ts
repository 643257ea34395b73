import {
  type Clinic,
  calendarOf,
  clockMinutes,
  MINUTES_A_DAY,
  todayAt,
} from '@clinic-blueprint/solver/clinic';

export const daysBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / 86_400_000;

const timeFormats = new Map<string, Intl.DateTimeFormat>();

/**
 * The minutes since the midnight that begins a date, with seconds as a fraction. It goes by clock time alone, so a
 * change to daylight saving shifts nothing.
 */
export function minuteAt(clinic: Pick<Clinic, 'calendar'>, date: string, instant: Date): number {
  const { timeZone } = calendarOf(clinic);
  const format =
    timeFormats.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' });
  timeFormats.set(timeZone, format);
  const whole =
    daysBetween(date, todayAt(clinic, instant)) * MINUTES_A_DAY + clockMinutes(format.format(instant));
  return whole + instant.getUTCSeconds() / 60;
}
