import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { columnNumber, type Row } from '../table/sheet.ts';
import { tidy } from '../text/names.ts';
import { general, type NumberFormat } from './number-formats.ts';
import { type Attributes, TextRuns, walkXml } from './xml.ts';
import { damaged } from './zip.ts';

/** What the sheets of one workbook share. */
export interface WorkbookParts {
  strings: string[];
  formats: NumberFormat[];
  /** Counts cells against the limit. */
  spend(cells: number): void;
}

function cellText(raw: string, { t: type = 'n', s: style }: Attributes, parts: WorkbookParts): string {
  if (raw === '') return '';
  if (type === 's') {
    const text = parts.strings[Number(raw)];
    if (text === undefined) throw damaged();
    return text;
  }
  if (type === 'b') return raw === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(Number(raw))) return tidy(raw);
  return (parts.formats[Number(style ?? 0)] ?? general)(Number(raw));
}

function put(rows: Map<number, string[]>, row: number, column: number, text: string, parts: WorkbookParts) {
  if (row > FILE_LIMITS.rows) throw tooLarge('rows');
  if (column > FILE_LIMITS.columns) throw tooLarge('columns');
  if (!(row >= 1 && column >= 1)) throw damaged();
  let cells = rows.get(row);
  if (!cells) {
    cells = [];
    rows.set(row, cells);
  }
  parts.spend(Math.max(1, column - cells.length));
  while (cells.length < column) cells.push('');
  cells[column - 1] = text;
}

/** A merged range shows its value in all its cells, such as one date beside all of that day's patients. */
function fillMerged(rows: Map<number, string[]>, range: string, parts: WorkbookParts): void {
  const [, left = '', top, right = '', bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(range) ?? [];
  const text = rows.get(Number(top))?.[columnNumber(left) - 1];
  if (!text) return;
  const lastRow = Math.min(Number(bottom), FILE_LIMITS.rows);
  const lastColumn = Math.min(columnNumber(right), FILE_LIMITS.columns);
  parts.spend(Math.max(0, lastRow - Number(top)));
  for (let row = Number(top); row <= lastRow; row++) {
    if (!rows.has(row)) continue;
    for (let column = columnNumber(left); column <= lastColumn; column++) put(rows, row, column, text, parts);
  }
}

/** The filled rows of a worksheet. A formula gives the result that was saved with it. */
export function readSheet(xml: Uint8Array, parts: WorkbookParts): Row[] {
  const rows = new Map<number, string[]>();
  const runs = new TextRuns();
  let cell: Attributes = {};
  let [row, column] = [0, 0];
  walkXml(xml, {
    open(tag, attributes) {
      runs.open(tag);
      if (tag === 'c') {
        cell = attributes();
        column = cell.r ? columnNumber(cell.r) : column + 1;
      } else if (tag === 'row') {
        row = Number(attributes().r ?? row + 1);
        column = 0;
      } else if (tag === 'mergeCell') fillMerged(rows, attributes().ref ?? '', parts);
    },
    text: (text) => runs.add(text),
    close(tag) {
      runs.close(tag);
      if (tag !== 'c') return;
      const text = cellText(runs.take(), cell, parts);
      if (text !== '') put(rows, row, column, text, parts);
    },
  });
  return Array.from(rows, ([number, cells]) => ({ number, cells })).sort((a, b) => a.number - b.number);
}
