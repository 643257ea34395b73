import { sum } from '../clinic/counts.ts';
import type { Highs, HighsModel } from '../highs/index.ts';
import { Program, plus, type Term } from '../highs/program.ts';
import type { GridModel } from '../model/grid-model.ts';
import { leastBuffers } from '../model/layout.ts';
import type { Effort } from './effort.ts';
import { addLayoutRows } from './layout-rows.ts';
import { type Cut, heightOf } from './objective.ts';
import type { Cumulative } from './places.ts';
import { groupCount } from './recourse.ts';
import { clamp, type Region, wholeRegion } from './region.ts';
import { BENDERS } from './tuning.ts';

interface Row extends Cut {
  group: number;
  /** The last solve in which it bound the solution. */
  lastUsed: number;
}

const VIOLATION = 1e-7;
const MOST_PIVOTS = 20_000;

/** The lowest point above all cuts. */
export interface Lowest {
  point: Cumulative;
  /** Its height, a lower bound in the region. Infinite if no blueprint there fits the clinicians' hours. */
  bound: number;
  /** The part of the height that is the cost of buffers. */
  buffers: number;
  /** The other parts, per group of scenarios. */
  parts: Float64Array;
}

/**
 * The master problem of Benders' decomposition: one persistent linear program that finds the lowest point above all
 * cuts. Its columns are the cumulative held places, the cost of each group of scenarios in units of `costScale`, and then,
 * outside the paper's model, the clinicians' layouts.
 */
export class Master {
  private readonly highs: Highs;
  private readonly model: GridModel;
  private readonly effort: Effort;
  private readonly costScale: number;
  private readonly program: HighsModel;
  private readonly columns: Int32Array;
  private readonly groups: number;
  private readonly ruleRows: number;
  private readonly bufferColumns: number[] = [];
  private readonly leastBuffers: number[][] = [];
  private readonly layoutWork: number;
  private region: Region;
  private rows: Row[] = [];
  private pool: Row[] = [];
  private solves = 0;

  constructor(highs: Highs, model: GridModel, effort: Effort, typicalCost: number) {
    const { slots, disciplines } = model;
    this.region = wholeRegion(model);
    const { lower, upper } = this.region;
    this.highs = highs;
    this.model = model;
    this.effort = effort;
    this.costScale = Math.max(typicalCost / 10, 1e-6 * Math.max(...Object.values(model.weights)));
    this.columns = Int32Array.from({ length: lower.length + 1 }, (_, i) => i);

    const program = new Program();
    for (const [i, least] of lower.entries()) program.column({ lower: least, upper: upper[i] });
    this.groups = groupCount(model);
    const costs = Array.from({ length: this.groups }, () =>
      program.column({ cost: 1, lower: this.groups > 1 ? -Infinity : 0 }),
    );
    if (this.groups > 1) program.row(0, plus(costs), Infinity);
    const held = (s: number, t: number): Term[] => {
      const i = s * slots + t;
      return t === 0
        ? [[i, 1]]
        : [
            [i - 1, -1],
            [i, 1],
          ];
    };
    if (model.plain) {
      for (const [s, { minHeld, maxHeld }] of disciplines.entries()) {
        for (let t = 1; t < slots; t++) program.row(minHeld[t]!, held(s, t), maxHeld[t]!);
      }
    } else {
      const bufferCost = model.weights.idle / this.costScale;
      const buffers = addLayoutRows(program, model, held, { bufferCost, integer: false });
      for (const columns of buffers) program.row(0, plus(columns), Infinity);
      this.bufferColumns = buffers.flat();
      this.leastBuffers = disciplines.map(leastBuffers);
    }
    const data = program.toModelData(0);
    this.ruleRows = data.numRows;
    this.layoutWork = model.plain ? 0 : data.numRows;
    this.program = highs.createModel(data);
    this.program.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
    this.program.options.set({ simplex_scale_strategy: 0, simplex_dual_edge_weight_strategy: 1 });
    this.program.options.set('simplex_iteration_limit', MOST_PIVOTS);
  }

  restrict(region: Region): void {
    this.region = region;
    this.setBounds(region);
    for (const s of this.leastBuffers.keys()) {
      const row = this.ruleRows - this.leastBuffers.length + s;
      this.program.changeRowBounds(row, this.bufferFloor(s), this.highs.infinity);
    }
  }

  /**
   * Whether a discipline's total forces more buffer than the region's other totals do. The linear program hides that
   * by mixing layouts with fewer and more places, until the total is fixed.
   */
  hidesBuffers(s: number, total: number): boolean {
    return s in this.leastBuffers && this.leastBuffers[s]![total]! > this.bufferFloor(s);
  }

  /** The lowest point close to `point`, or further away if none there fits the clinicians' hours. */
  solveNear(point: Cumulative, seconds: number): Lowest | undefined {
    for (const reach of BENDERS.boxes) {
      const edge = (side: number) =>
        clamp(
          point.map((value) => value + side * reach),
          this.region,
        );
      this.setBounds({ lower: edge(-1), upper: edge(1) });
      const lowest = this.solve(seconds);
      this.setBounds(this.region);
      if (lowest?.bound !== Infinity) return lowest;
    }
    return this.solve(seconds);
  }

  /** Takes a cut for each group of scenarios. */
  add(parts: Cut[]): void {
    const { slots } = this.model;
    for (const [group, { intercept, slope }] of parts.entries()) {
      const cumulative = slope.map((own, i) => own - ((i + 1) % slots === 0 ? 0 : slope[i + 1]!));
      this.activate({ intercept, slope: cumulative, group, lastUsed: 0 });
    }
  }

  /** The lowest point in the region. Nothing if HiGHS gave up. */
  solve(seconds: number): Lowest | undefined {
    if (!this.run(seconds)) {
      this.program.clearSolver();
      if (seconds < 1 || !this.run(seconds / 2)) return undefined;
    }
    if (this.isInfeasible())
      return { point: this.region.lower, bound: Infinity, buffers: 0, parts: new Float64Array() };
    const { colValue, rowDual } = this.program.getSolution();
    this.solves++;
    for (const [i, row] of this.rows.entries()) {
      if (rowDual[this.ruleRows + i] !== 0) row.lastUsed = this.solves;
    }
    if (this.solves % 4 === 0) this.retireIdleRows();
    const { disciplines, weights } = this.model;
    const last = this.columns.length - 1;
    const steps = [
      ...disciplines.map(({ alwaysIdle }) => alwaysIdle),
      ...this.bufferColumns.map((j) => colValue[j]!),
    ];
    const buffers = weights.idle * sum(steps);
    const parts = colValue.slice(last, last + this.groups).map((own) => own * this.costScale);
    return { point: colValue.slice(0, last), bound: sum([...parts]) + buffers, buffers, parts };
  }

  /** Brings back the pooled cuts that lie furthest above a solution, and gives its height under all cuts. */
  recall({ point, bound, parts }: Lowest): number {
    const violated: { row: Row; excess: number }[] = [];
    const worst = parts.map(() => 0);
    for (const row of this.pool) {
      const excess = heightOf(row, point) - parts[row.group]!;
      if (excess <= VIOLATION * this.costScale) continue;
      violated.push({ row, excess });
      worst[row.group] = Math.max(worst[row.group]!, excess);
    }
    this.effort.work += (this.pool.length * point.length) >> 4;
    for (const { row } of violated
      .sort((a, b) => b.excess - a.excess)
      .slice(0, BENDERS.recallsPerSolve * this.groups)) {
      this.pool.splice(this.pool.indexOf(row), 1);
      this.activate(row);
    }
    return bound + sum([...worst]);
  }

  dispose(): void {
    this.program.dispose();
  }

  private bufferFloor(s: number): number {
    const total = (s + 1) * this.model.slots - 1;
    const least = Math.min(
      ...this.leastBuffers[s]!.slice(this.region.lower[total], this.region.upper[total]! + 1),
    );
    return least < Infinity ? least : 0;
  }

  private setBounds({ lower, upper }: Region): void {
    this.program.changeColsBounds({ kind: 'range', from: 0, to: lower.length - 1 }, lower, upper);
  }

  /** In the paper's model every region holds a blueprint, so there such a verdict is a numerical failure. */
  private isInfeasible(): boolean {
    return !this.model.plain && this.program.getModelStatus() === this.highs.constants.modelStatus.infeasible;
  }

  private activate(row: Row): void {
    const values = new Float64Array(this.columns.length).fill(1);
    for (let i = 0; i < row.slope.length; i++) values[i] = -row.slope[i]! / this.costScale;
    this.columns[row.slope.length] = row.slope.length + row.group;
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
    this.effort.work +=
      14_000 + ((pivots + 10) * this.rows.length * this.columns.length) / 8 + (pivots + 30) * this.layoutWork;
    return (
      !failed && (program.getModelStatus() === highs.constants.modelStatus.optimal || this.isInfeasible())
    );
  }

  private retireIdleRows(): void {
    const isIdle = ({ lastUsed }: Row) => this.solves - lastUsed > BENDERS.idleSolves;
    const indices = this.rows.flatMap((row, i) => (isIdle(row) ? this.ruleRows + i : []));
    if (indices.length === 0) return;
    this.program.deleteRows({ kind: 'set', indices });
    this.pool = [...this.pool, ...this.rows.filter(isIdle)].slice(
      (-BENDERS.poolLimit * Math.sqrt(this.groups)) / this.columns.length,
    );
    this.rows = this.rows.filter((row) => !isIdle(row));
  }
}
