/** A row with something in it. Every cell is tidy text, and a workbook's dates are in ISO form. */
export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: string[];
  /** By a filter or by hand. */
  hidden?: boolean;
  /** The columns, from 1, that show the value of a merged cell which starts in an earlier row. */
  merged?: number[];
  /** The columns, from 1, that hold a formula without a saved result. */
  uncalculated?: number[];
}

export interface Sheet {
  /** Null for a text file. */
  name: string | null;
  rows: Row[];
  /** Whether bare date numbers count from 1904, as in workbooks from old Macs. */
  date1904: boolean;
  hidden?: boolean;
}

/** Column 1 is `A`, and column 27 is `AA`. */
export function columnLetter(column: number): string {
  const before = Math.floor((column - 1) / 26);
  return (before > 0 ? columnLetter(before) : '') + String.fromCharCode(65 + ((column - 1) % 26));
}

/** The column of an address such as `AA12` or `aa12`, or of its letters alone. */
export function columnNumber(address: string): number {
  let column = 0;
  // The low five bits of a letter are its place in the alphabet, in either case.
  for (let i = 0; address.charCodeAt(i) >= 65; i++) column = column * 26 + (address.charCodeAt(i) & 31);
  return column;
}

/** What a formula that failed leaves in its cell, in English and Dutch Excel. */
export function isErrorValue(text: string): boolean {
  return /^#(N\/[AB]$|[A-Z/0.]+[!?]$|#+$)/.test(text);
}

/** An Excel date number as `2026-01-06`, `2026-01-06 13:30` or, below 1, `13:30`. */
export function serialToIso(serial: number, date1904: boolean): string | undefined {
  if (!(serial >= 0 && serial < 2_900_000)) return undefined;
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(epoch + Math.round(serial * 86_400) * 1000).toISOString();
  const [date, time] = [iso.slice(0, 10), iso.slice(11, 16)];
  if (serial < 1) return time;
  return time === '00:00' ? date : `${date} ${time}`;
}
