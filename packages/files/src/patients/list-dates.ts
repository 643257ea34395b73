import type { Message } from '@clinic-blueprint/solver/messages';
import { DATE_ORDERS, type DateOrder, type Field } from '../choices.ts';
import type { Row } from '../sheet/sheet.ts';
import { dateCells, settleDates } from '../table/date-order.ts';
import { dateReader } from '../table/dates.ts';
import type { Obstacle } from '../table/findings.ts';
import { longDate } from '../table/messages.ts';
import type { Report } from '../table/report.ts';
import { say } from './messages.ts';

export interface DayOptions {
  /** The day that is planned. Rows with another date are left out. */
  date?: string;
  dateOrder?: DateOrder;
  timeZone?: string;
}

interface ListDates {
  obstacle: Obstacle | null;
  otherDays: Map<Row, Message>;
  faults: Map<Row, Message>;
}

const NEAR_DAY_MS = 31 * 86_400_000;

/** Tells the dates of appointments from those of birth, in a list without headings. */
export function isNearDay(text: string, day: string | undefined): boolean {
  const dates = /\D/.test(text) ? Object.values(dateReader(false)(text)) : [];
  return dates.some((date) => date && day && Math.abs(Date.parse(date) - Date.parse(day)) <= NEAR_DAY_MS);
}

/** Sorts out the rows of a list that has a column of dates. A row without a date belongs to the day. */
export function listDates(report: Report<Field>, { date: day, dateOrder, timeZone }: DayOptions): ListDates {
  const found: ListDates = { obstacle: null, otherDays: new Map(), faults: new Map() };
  if (!report.fields.has('date')) return found;
  const cells = dateCells(report, 'date', timeZone);
  let dates = settleDates(cells, dateOrder);
  if (dates.doubt) {
    // The order in which the list has the day itself is the one that is meant.
    const [order, other] = DATE_ORDERS.filter((order) =>
      cells.some(({ readings }) => readings[order] === day),
    );
    if (day && other) return { ...found, obstacle: { kind: 'date-order', ...dates.doubt } };
    dates = settleDates(cells, order ?? 'day-first');
  }

  const days = new Set<string>();
  for (const [i, cell] of cells.entries()) {
    const row = report.rows[i] as Row;
    if (cell.text === '' || report.leftOut.has(row)) continue;
    const date = dates.dateOf(cell);
    if (typeof date === 'string') days.add(date);
    if (!day) continue;
    if (typeof date !== 'string') found.faults.set(row, date);
    else if (date !== day) found.otherDays.set(row, say('otherDay', { date: longDate(date) }));
  }
  const [first = '', ...later] = [...days].sort();
  // The column may hold the date of the board, so a list is not emptied unasked.
  if (day && days.size > 0 && !days.has(day)) {
    return {
      ...found,
      obstacle: { kind: 'day', ...say('notThisDay', { day: longDate(day), first: longDate(first) }) },
    };
  }
  if (day || days.size < 2) return found;
  const period = { days: days.size, first: longDate(first), last: longDate(later.at(-1) ?? '') };
  return { ...found, obstacle: { kind: 'day', ...say('severalDays', period) } };
}
