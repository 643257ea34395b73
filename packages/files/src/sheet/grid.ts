import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { damaged } from './messages.ts';
import type { Row } from './sheet.ts';

/** Rows and columns count from 1, and both ends belong to the range. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Counts the cells of all sheets of one file against the limit. */
export function cellBudget(): (cells: number) => void {
  let spent = 0;
  return (cells) => {
    spent += cells;
    if (spent > FILE_LIMITS.cells) throw tooLarge('cells');
  };
}

/** Collects the cells of a sheet in any order, within the limits. Every kind of workbook is read into one. */
export class Grid {
  readonly #rows = new Map<number, Row>();
  readonly #hidden = new Set<number>();
  readonly #merged: Range[] = [];
  readonly #spend: (cells: number) => void;

  constructor(spend: (cells: number) => void) {
    this.#spend = spend;
  }

  put(number: number, column: number, text: string): Row {
    if (number > FILE_LIMITS.rows) throw tooLarge('rows');
    if (column > FILE_LIMITS.columns) throw tooLarge('columns');
    if (!(number >= 1 && column >= 1)) throw damaged();
    let row = this.#rows.get(number);
    if (!row) {
      row = { number, cells: [] };
      this.#rows.set(number, row);
    }
    this.#spend(Math.max(1, column - row.cells.length));
    while (row.cells.length < column) row.cells.push('');
    row.cells[column - 1] = text;
    return row;
  }

  putUncalculated(number: number, column: number): void {
    const row = this.put(number, column, '');
    row.uncalculated ??= [];
    row.uncalculated.push(column);
  }

  hide(number: number): void {
    if (number <= FILE_LIMITS.rows) this.#hidden.add(number);
  }

  merge(range: Range): void {
    this.#spend(1);
    this.#merged.push(range);
  }

  /** A merged range shows its value in all its cells, such as one date beside all of that day's patients. */
  #fill({ top, left, bottom, right }: Range): void {
    const text = this.#rows.get(top)?.cells[left - 1];
    if (!text) return;
    const lastRow = Math.min(bottom, FILE_LIMITS.rows);
    this.#spend(Math.max(0, lastRow - top));
    for (let number = top; number <= lastRow; number++) {
      if (!this.#rows.has(number)) continue;
      for (let column = left; column <= Math.min(right, FILE_LIMITS.columns); column++) {
        const row = this.put(number, column, text);
        if (number === top) continue;
        row.merged ??= [];
        row.merged.push(column);
      }
    }
  }

  /** The filled rows, from the top. */
  finish(): Row[] {
    for (const range of this.#merged) this.#fill(range);
    const rows = [...this.#rows.values()].sort((a, b) => a.number - b.number);
    for (const row of rows) if (this.#hidden.has(row.number)) row.hidden = true;
    return rows;
  }
}
