const LOCALE = 'en-GB';

/** With at most `digits` decimals. What rounds to zero has no sign. */
export function formatNumber(value: number, digits = 0): string {
  return value.toLocaleString(LOCALE, { maximumFractionDigits: digits, signDisplay: 'negative' });
}

/** `+3`, `−1.5` or `0`. */
export function formatChange(value: number, digits = 0): string {
  return value
    .toLocaleString(LOCALE, { maximumFractionDigits: digits, signDisplay: 'exceptZero' })
    .replace('-', '−');
}

/** `3.4 min` or `52 min`: a decimal only where it matters. */
export function formatMinutes(minutes: number): string {
  return `${formatNumber(minutes, Math.abs(minutes) < 10 ? 1 : 0)} min`;
}

/** Of a share from 0 to 1. */
export const formatPercent = (share: number, digits = 0): string => `${formatNumber(share * 100, digits)}%`;

export const formatCost = (cost: number): string => cost.toFixed(3);

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count, 1)} ${count === 1 ? one : many}`;

/** Of a calendar date such as `2027-03-01`, whatever the browser's time zone: `Mon, 1 Mar 2027`. */
export function formatDate(date: string, { weekday = false } = {}): string {
  return new Date(`${date.slice(0, 10)}T00:00Z`).toLocaleDateString(LOCALE, {
    timeZone: 'UTC',
    weekday: weekday ? 'short' : undefined,
    day: 'numeric',
    month: 'short',
    year: 'numeric',
  });
}

/** Of an instant, in the browser's time zone. */
export function formatDateTime(instant: string): string {
  return new Date(instant).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
}

/** Today's date as `2027-03-01`, in a time zone or else in the browser's. */
export function today(timeZone?: string): string {
  return new Date().toLocaleDateString('sv-SE', { timeZone });
}

/** Reads `1.5` and `1,5` alike. Anything else, the empty string included, gives NaN. */
export function parseNumber(text: string): number {
  return /^\s*-?(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
}
