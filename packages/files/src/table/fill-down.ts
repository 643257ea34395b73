import type { Row } from '../sheet/sheet.ts';
import { type Column, cellOf, describeColumn } from './columns.ts';
import { say } from './messages.ts';
import type { Table } from './read-table.ts';

/** The fields that a report may group its rows by, from the outside in. */
const GROUPED = ['date', 'discipline', 'tumourType'];

/**
 * Whether a column's gaps are those of a grouped report. There a value is not written twice in a row, unless
 * a new date starts or a page does. In a plain list with a few gaps, it often is.
 */
function looksGrouped(rows: Row[], column: Column, date: Column | undefined): boolean {
  let [gaps, values, repeats, last] = [0, 0, 0, ''];
  for (const [i, row] of rows.entries()) {
    const text = cellOf(row, column);
    const before = rows[i - 1];
    if (date && date !== column && before && cellOf(row, date) !== cellOf(before, date)) last = '';
    if (text === '') {
      if (last !== '') gaps++;
      continue;
    }
    values++;
    if (text === last) repeats++;
    last = text;
  }
  const isMany = gaps >= 2 && gaps >= rows.length / 3 && repeats <= values / 10;
  return column === date ? isMany || (gaps > 0 && repeats === 0) : isMany && values >= 2;
}

function filledIn(rows: Row[], column: Column): Row[] {
  let last = '';
  return rows.flatMap((row, i) => {
    const text = cellOf(row, column);
    if (text === '') {
      const cells = Array.from(
        { length: Math.max(row.cells.length, column.number) },
        (_, c) => row.cells[c] ?? '',
      );
      return { ...row, cells: cells.with(column.number - 1, last) };
    }
    last = text;
    const next = rows[i + 1];
    const opensGroup =
      next && cellOf(next, column) === '' && row.cells.every((cell) => cell === '' || cell === text);
    return opensGroup ? [] : row;
  });
}

/** Fills down values that are given once per group. Without an answer, it asks whether to. */
export function fillDown<Name extends string>(table: Table<Name>, answer: boolean | undefined): Table<Name> {
  const fields: Map<string, Column[]> = table.fields;
  const filled = { ...table, warnings: [...table.warnings] };
  if (answer === false) return filled;
  const date = fields.get('date')?.[0];
  for (const field of GROUPED) {
    const column = fields.get(field)?.[0];
    const gaps = column ? filled.rows.filter((row) => cellOf(row, column) === '').length : 0;
    if (!column || gaps === 0) continue;
    if (!(column === date && answer) && !looksGrouped(filled.rows, column, date)) continue;

    const about = { column: describeColumn(column), rows: gaps };
    if (answer) {
      filled.rows = filledIn(filled.rows, column);
      filled.warnings.push(say('filledDown', about));
    } else if (field === 'tumourType') filled.warnings.push(say('oncePerGroup', about));
    else return { ...filled, obstacle: { kind: 'fill-down', ...say('oncePerGroup', about) } };
  }
  return filled;
}
