import type { ModelData } from './index.ts';

export type Term = [column: number, coefficient: number];

/** Collects the columns and rows of a linear or mixed-integer program to minimise. */
export class Program {
  private readonly columns: { cost: number; lower: number; upper: number; integer: boolean }[] = [];
  private readonly rows: { lower: number; upper: number; terms: Term[] }[] = [];

  column({ cost = 0, lower = 0, upper = Infinity, integer = false }): number {
    return this.columns.push({ cost, lower, upper, integer }) - 1;
  }

  row(lower: number, terms: Term[], upper: number): void {
    this.rows.push({ lower, upper, terms });
  }

  toModelData(offset: number): ModelData {
    const { columns, rows } = this;
    const size = { numCols: columns.length, numRows: rows.length };
    const terms = rows.flatMap((row) => row.terms);
    const starts = [0];
    for (const row of rows) starts.push(starts.at(-1)! + row.terms.length);
    return {
      ...size,
      offset,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(({ lower }) => lower),
      colUpper: columns.map(({ upper }) => upper),
      ...(columns.some(({ integer }) => integer) && {
        integrality: columns.map(({ integer }) => (integer ? 1 : 0)),
      }),
      rowLower: rows.map(({ lower }) => lower),
      rowUpper: rows.map(({ upper }) => upper),
      matrix: {
        ...size,
        format: 'csr',
        starts,
        indices: terms.map(([column]) => column),
        values: terms.map(([, coefficient]) => coefficient),
      },
    };
  }
}

export const plus = (columns: number[]): Term[] => columns.map((column) => [column, 1]);
export const minus = (columns: number[]): Term[] => columns.map((column) => [column, -1]);
