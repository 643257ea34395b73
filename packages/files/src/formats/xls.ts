/** Workbooks of Excel 2003 and before, binary or XML, through SheetJS. */
import { createRequire } from 'node:module';
import { InputError } from '@clinic-blueprint/solver/clinic';
import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { cellBudget, Grid } from '../sheet/grid.ts';
import { damaged, say } from '../sheet/messages.ts';
import type { Row, Sheet } from '../sheet/sheet.ts';
import { memoise, tidy } from '../text/names.ts';
import { formatOf, type NumberFormat } from '../xlsx/number-formats.ts';

function parse(bytes: Uint8Array): WorkBook {
  // The library is large and the format rare, so it is loaded when first needed.
  const { read }: typeof import('@e965/xlsx') = createRequire(import.meta.url)('@e965/xlsx');
  try {
    // `cellStyles` is what makes it report hidden rows.
    return read(Buffer.from(bytes), { dense: true, cellNF: true, cellStyles: true, cellFormula: false });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? InputError.at([], say('password')) : damaged();
  }
}

function readRows(sheet: WorkSheet, grid: Grid, format: (code: string) => NumberFormat): Row[] {
  const text = ({ t: type, v: value = '', w: shown = '', z: code }: CellObject) => {
    if (type === 'n') return format(String(code ?? ''))(Number(value));
    return type === 'e' || type === 'b' ? shown : tidy(String(value));
  };
  const rows: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  if (rows.length > FILE_LIMITS.rows) throw tooLarge('rows');
  for (const [r, cells = []] of rows.entries()) {
    if (sheet['!rows']?.[r]?.hidden) grid.hide(r + 1);
    if (cells.length > FILE_LIMITS.columns) throw tooLarge('columns');
    for (const [c, cell] of cells.entries()) {
      const shown = cell ? text(cell) : '';
      if (shown !== '') grid.put(r + 1, c + 1, shown);
    }
  }
  for (const { s, e } of sheet['!merges'] ?? []) {
    grid.merge({ top: s.r + 1, left: s.c + 1, bottom: e.r + 1, right: e.c + 1 });
  }
  return grid.finish();
}

export function readOldWorkbook(bytes: Uint8Array): Sheet[] {
  if (bytes.length > FILE_LIMITS.xlsBytes) throw tooLarge('xlsBytes');
  const { SheetNames: names, Sheets: sheets, Workbook: book } = parse(bytes);
  if (names.length > FILE_LIMITS.sheets) throw tooLarge('sheets');
  const date1904 = Boolean(book?.WBProps?.date1904);
  const format = memoise((code) => formatOf(0, code, date1904));
  const spend = cellBudget();
  return names.map((name, i) => {
    const sheet = sheets[name];
    if (!sheet) throw damaged();
    const hidden = Boolean(book?.Sheets?.[i]?.Hidden);
    return { name: tidy(name), rows: readRows(sheet, new Grid(spend), format), date1904, hidden };
  });
}
