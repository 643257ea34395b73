/** A row with something in it. Every cell is tidy text, and a workbook's dates are in ISO form. */
export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: string[];
}

export interface Sheet {
  /** Null for a text file. */
  name: string | null;
  rows: Row[];
  /** Whether bare date numbers count from 1904, as in workbooks from old Macs. */
  date1904: boolean;
}

/** Column 1 is `A`, and column 27 is `AA`. */
export function columnLetter(column: number): string {
  const before = Math.floor((column - 1) / 26);
  return (before > 0 ? columnLetter(before) : '') + String.fromCharCode(65 + ((column - 1) % 26));
}

/** The column of an address such as `AA12`, or of its letters alone. */
export function columnNumber(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) >= 65; i++) column = column * 26 + address.charCodeAt(i) - 64;
  return column;
}

/** What a formula that failed leaves in its cell, in English and Dutch Excel. */
export function isErrorValue(text: string): boolean {
  return /^#(N\/[AB]$|[A-Z/0.]+[!?]$|#+$)/.test(text);
}
