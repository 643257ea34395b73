import type { Language } from '@clinic-blueprint/solver/messages';
import { stringify } from 'csv-stringify/sync';

export type Value = string | number | null;

/** Text that Excel would turn into a number or a date, and so change: `007`, `1-2`, `12E3`, sixteen digits. */
const CHANGED_BY_EXCEL = /^(?![1-9]\d{0,10}$)\d[\d.,/eE-]*$/;

function cell(value: Value, decimalMark: string): string {
  if (typeof value !== 'string') return String(value ?? '').replace('.', decimalMark);
  if (CHANGED_BY_EXCEL.test(value)) return `="${value}"`;
  return /^\s*[=+\-@]/.test(value.normalize('NFKC')) ? `'${value}` : value;
}

/**
 * CSV as Excel reads it in a language: commas in English, and otherwise semicolons with decimal commas. It
 * has a byte-order mark, and no `sep=` line, with which Excel ignores that mark and garbles accents.
 */
export function toCsv(rows: Value[][], language?: Language): string {
  const [delimiter, decimalMark] = language === 'en' ? [',', '.'] : [';', ','];
  return stringify(
    rows.map((row) => row.map((value) => cell(value, decimalMark))),
    // Excel with the other separator would start a new cell, and perhaps a formula, after a bare one.
    { bom: true, delimiter, record_delimiter: 'windows', quoted_match: /,(?!\d)|[;\t\r\n]/ },
  );
}
