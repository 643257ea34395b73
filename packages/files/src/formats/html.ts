/** The tables of a web page, which is what many reporting tools save under the name `.xls`. */
import { Parser } from 'htmlparser2';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { cellBudget, Grid } from '../sheet/grid.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { tidy } from '../text/names.ts';

interface OpenTable {
  grid: Grid;
  row: number;
  column: number;
  /** Per column, the last row that a cell from above reaches. */
  coveredUntil: number[];
  cell?: { column: number; text: string };
}

const span = (text: string | undefined, most: number) =>
  Math.min(most, Math.max(1, Math.floor(Number(text)) || 1));

function openCell(table: OpenTable, { rowspan, colspan }: Record<string, string>): void {
  const top = Math.max(1, table.row);
  let left = table.column + 1;
  while ((table.coveredUntil[left] ?? 0) >= top) left++;
  const bottom = top + span(rowspan, FILE_LIMITS.rows) - 1;
  const right = left + span(colspan, FILE_LIMITS.columns) - 1;
  if (left > FILE_LIMITS.columns) throw tooLarge('columns');
  for (let column = left; bottom > top && column <= right; column++) table.coveredUntil[column] = bottom;
  if (bottom > top || right > left) table.grid.merge({ top, left, bottom, right });
  Object.assign(table, { row: top, column: right, cell: { column: left, text: '' } });
}

/** A sheet per table, named by its number. Tables inside a table's cell are sheets of their own. */
export function readHtmlTables(html: string): Sheet[] {
  const spend = cellBudget();
  const sheets: Sheet[] = [];
  const tables: OpenTable[] = [];
  let [depth, inScript] = [0, false];
  const addText = (text: string) => {
    const cell = tables.at(-1)?.cell;
    if (cell && !inScript) cell.text += text;
  };
  new Parser({
    onopentag(tag, attributes) {
      if (++depth > FILE_LIMITS.nesting) throw tooLarge('nesting');
      const table = tables.at(-1);
      inScript = tag === 'script' || tag === 'style';
      if (tag === 'table') tables.push({ grid: new Grid(spend), row: 0, column: 0, coveredUntil: [] });
      else if (table && tag === 'tr') {
        Object.assign(table, { row: table.row + 1, column: 0 });
        if (/display: *none/i.test(attributes.style ?? '')) table.grid.hide(table.row);
      } else if (table && (tag === 'td' || tag === 'th')) openCell(table, attributes);
      else if (['br', 'p', 'div'].includes(tag)) addText(' ');
    },
    ontext: addText,
    onclosetag(tag) {
      depth--;
      inScript = false;
      const table = tables.at(-1);
      if (table?.cell && (tag === 'td' || tag === 'th')) {
        const text = tidy(table.cell.text);
        if (text !== '') table.grid.put(table.row, table.cell.column, text);
        table.cell = undefined;
      } else if (tag === 'table') {
        const rows = tables.pop()?.grid.finish() ?? [];
        if (rows.length > 0) sheets.push({ name: String(sheets.length + 1), rows, date1904: false });
        if (sheets.length > FILE_LIMITS.sheets) throw tooLarge('sheets');
      }
    },
  }).end(html);
  return sheets;
}
