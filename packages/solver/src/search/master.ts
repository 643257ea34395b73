import type { Model } from '../clinic/model.ts';
import type { Highs, HighsModel } from '../highs/index.ts';
import type { Effort } from './effort.ts';
import { type Cut, heightOf } from './objective.ts';
import type { Cumulative } from './places.ts';
import { type Region, wholeRegion } from './region.ts';

interface Row extends Cut {
  /** The last solve in which it bound the solution. */
  lastUsed: number;
}

/** A cut leaves the linear program after this many solves without use, and waits in the pool. */
const IDLE_SOLVES = 12;
/** The pool's size, in coefficients. */
const POOL_LIMIT = 120_000;
const VIOLATION = 1e-7;
const MOST_PIVOTS = 20_000;
const RECALLS_PER_SOLVE = 6;

/**
 * The cutting-plane master: one persistent linear program that finds the lowest point above all cuts.
 * Its columns are the cumulative held places and, last, the cost in units of `costScale`.
 */
export class Master {
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly effort: Effort;
  private readonly costScale: number;
  private readonly program: HighsModel;
  private readonly columns: Int32Array;
  private readonly ruleRows: number;
  private rows: Row[] = [];
  private pool: Row[] = [];
  private solves = 0;

  constructor(highs: Highs, model: Model, effort: Effort, typicalCost: number) {
    const { slots, disciplines } = model;
    const { lower, upper } = wholeRegion(model);
    this.highs = highs;
    this.model = model;
    this.effort = effort;
    this.costScale = Math.max(typicalCost / 10, 1e-6 * Math.max(...Object.values(model.weights)));
    this.columns = Int32Array.from({ length: lower.length + 1 }, (_, i) => i);
    this.ruleRows = disciplines.length * (slots - 1);
    this.program = highs.createModel();
    this.program.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
    this.program.options.set({ simplex_scale_strategy: 0, simplex_dual_edge_weight_strategy: 1 });
    this.program.options.set('simplex_iteration_limit', MOST_PIVOTS);
    this.program.addVars([...lower, 0], [...upper, highs.infinity]);
    this.program.changeColCost(lower.length, 1);
    for (const [s, { minHeld, maxHeld }] of disciplines.entries()) {
      for (let t = 1, i = s * slots + 1; t < slots; t++, i++) {
        this.program.addRow(minHeld[t]!, maxHeld[t]!, { indices: [i - 1, i], values: [-1, 1] });
      }
    }
  }

  restrict({ lower, upper }: Region): void {
    this.program.changeColsBounds({ kind: 'range', from: 0, to: lower.length - 1 }, lower, upper);
  }

  add({ intercept, slope }: Cut): void {
    const { slots } = this.model;
    const cumulative = slope.map((own, i) => own - ((i + 1) % slots === 0 ? 0 : slope[i + 1]!));
    this.activate({ intercept, slope: cumulative, lastUsed: 0 });
  }

  /** The lowest point in the region and its height, a lower bound there. Nothing if HiGHS gave up. */
  solve(seconds: number): { point: Cumulative; bound: number } | undefined {
    if (!this.run(seconds)) {
      this.program.clearSolver();
      if (seconds < 1 || !this.run(seconds / 2)) return undefined;
    }
    const { colValue, rowDual } = this.program.getSolution();
    this.solves++;
    for (const [i, row] of this.rows.entries()) {
      if (rowDual[this.ruleRows + i] !== 0) row.lastUsed = this.solves;
    }
    if (this.solves % 4 === 0) this.retireIdleRows();
    return { point: colValue.slice(0, -1), bound: colValue.at(-1)! * this.costScale };
  }

  /** Brings back the pooled cuts that lie furthest above a solution, and gives the height of the highest. */
  recall(point: Cumulative, bound: number): number {
    const violated: { row: Row; height: number }[] = [];
    for (const row of this.pool) {
      const height = heightOf(row, point);
      if (height > bound + VIOLATION * this.costScale) violated.push({ row, height });
    }
    this.effort.work += (this.pool.length * point.length) >> 4;
    for (const { row } of violated.sort((a, b) => b.height - a.height).slice(0, RECALLS_PER_SOLVE)) {
      this.pool.splice(this.pool.indexOf(row), 1);
      this.activate(row);
    }
    return violated[0]?.height ?? bound;
  }

  dispose(): void {
    this.program.dispose();
  }

  private activate(row: Row): void {
    const values = new Float64Array(this.columns.length).fill(1);
    for (let i = 0; i < row.slope.length; i++) values[i] = -row.slope[i]! / this.costScale;
    this.program.addRow(row.intercept / this.costScale, this.highs.infinity, {
      indices: this.columns,
      values,
    });
    row.lastUsed = this.solves;
    this.rows.push(row);
  }

  private run(seconds: number): boolean {
    const { program, highs } = this;
    if (seconds < 60) program.options.set('time_limit', program.getRunTime() + Math.max(seconds, 0));
    const failed = program.raw.run().status === highs.constants.status.error;
    const pivots = failed ? 0 : Number(program.info.get('simplex_iteration_count'));
    this.effort.work += 14_000 + ((pivots + 10) * this.rows.length * this.columns.length) / 8;
    return !failed && program.getModelStatus() === highs.constants.modelStatus.optimal;
  }

  private retireIdleRows(): void {
    const isIdle = ({ lastUsed }: Row) => this.solves - lastUsed > IDLE_SOLVES;
    const indices = this.rows.flatMap((row, i) => (isIdle(row) ? this.ruleRows + i : []));
    if (indices.length === 0) return;
    this.program.deleteRows({ kind: 'set', indices });
    this.pool = [...this.pool, ...this.rows.filter(isIdle)].slice(-POOL_LIMIT / this.columns.length);
    this.rows = this.rows.filter((row) => !isIdle(row));
  }
}
