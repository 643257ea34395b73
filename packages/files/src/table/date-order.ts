import { quote } from '../text/names.ts';
import type { DateOrder, DateReadings } from './dates.ts';

export interface DateCell {
  row: number;
  text: string;
  readings: DateReadings;
}

/** The order that a whole column shows, or why it has to be asked for. Both are null if it does not matter. */
export function settleDateOrder(column: DateCell[]): { order: DateOrder | null; doubt: string | null } {
  const only = (order: DateOrder, other: DateOrder) =>
    column.find(({ readings }) => readings[order] && !readings[other]);
  const dayFirst = only('day-first', 'month-first');
  const monthFirst = only('month-first', 'day-first');
  if (dayFirst && monthFirst) {
    const doubt = `row ${dayFirst.row}: the date ${quote(dayFirst.text)} has the day first, but ${quote(monthFirst.text)} in row ${monthFirst.row} has the month first`;
    return { order: null, doubt };
  }
  if (dayFirst || monthFirst) return { order: dayFirst ? 'day-first' : 'month-first', doubt: null };

  const open = column.find(({ readings }) => readings['day-first'] !== readings['month-first']);
  if (!open) return { order: null, doubt: null };
  const [one, other] = Object.values(open.readings).map((date) =>
    new Date(date ?? '').toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' }),
  );
  return {
    order: null,
    doubt: `row ${open.row}: the date ${quote(open.text)} is ambiguous: it may be ${one} or ${other}`,
  };
}

/**
 * Excel in the wrong locale turns 06/01 into the first of June, and leaves 13/01 as text. The sign is a
 * column in which exactly the days up to the 12th are real dates.
 */
export function looksSwapped(column: DateCell[]): boolean {
  const dates = column.filter(({ readings }) => readings['day-first'] ?? readings['month-first']);
  const { real = [], text = [] } = Object.groupBy(dates, (cell) =>
    /^\d{4}-/.test(cell.text) ? 'real' : 'text',
  );
  return (
    new Set(real.map((cell) => cell.text)).size >= 3 &&
    real.every((cell) => Number(cell.text.slice(8, 10)) <= 12) &&
    text.length > 0 &&
    text.every(({ readings }) => !readings['day-first'] || !readings['month-first'])
  );
}
