/** OpenDocument spreadsheets, as in section 9 of part 3 of the OASIS OpenDocument 1.3 standard. */
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { cellBudget, Grid } from '../sheet/grid.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { tidy } from '../text/names.ts';
import { general } from '../xlsx/number-formats.ts';
import { type Attributes, localAttributes, walkXml } from '../xlsx/xml.ts';

interface Cell {
  column: number;
  attributes: Attributes;
  shown: string;
}

const amount = (text: string | undefined) => Math.max(1, Math.floor(Number(text)) || 1);

/** Dates and numbers are stored beside the text that shows them, which follows the writer's language. */
function cellText({ attributes, shown }: Cell): string {
  const { 'date-value': date, 'time-value': time, value } = attributes;
  if (date) return date.slice(0, 16).replace('T', ' ').replace(' 00:00', '');
  const [, hours, minutes] = /^PT(\d\d?)H(\d\d?)M/.exec(time ?? '') ?? [];
  if (hours && minutes) return `${hours.padStart(2, '0')}:${minutes.padStart(2, '0')}`;
  const text = tidy(shown);
  return value && !/^\p{L}*0\d+$/u.test(text) ? general(Number(value)) : text;
}

/** One element stands for any number of equal rows or cells, so empty ones must cost nothing. */
function putRows(grid: Grid, first: number, row: Attributes, cells: Cell[]): void {
  const filled = cells
    .map((cell) => ({ ...cell, text: cellText(cell) }))
    .filter(({ text, attributes }) => text !== '' || attributes.formula);
  if (filled.length === 0) return;
  for (let top = first; top < first + amount(row['number-rows-repeated']); top++) {
    if ((row.visibility ?? 'visible') !== 'visible') grid.hide(top);
    for (const { column, attributes, text } of filled) {
      const [rows, columns] = [attributes['number-rows-spanned'], attributes['number-columns-spanned']];
      for (let left = column; left < column + amount(attributes['number-columns-repeated']); left++) {
        if (text === '' && attributes['value-type'] === undefined) grid.putUncalculated(top, left);
        else if (text === '') break;
        else grid.put(top, left, text);
        if (rows ?? columns)
          grid.merge({ top, left, bottom: top + amount(rows) - 1, right: left + amount(columns) - 1 });
      }
    }
    if (top > FILE_LIMITS.rows) throw tooLarge('rows');
  }
}

export function readOpenDocument(content: Uint8Array): Sheet[] {
  const spend = cellBudget();
  const sheets: { name: string; grid: Grid }[] = [];
  let row: Attributes = {};
  let cells: Cell[] = [];
  let open: Cell | undefined;
  let [number, column] = [1, 1];
  let inComment = false;
  walkXml(content, {
    open(tag, read, decode) {
      const attributes = () => localAttributes(read(), decode);
      if (tag === 'table') {
        if (sheets.length === FILE_LIMITS.sheets) throw tooLarge('sheets');
        sheets.push({ name: tidy(attributes().name ?? ''), grid: new Grid(spend) });
        number = 1;
      } else if (tag === 'table-row') [row, cells, column] = [attributes(), [], 1];
      else if (tag === 'table-cell' || tag === 'covered-table-cell') {
        open = { column, attributes: attributes(), shown: '' };
        column += amount(open.attributes['number-columns-repeated']);
        if (tag === 'table-cell' && open.column <= FILE_LIMITS.columns + 1) cells.push(open);
      } else if (tag === 'annotation') inComment = true;
      else if (open && ['p', 's', 'tab', 'line-break'].includes(tag)) open.shown += ' ';
    },
    text(text) {
      if (open && !inComment) open.shown += text;
    },
    close(tag) {
      const grid = sheets.at(-1)?.grid;
      if (tag === 'annotation') inComment = false;
      else if (tag.endsWith('table-cell')) open = undefined;
      else if (tag === 'table-row' && grid) {
        putRows(grid, number, row, cells);
        number += amount(row['number-rows-repeated']);
      }
    },
  });
  return sheets.map(({ name, grid }) => ({ name, rows: grid.finish(), date1904: false }));
}
