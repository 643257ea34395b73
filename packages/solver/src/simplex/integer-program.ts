import { DualSimplex, type ProgramColumn, type RowKind } from './dual-simplex.ts';

/** Solutions whose costs differ by less than this share of the largest column's are equally good. */
const TIE = 1e-9;
const WHOLE = 1e-6;
/** Once there is a solution, branching ends after this many nodes. */
const MOST_NODES = 2000;

/**
 * A small program in whole numbers, solved for one right-hand side after another by depth-first branch and bound
 * (Land and Doig, 1960). It suits programs whose linear relaxation is whole as a rule.
 */
export class IntegerProgram {
  /** False if the last solve met its limit on nodes, so that a cheaper solution may exist. */
  isProven = true;

  private readonly relaxation: DualSimplex;
  private readonly columns: number;
  private best: Float64Array | null = null;
  private cutoff = Infinity;
  private nodes = 0;

  constructor(rows: RowKind[], columns: ProgramColumn[]) {
    this.relaxation = new DualSimplex(rows, columns);
    this.columns = columns.length;
  }

  /** Of all solves so far. */
  get pivots(): number {
    return this.relaxation.pivots;
  }

  /** The value of each column in a cheapest solution, or null if there is none. */
  solve(rightHandSides: ArrayLike<number>): Float64Array | null {
    for (let row = 0; row < rightHandSides.length; row++) {
      this.relaxation.setRightHandSide(row, rightHandSides[row]!);
    }
    this.best = null;
    this.cutoff = Infinity;
    this.nodes = 0;
    this.isProven = true;
    this.branch();
    return this.best;
  }

  private branch(): void {
    const { relaxation } = this;
    if (++this.nodes > MOST_NODES && this.best) {
      this.isProven = false;
      return;
    }
    if (!relaxation.solve()) return;
    const cost = relaxation.cost();
    if (cost >= this.cutoff) return;

    let column = -1;
    let furthest = WHOLE;
    for (let j = 0; j < this.columns; j++) {
      const value = relaxation.value(j);
      const distance = Math.abs(value - Math.round(value));
      if (distance <= furthest) continue;
      column = j;
      furthest = distance + WHOLE;
    }
    if (column < 0) {
      this.best = new Float64Array(this.columns);
      for (let j = 0; j < this.columns; j++) this.best[j] = Math.round(Math.abs(relaxation.value(j)));
      this.cutoff = cost - TIE * relaxation.largestCost;
      return;
    }

    const [lower, upper] = relaxation.boundsOf(column);
    const below = Math.floor(relaxation.value(column));
    relaxation.setBounds(column, below + 1, upper);
    this.branch();
    if (cost < this.cutoff) {
      relaxation.setBounds(column, lower, below);
      this.branch();
    }
    relaxation.setBounds(column, lower, upper);
  }
}
