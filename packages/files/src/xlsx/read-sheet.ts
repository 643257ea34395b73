import { Grid } from '../sheet/grid.ts';
import { damaged } from '../sheet/messages.ts';
import { columnNumber, type Row } from '../sheet/sheet.ts';
import { tidy } from '../text/names.ts';
import { general, type NumberFormat } from './number-formats.ts';
import { type Attributes, isTrue, TextRuns, walkXml } from './xml.ts';

/** What the sheets of one workbook share. */
export interface WorkbookParts {
  strings: string[];
  formats: NumberFormat[];
  /** Whether the writer left the formulas to Excel. Some then save 0 as the result of each. */
  awaitsCalculation: boolean;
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

function merge(grid: Grid, range: string): void {
  const [, left, top, right, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/i.exec(range) ?? [];
  if (!left || !right) return;
  grid.merge({
    top: Number(top),
    left: columnNumber(left),
    bottom: Number(bottom),
    right: columnNumber(right),
  });
}

/** The filled rows of a worksheet. A formula gives the result that was saved with it. */
export function readSheet(xml: Uint8Array, parts: WorkbookParts): Row[] {
  const grid = new Grid(parts.spend);
  const runs = new TextRuns();
  let cell: Attributes = {};
  let [row, column] = [0, 0];
  let [hasFormula, hasValue] = [false, false];
  const lacksResult = (raw: string) =>
    raw === '' ? !(hasValue && cell.t === 'str') : raw === '0' && parts.awaitsCalculation;
  walkXml(xml, {
    open(tag, attributes) {
      runs.open(tag);
      if (tag === 'c') {
        cell = attributes();
        column = cell.r ? columnNumber(cell.r) : column + 1;
        hasFormula = hasValue = false;
      } else if (tag === 'v') hasValue = true;
      else if (tag === 'f') hasFormula = true;
      else if (tag === 'row') {
        const { r, hidden } = attributes();
        row = Number(r ?? row + 1);
        column = 0;
        if (isTrue(hidden)) grid.hide(row);
      } else if (tag === 'mergeCell') merge(grid, attributes().ref ?? '');
    },
    text: (text) => runs.add(text),
    close(tag) {
      runs.close(tag);
      if (tag !== 'c') return;
      const raw = runs.take(cell.t === 'inlineStr' ? 't' : 'v');
      const text = cellText(raw, cell, parts);
      if (hasFormula && lacksResult(raw)) grid.putUncalculated(row, column);
      else if (text !== '') grid.put(row, column, text);
    },
  });
  return grid.finish();
}
