import { InputError, suggestion } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { columnLetter, columnNumber, type Row } from '../sheet/sheet.ts';
import { nameKey, quote } from '../text/names.ts';
import { headingKeys } from './fields.ts';
import { say } from './messages.ts';

const VALUES_SAMPLED = 200;

export interface Column {
  /** From 1. */
  number: number;
  /** Empty when it has none. */
  heading: string;
  /** The heading as field rules see it. */
  keys: string[];
  /** Its first distinct values, without the empty one. */
  values: string[];
}

export function columnsOf(header: Row | undefined, rows: Row[]): Column[] {
  const headings = header?.cells ?? [];
  const values = headings.map(() => new Set<string>());
  for (const { cells } of rows) {
    for (const [i, cell] of cells.entries()) {
      if (cell === '') continue;
      while (values.length <= i) values.push(new Set());
      const seen = values[i] as Set<string>;
      if (seen.size < VALUES_SAMPLED) seen.add(cell);
    }
  }
  return values.map((seen, i) => {
    const heading = headings[i] ?? '';
    return { number: i + 1, heading, keys: headingKeys(heading), values: [...seen] };
  });
}

export const cellOf = ({ cells }: Row, { number }: Column): string => cells[number - 1] ?? '';

export const withHeading = (columns: Column[], text: string): Column | undefined =>
  columns.find(({ heading }) => heading !== '' && nameKey(heading) === nameKey(text));

/** The column that a person named by its heading, its letter or its number. */
export function chosenColumn(columns: Column[], choice: string | number): Column {
  const text = String(choice);
  const place = /^[a-z]{1,3}$/i.test(text) ? columnNumber(text) : Number(text);
  const column = (typeof choice === 'string' && withHeading(columns, text)) || columns[place - 1];
  if (column) return column;
  const named = columns.flatMap(({ heading }) => heading || []).slice(0, 20);
  const letter = columnLetter(Math.max(1, columns.length));
  const hint = named.length > 0 ? suggestion(text, named) : say('lastColumn', { letter });
  throw InputError.at([], say('noColumn', { column: quote(text), hint }));
}

/** `column C "Status"`. */
export function describeColumn({ number, heading }: Column): Message {
  const letter = columnLetter(number);
  return heading ? say('column', { letter, heading: quote(heading) }) : say('bareColumn', { letter });
}

/** What names a column in a flag or a choice: its heading, or else its letter. */
export const nameOfColumn = ({ number, heading }: Column): string => heading || columnLetter(number);
