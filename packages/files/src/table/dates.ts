import { serialToIso } from '../sheet/sheet.ts';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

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
const TIME =
  /(t|,? (at |om )?)([01]?\d|2[0-4])[:.][0-5]\d([:.]\d\d([.,]\d+)?)? ?([ap]\.?m\.?|uur|u|h)? ?(z|utc|gmt|ces?t|[+-]\d\d(:?\d\d)?)?$/;
const INSTANT = /^\d{4}-\d\d-\d\d[t ]\d\d:\d\d(:\d\d(\.\d+)?)?(z|[+-]\d\d:\d\d)$/;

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

/**
 * Gives a function that reads a date in any usual spelling. A time is dropped; one with an offset from
 * UTC is first moved to `timeZone`, if that is known.
 */
export function dateReader(date1904: boolean, timeZone?: string): (cell: string) => DateReadings {
  const local = timeZone ? new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short' }) : undefined;
  const days = new Map<string, DateReadings>();

  function withoutTime(text: string): string {
    if (/^\d{5}([.,]\d+)?$/.test(text)) {
      return serialToIso(Number(text.replace(',', '.')), date1904)?.slice(0, 10) ?? '';
    }
    const instant = local && INSTANT.test(text) ? Date.parse(text.toUpperCase()) : Number.NaN;
    if (local && !Number.isNaN(instant) && certainDate(text.slice(0, 10))) return local.format(instant);
    return text.replace(WEEKDAY, '').replace(TIME, '');
  }

  function read(day: string): DateReadings {
    const [, first, second, year] = /^(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4}|\d\d)\.?$/.exec(day) ?? [];
    return year
      ? { 'day-first': isoDate(year, second, first), 'month-first': isoDate(year, first, second) }
      : { 'day-first': certainDate(day), 'month-first': certainDate(day) };
  }

  return (cell) => {
    const day = withoutTime(
      cell
        .slice(0, 80)
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[‐-―−]/g, '-'),
    );
    const readings = days.get(day) ?? read(day);
    days.set(day, readings);
    return readings;
  };
}
