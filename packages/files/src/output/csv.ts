import { stringify } from 'csv-stringify/sync';

export type Value = string | number | null;

/** Text that Excel would turn into a number or a date, and so change: `007`, `1-2`, `12E3`, sixteen digits. */
const CHANGED_BY_EXCEL = /^(?![1-9]\d{0,10}$)\d[\d.,/eE-]*$/;

function cell(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '').replace('.', ',');
  if (CHANGED_BY_EXCEL.test(value)) return `="${value}"`;
  return /^\s*[=+\-@]/.test(value.normalize('NFKC')) ? `'${value}` : value;
}

/**
 * CSV for Excel in Europe: semicolons, decimal commas and a byte-order mark. It has no `sep=` line, with
 * which Excel ignores that mark and garbles accents.
 */
export function toCsv(rows: Value[][]): string {
  return stringify(
    rows.map((row) => row.map(cell)),
    // Excel with commas for separators would start a new cell, and perhaps a formula, after a bare comma.
    { bom: true, delimiter: ';', record_delimiter: 'windows', quoted_match: /,(?!\d)|[\t\r\n]/ },
  );
}
