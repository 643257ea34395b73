import Table from 'cli-table3';
import { printable } from '../text.ts';

type Cell = string | number;

const NUMERIC = /^([+-]?[\d,.]+%?)?$/;

/** A table for people. Columns of numbers are aligned to the right. */
export function table(head: string[], rows: Cell[][]): string {
  const drawn = new Table({
    head: head.map(printable),
    colAligns: head.map((_, column) =>
      rows.every((row) => NUMERIC.test(String(row[column] ?? ''))) ? 'right' : 'left',
    ),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows) drawn.push(row.map((cell) => printable(String(cell))));
  return drawn.toString();
}
