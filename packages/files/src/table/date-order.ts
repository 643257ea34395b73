import type { Message } from '@clinic-blueprint/solver/messages';
import type { DateOrder } from '../choices.ts';
import { memoise, quote } from '../text/names.ts';
import { type DateReadings, dateReader } from './dates.ts';
import { longDate, say } from './messages.ts';
import type { Table } from './read-table.ts';

export interface DateCell {
  row: number;
  text: string;
  readings: DateReadings;
}

export interface DateColumn {
  /** As given or as the column shows; null when the dates do not depend on it or it is in doubt. */
  order: DateOrder | null;
  /** Why the order has to be asked for. */
  doubt: Message | null;
  warnings: Message[];
  /** The ISO date in a cell, or why there is none. */
  dateOf(cell: DateCell): string | Message;
}

/** The cell of each row of a table, in the column of a field. */
export function dateCells<Name extends string>(
  table: Table<Name>,
  field: Name,
  timeZone?: string,
): DateCell[] {
  const read = memoise(dateReader(table.date1904, timeZone));
  return table.rows.map((row) => {
    const text = table.cell(row, field);
    return { row: row.number, text, readings: read(text) };
  });
}

/** The first date that can be read in one order only, for each order. */
function evidence(cells: DateCell[]) {
  const only = (order: DateOrder, other: DateOrder) =>
    cells.find(({ readings }) => readings[order] && !readings[other]);
  const [dayFirst, monthFirst] = [only('day-first', 'month-first'), only('month-first', 'day-first')];
  const order: DateOrder | null = !dayFirst === !monthFirst ? null : dayFirst ? 'day-first' : 'month-first';
  return { dayFirst, monthFirst, order };
}

const separatorOf = ({ text }: DateCell) => /\d ?([-/.])/.exec(text)?.[1] ?? '';

function doubtIn(cells: DateCell[], order: DateOrder | null): Message | undefined {
  const { dayFirst, monthFirst } = evidence(cells);
  if (dayFirst && monthFirst) {
    const other = { otherRow: monthFirst.row, otherText: quote(monthFirst.text) };
    return say('mixedOrders', { row: dayFirst.row, text: quote(dayFirst.text), ...other });
  }
  const open = cells.find(({ readings }) => readings['day-first'] !== readings['month-first']);
  if (order || !open) return undefined;
  const [one = null, other = null] = Object.values(open.readings).map((date) => longDate(date ?? ''));
  return say('ambiguousDate', { row: open.row, text: quote(open.text), one, other });
}

/**
 * Excel in the wrong locale turns 06/01 into the first of June, and leaves 13/01 as text. The sign is a
 * column in which exactly the days up to the 12th are real dates.
 */
function looksSwapped(column: DateCell[]): boolean {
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

function dateIn({ text, readings }: DateCell, order: DateOrder): string | Message {
  if (text === '') return say('noDate');
  const tried = order === 'day-first' ? 'dayFirst' : 'monthFirst';
  const otherwise = readings['day-first'] ?? readings['month-first'];
  return readings[order] ?? say('notADate', { text: quote(text), order: otherwise ? tried : 'either' });
}

/**
 * Settles whether the day or the month comes first. Dates with different separators may come from different
 * systems, so each separator has its own order where its dates show one.
 */
export function settleDates(cells: DateCell[], chosen?: DateOrder): DateColumn {
  const warnings = looksSwapped(cells) ? [say('swapped')] : [];
  if (chosen) return { order: chosen, doubt: null, warnings, dateOf: (cell) => dateIn(cell, chosen) };

  const { order } = evidence(cells);
  const groups = Array.from(Map.groupBy(cells, separatorOf), ([separator, alike]) => {
    const own = evidence(alike).order ?? order;
    return { separator, own, doubt: doubtIn(alike, own) };
  });
  const orders = new Map(groups.map(({ separator, own }) => [separator, own]));
  return {
    order,
    doubt: groups.find(({ doubt }) => doubt)?.doubt ?? null,
    warnings,
    dateOf: (cell) => dateIn(cell, order ?? orders.get(separatorOf(cell)) ?? 'day-first'),
  };
}
