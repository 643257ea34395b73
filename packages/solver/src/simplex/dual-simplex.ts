export type RowKind = '=' | '<=';

export interface ProgramColumn {
  /** Not negative. */
  cost: number;
  terms: [row: number, coefficient: number][];
}

/** Stands in for an infinite upper bound, so that every basis can be made dual feasible. */
const UNBOUNDED = 2 ** 14;
/** Costs are raised by up to this share of the largest, which breaks ties and so prevents cycling. */
const PERTURBATION = 1e-11;
const FEASIBLE = 1e-7;
const ZERO = 1e-10;
/** Rounding builds up in the inverse, so the method starts afresh after this many pivots. */
const PIVOTS_PER_START = 20_000;
/** A bound that is broken by less than this, and cannot be restored, is put down to rounding. */
const DRIFT = 1e-4;

/** Entries of the inverse are simple fractions as a rule. Restoring those keeps rounding from growing. */
function tidy(entry: number): number {
  if (entry === (entry | 0)) return entry;
  const simple = Math.round(entry * 720) / 720;
  return Math.abs(entry - simple) < ZERO ? simple : entry;
}

/**
 * Lemke's dual simplex method, for a small linear program that is solved again and again with other right-hand
 * sides or bounds. The last basis then stays dual feasible, and a few pivots repair it. The inverse of the basis
 * is a dense array whose zeros are skipped, and the pivot is the steepest edge (Forrest and Goldfarb, 1992).
 *
 * HiGHS cannot do this job: it loads asynchronously, and one call to it costs as much as hundreds of pivots here.
 */
export class DualSimplex {
  readonly largestCost: number;
  /** Pivots so far. */
  pivots = 0;

  private readonly rows: number;
  /** Variables are the columns, and then one slack per row. */
  private readonly columns: number;
  private readonly byColumn: SparseLists;
  private readonly byRow: SparseLists;
  private readonly costs: Float64Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly rightHandSides: Float64Array;
  private readonly reducedCosts: Float64Array;
  /** Of the variables outside the basis: the bound at which each stands. */
  private readonly resting: Float64Array;
  /** Per variable, its position in the basis or -1. */
  private readonly position: Int32Array;
  /** Per position: the variable, and its value. */
  private readonly basic: Int32Array;
  private readonly values: Float64Array;
  /** At `row * rows + position`. */
  private readonly inverse: Float64Array;
  /** Per position, the squared length of its row of the inverse. */
  private readonly norms: Float64Array;
  private readonly pivotRow: Float64Array;
  private readonly pivotColumn: Float64Array;
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;
  private readonly inverseRows: Int32Array;
  private readonly changed: Int32Array;
  private restingCost = 0;
  private startedAt = 0;

  constructor(kinds: RowKind[], columns: ProgramColumn[]) {
    const rows = kinds.length;
    const variables = columns.length + rows;
    const terms = [
      ...columns.map((column) => column.terms),
      ...kinds.map((_, row): ProgramColumn['terms'] => [[row, 1]]),
    ];
    const transposed = kinds.map((): ProgramColumn['terms'] => []);
    for (const [variable, own] of terms.entries()) {
      for (const [row, coefficient] of own) transposed[row]!.push([variable, coefficient]);
    }
    this.rows = rows;
    this.columns = columns.length;
    this.byColumn = sparseLists(terms);
    this.byRow = sparseLists(transposed);
    this.largestCost = columns.reduce((most, { cost }) => Math.max(most, cost), 0) || 1;
    this.costs = new Float64Array(variables);
    for (let j = 0, noise = 1; j < columns.length; j++) {
      noise = (noise * 48_271) % 0x7fffffff;
      this.costs[j] = columns[j]!.cost + (PERTURBATION * this.largestCost * noise) / 0x7fffffff;
    }
    this.lower = new Float64Array(variables);
    this.upper = new Float64Array(variables).fill(UNBOUNDED);
    for (const [row, kind] of kinds.entries()) this.upper[columns.length + row] = kind === '=' ? 0 : Infinity;
    this.reducedCosts = new Float64Array(variables);
    this.resting = new Float64Array(variables);
    this.position = new Int32Array(variables);
    this.pivotRow = new Float64Array(variables);
    this.touched = new Int32Array(variables);
    this.isTouched = new Uint8Array(variables);
    this.rightHandSides = new Float64Array(rows);
    this.basic = new Int32Array(rows);
    this.values = new Float64Array(rows);
    this.pivotColumn = new Float64Array(rows);
    this.inverseRows = new Int32Array(rows);
    this.changed = new Int32Array(rows);
    this.norms = new Float64Array(rows);
    this.inverse = new Float64Array(rows * rows);
    this.restart();
  }

  setRightHandSide(row: number, value: number): void {
    this.shift(row, value - this.rightHandSides[row]!);
    this.rightHandSides[row] = value;
  }

  boundsOf(column: number): [lower: number, upper: number] {
    return [this.lower[column]!, this.upper[column]!];
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.lower[column] = lower;
    this.upper[column] = upper;
    if (this.position[column]! < 0) this.rest(column, this.reducedCosts[column]! < 0 ? upper : lower);
  }

  /** False if the program has no solution. */
  solve(): boolean {
    const { rows, basic, values, lower, upper, norms } = this;
    if (this.pivots - this.startedAt > PIVOTS_PER_START) this.restart();
    const first = this.pivots;
    while (this.pivots <= first + 200 * (rows + this.columns)) {
      let leaving = -1;
      let worst = 0;
      let steepest = 0;
      for (let i = 0; i < rows; i++) {
        const below = lower[basic[i]!]! - values[i]!;
        const breach = below > 0 ? below : values[i]! - upper[basic[i]!]!;
        if (breach <= FEASIBLE || breach * breach <= steepest * norms[i]!) continue;
        worst = breach;
        steepest = (breach * breach) / Math.max(ZERO, norms[i]!);
        leaving = i;
      }
      if (leaving < 0) return true;
      if (this.pivot(leaving)) continue;
      if (worst > DRIFT || this.startedAt >= first) return false;
      this.restart();
    }
    throw new Error('The simplex method did not end');
  }

  value(column: number): number {
    const at = this.position[column]!;
    return at < 0 ? this.resting[column]! : this.values[at]!;
  }

  /** The cost of the solution. */
  cost(): number {
    let cost = 0;
    for (let i = 0; i < this.rows; i++) cost += this.costs[this.basic[i]!]! * this.values[i]!;
    return cost + this.restingCost;
  }

  /** What one more unit on a row's right-hand side adds to the cost. */
  price(row: number): number {
    return -this.reducedCosts[this.columns + row]!;
  }

  private restart(): void {
    const { rows, columns } = this;
    this.startedAt = this.pivots;
    this.reducedCosts.set(this.costs);
    this.values.set(this.rightHandSides);
    this.resting.fill(0);
    this.restingCost = 0;
    this.position.fill(-1);
    this.inverse.fill(0);
    this.norms.fill(1);
    for (let row = 0; row < rows; row++) {
      this.inverse[row * rows + row] = 1;
      this.basic[row] = columns + row;
      this.position[columns + row] = row;
    }
    for (let j = 0; j < columns; j++) this.rest(j, this.lower[j]!);
  }

  private shift(row: number, amount: number): void {
    if (amount === 0) return;
    const { rows, values, inverse } = this;
    for (let i = 0, at = row * rows; i < rows; i++, at++) values[i]! += amount * inverse[at]!;
  }

  private rest(variable: number, value: number): void {
    const { starts, indexes, coefficients } = this.byColumn;
    for (let k = starts[variable]!; k < starts[variable + 1]!; k++) {
      this.shift(indexes[k]!, coefficients[k]! * (this.resting[variable]! - value));
    }
    this.restingCost += this.costs[variable]! * (value - this.resting[variable]!);
    this.resting[variable] = value;
  }

  /** Moves the variable at a position to the bound that it breaks. False if no variable can take its place. */
  private pivot(at: number): boolean {
    const { rows, inverse, pivotRow, touched, isTouched, reducedCosts, inverseRows, lower, upper } = this;
    const { starts, indexes, coefficients } = this.byRow;
    const leaving = this.basic[at]!;
    const isLow = this.values[at]! < lower[leaving]!;
    let inverseCount = 0;
    let count = 0;
    for (let row = 0; row < rows; row++) {
      const entry = inverse[row * rows + at]!;
      if (entry === 0) continue;
      inverseRows[inverseCount++] = row;
      for (let k = starts[row]!; k < starts[row + 1]!; k++) {
        const j = indexes[k]!;
        if (isTouched[j] === 0) touched[count++] = j;
        isTouched[j] = 1;
        pivotRow[j]! += entry * coefficients[k]!;
      }
    }

    let entering = -1;
    let least = Infinity;
    for (let k = 0; k < count; k++) {
      const j = touched[k]!;
      if (this.position[j]! >= 0 || lower[j] === upper[j]) continue;
      const direction = this.resting[j] === lower[j] ? 1 : -1;
      const pull = (isLow ? -direction : direction) * pivotRow[j]!;
      if (pull < FEASIBLE || direction * reducedCosts[j]! >= least * pull) continue;
      least = (direction * reducedCosts[j]!) / pull;
      entering = j;
    }

    const step = entering < 0 ? 0 : reducedCosts[entering]! / pivotRow[entering]!;
    for (let k = 0; k < count; k++) {
      const j = touched[k]!;
      reducedCosts[j]! -= step * pivotRow[j]!;
      pivotRow[j] = 0;
      isTouched[j] = 0;
    }
    if (entering < 0) return false;
    reducedCosts[entering] = 0;
    this.exchange(at, entering, isLow ? lower[leaving]! : upper[leaving]!, inverseCount);
    return true;
  }

  private exchange(at: number, entering: number, bound: number, inverseCount: number): void {
    const { rows, inverse, pivotColumn, values, changed, norms } = this;
    const { starts, indexes, coefficients } = this.byColumn;
    pivotColumn.fill(0);
    for (let k = starts[entering]!; k < starts[entering + 1]!; k++) {
      const coefficient = coefficients[k]!;
      for (let i = 0, from = indexes[k]! * rows; i < rows; i++, from++) {
        pivotColumn[i]! += coefficient * inverse[from]!;
      }
    }
    const pivot = pivotColumn[at]!;
    const amount = (values[at]! - bound) / pivot;
    let count = 0;
    for (let i = 0; i < rows; i++) {
      if (Math.abs(pivotColumn[i]!) < ZERO) continue;
      if (i !== at) changed[count++] = i;
      values[i]! -= amount * pivotColumn[i]!;
    }
    for (let k = 0; k < inverseCount; k++) {
      const base = this.inverseRows[k]! * rows;
      const factor = tidy(inverse[base + at]! / pivot);
      for (let c = 0; c < count; c++) {
        const i = changed[c]!;
        const before = inverse[base + i]!;
        const entry = tidy(before - factor * pivotColumn[i]!);
        inverse[base + i] = entry;
        norms[i]! += entry * entry - before * before;
      }
      inverse[base + at] = factor;
    }
    norms[at]! /= pivot * pivot;
    const leaving = this.basic[at]!;
    values[at] = this.resting[entering]! + amount;
    this.restingCost += this.costs[leaving]! * bound - this.costs[entering]! * this.resting[entering]!;
    this.resting[leaving] = bound;
    this.position[leaving] = -1;
    this.position[entering] = at;
    this.basic[at] = entering;
    this.pivots++;
  }
}

/** List `i` lies from `starts[i]` up to `starts[i + 1]`. */
interface SparseLists {
  starts: Int32Array;
  indexes: Int32Array;
  coefficients: Float64Array;
}

function sparseLists(lists: ProgramColumn['terms'][]): SparseLists {
  const starts = new Int32Array(lists.length + 1);
  for (const [i, list] of lists.entries()) starts[i + 1] = starts[i]! + list.length;
  const indexes = new Int32Array(starts[lists.length]!);
  const coefficients = new Float64Array(indexes.length);
  let next = 0;
  for (const list of lists) {
    for (const [index, coefficient] of list) {
      indexes[next] = index;
      coefficients[next++] = coefficient;
    }
  }
  return { starts, indexes, coefficients };
}
