import { WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import { language, locale } from './language.ts';

/** With at most `digits` decimals. What rounds to zero has no sign. */
export function formatNumber(value: number, digits = 0): string {
  return value.toLocaleString(locale, { maximumFractionDigits: digits, signDisplay: 'negative' });
}

/** `+3`, `−1.5` or `0`. */
export function formatChange(value: number, digits = 0): string {
  return value
    .toLocaleString(locale, { maximumFractionDigits: digits, signDisplay: 'exceptZero' })
    .replace('-', '−');
}

/** `3.4 min` or `52 min`: a decimal only where it matters. */
export function formatMinutes(minutes: number): string {
  return `${formatNumber(minutes, Math.abs(minutes) < 10 ? 1 : 0)} min`;
}

/** Of a share from 0 to 1. */
export const formatPercent = (share: number, digits = 0): string => `${formatNumber(share * 100, digits)}%`;

export const formatCost = (cost: number): string =>
  cost.toLocaleString(locale, { minimumFractionDigits: 3, maximumFractionDigits: 3 });

/** Of a calendar date such as `2027-03-01`, whatever the browser's time zone: `Mon, 1 Mar 2027`. */
export function formatDate(date: string, { weekday = false } = {}): string {
  return new Date(`${date.slice(0, 10)}T00:00Z`).toLocaleDateString(locale, {
    timeZone: 'UTC',
    weekday: weekday ? 'short' : undefined,
    day: 'numeric',
    month: 'short',
    year: 'numeric',
  });
}

/** Of an instant, in a time zone or else in the browser's. */
export function formatDateTime(instant: string, timeZone?: string): string {
  return new Date(instant).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
}

/** Today's date as `2027-03-01`, in a time zone or else in the browser's. */
export function today(timeZone?: string): string {
  return new Date().toLocaleDateString('sv-SE', { timeZone });
}

/** `Tuesday` or `Tue`, of a weekday as the clinic file spells it. */
export function formatWeekday(day: (typeof WEEKDAYS)[number], weekday: 'long' | 'short' = 'long'): string {
  // 1 January 2024 was a Monday.
  const date = new Date(Date.UTC(2024, 0, 1 + WEEKDAYS.indexOf(day)));
  return date.toLocaleDateString(locale, { timeZone: 'UTC', weekday });
}

/** `A, B and C`, or with `'disjunction'` `A, B or C`. */
export function formatList(items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat(locale, { type }).format(items);
}

const THOUSANDS = {
  en: { mark: ',', pattern: /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/ },
  nl: { mark: '.', pattern: /^-?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ },
};

/**
 * Reads a typed number. Thousands are grouped as the language does it, so `10.000` is ten thousand in Dutch and
 * ten in English. Any other point or comma is a decimal mark. What is no number gives NaN.
 */
export function parseNumber(text: string, typedIn = language): number {
  const { mark, pattern } = THOUSANDS[typedIn];
  const typed = text.trim();
  const plain = pattern.test(typed) ? typed.replaceAll(mark, '') : typed;
  return /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(plain) ? Number(plain.replace(',', '.')) : Number.NaN;
}

/** Reads a typed time of day, such as `9`, `9.30`, `0930` or `9:30`, as `09:30`. Midnight may be `24:00`. */
export function parseTime(text: string): string | undefined {
  const [, hours = '', minutes = '00'] = /^\s*(\d{1,2})(?:[:.,hu]?([0-5]\d))?\s*$/.exec(text) ?? [];
  const time = `${hours.padStart(2, '0')}:${minutes}`;
  return hours && time <= '24:00' ? time : undefined;
}

/** A calendar date as it is typed: `01/03/2027` in English and `01-03-2027` in Dutch. */
export function formatDigitsDate(date: string): string {
  return date
    .split('-')
    .reverse()
    .join(language === 'nl' ? '-' : '/');
}

/** Reads a typed date as `2027-03-01`. Both languages put the day first, and a year first is understood too. */
export function parseDate(text: string): string | undefined {
  const parts = text.trim().split(/[-/. ]/);
  const [year = '', month = '', day = '', ...rest] = parts[0]?.length === 4 ? parts : parts.toReversed();
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (rest.length > 0 || !/^\d{4}-\d\d-\d\d$/.test(date)) return undefined;
  // A day that the month lacks either is no date at all, or rolls over into the next month.
  return new Date(`${date}T00:00Z`).toJSON()?.startsWith(date) ? date : undefined;
}
