import { clockTime } from '@clinic-blueprint/solver/clinic';
import type { DateOrder } from '../choices.ts';
import { serialToIso } from '../sheet/sheet.ts';
import { memoise } from '../text/names.ts';

/** The ISO date that a text means in each order, or undefined where it is no date in that order. */
export type DateReadings = Record<DateOrder, string | undefined>;

const DAY_MS = 86_400_000;
const YEARS = { first: 1970, last: 2099 };

const MONTHS = [
  'january januari',
  'february februari',
  'march maart mrt',
  'april',
  'may mei',
  'june juni',
  'july juli',
  'august augustus',
  'september',
  'october oktober',
  'november',
  'december',
].map((names) => names.split(' '));

const WEEKDAY = /^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|(ma|di|wo|do|vr|za|zo)([a-z]*dag)?)\.?,? /;
const CLOCK = String.raw`(?<hour>[01]?\d|2[0-4])[:.uh](?<minute>[0-5]\d)(?:[:.]\d\d(?:[.,]\d+)?)? ?(?:(?<half>[ap])\.?m\.?|uur|u|h)?`;
const ZONE = String.raw`(?<utc>z|utc|gmt)? ?(?:(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>\d\d)?)?(?:ces?t|bst)?(?: \(.*\))?`;
/** SAS puts a colon between the date and the time. */
const TIME = new RegExp(`(?:^|t|:|,? (?:at |om )?)${CLOCK} ?${ZONE}$`);
/** The end of `13:00 - 13:30`. After a `T` or seconds, the same characters are an offset from UTC. */
const RANGE_END =
  /(?<=(?:^| )\d\d?[:.]\d\d ?(?:[ap]m)?) ?(?:-|to|tot|t\/m) ?\d\d?[:.]\d\d ?(?:[ap]m|uur|u)?$/;
const BARE_TIME = / ([01]\d|2[0-3])[0-5]\d(\d\d)?$/;
const SERIAL = /^\d{5}([.,]\d+)?$/;

function isoDate(year = '', month: string | number = '', day = ''): string | undefined {
  const century = year.length === 2 ? (Number(year) < YEARS.first % 100 ? 2000 : 1900) : 0;
  const [y, m, d] = [century + Number(year), Number(month), Number(day)];
  if (!(y >= YEARS.first && y <= YEARS.last && m >= 1 && m <= 12 && d >= 1)) return undefined;
  const time = Date.UTC(y, m - 1, 1) + (d - 1) * DAY_MS;
  return time < Date.UTC(y, m, 1) ? new Date(time).toISOString().slice(0, 10) : undefined;
}

const monthNumber = (word = '') =>
  MONTHS.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;

/** Forms that leave no doubt about which part is the month. */
function certainDate(text: string): string | undefined {
  const yearFirst =
    /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)(t?\d{4}|t?\d{6})?$/.exec(text);
  if (yearFirst) return isoDate(yearFirst[1], yearFirst[2], yearFirst[3]);
  const dayName = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ']*(\d{4}|\d\d)$/.exec(text);
  if (dayName) return isoDate(dayName[3], monthNumber(dayName[2]), dayName[1]);
  const nameDay = /^([a-z]{3,9})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d\d)$/.exec(text);
  return nameDay ? isoDate(nameDay[3], monthNumber(nameDay[1]), nameDay[2]) : undefined;
}

const plain = (cell: string) =>
  cell
    .slice(0, 80)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[‐-―−]/g, '-');

/** The text before a time, the time in minutes after midnight, and its offset from UTC if it has one. */
function splitTime(whole: string): { day: string; minutes?: number; offset?: number } {
  const text = whole.replace(WEEKDAY, '').replace(RANGE_END, '');
  const found = TIME.exec(text);
  if (!found?.groups) return { day: text };
  const { hour, minute, half, utc, sign, hours = 0, minutes = 0 } = found.groups;
  const hourOfDay = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const offset = (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
  return {
    day: text.slice(0, found.index),
    minutes: 60 * hourOfDay + Number(minute),
    offset: utc || sign ? offset : undefined,
  };
}

function readDay(day: string): DateReadings | undefined {
  const [, first, second, year] = /^(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4}|\d\d)\.?$/.exec(day) ?? [];
  if (year) return { 'day-first': isoDate(year, second, first), 'month-first': isoDate(year, first, second) };
  const date = certainDate(day);
  return date === undefined ? undefined : { 'day-first': date, 'month-first': date };
}

/**
 * Gives a function that reads a date in any usual spelling. A time is dropped; one with an offset from
 * UTC is first moved to `timeZone`, if that is known.
 */
export function dateReader(date1904: boolean, timeZone?: string): (cell: string) => DateReadings {
  const local = timeZone ? new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short' }) : undefined;
  const read = memoise((day) => readDay(day) ?? readDay(day.replace(BARE_TIME, '')));

  return (cell) => {
    const text = plain(cell);
    const written = SERIAL.test(text) ? (serialToIso(Number(text.replace(',', '.')), date1904) ?? '') : text;
    const { day, minutes = 0, offset } = splitTime(written);
    // 13.01.26 has the form of a time too.
    const readings = read(day || written) ?? { 'day-first': undefined, 'month-first': undefined };
    if (!local || offset === undefined) return readings;
    const moved = (date?: string) => date && local.format(Date.parse(date) + (minutes - offset) * 60_000);
    return { 'day-first': moved(readings['day-first']), 'month-first': moved(readings['month-first']) };
  };
}

export const isDate = (cell: string): boolean => Object.values(dateReader(false)(cell)).some(Boolean);

/** The clock time in a cell as `HH:MM`, with or without a date before it. Of a range, the start. */
export function clockTimeIn(cell: string): string | undefined {
  const text = plain(cell)
    .replace(/^0[.,]\d{3,}$/, (fraction) => serialToIso(Number(fraction.replace(',', '.')), false) ?? '')
    .replace(/^(\d\d?)(\d\d)$/, '$1:$2')
    .replace(/^(\d\d?) ?([ap]m|uur|u|h)$/, '$1:00 $2');
  const { minutes } = splitTime(text);
  return minutes === undefined || readDay(text) ? undefined : clockTime(minutes);
}
