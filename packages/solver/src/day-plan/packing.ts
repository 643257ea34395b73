import { sum } from '../clinic/index.ts';
import type { Highs, HighsModel } from '../highs/index.ts';
import type { Problem, Route, Routing } from './problem.ts';

export const TOLERANCE = 1e-4;
const WHOLE = 1e-5;
/** Our own branching is quick when it ends soon. After this many nodes HiGHS takes over, with its cuts. */
const OWN_NODES = 60;
const HIGHS_NODES = 500;
/** Only a guard: a day that takes this long is far beyond any clinic. */
const HIGHS_SECONDS = 3;

const range = (count: number) => ({ kind: 'range', from: 0, to: count - 1 }) as const;

/**
 * The integer program that picks a route for each patient. It has a row for each group, then one for each
 * pool. Its first columns, one for each group, leave patients out, which only `allowGaps` permits.
 */
export class Packing implements Disposable {
  readonly routes: Route[] = [];
  /** False once a search was cut off. */
  exact = true;
  readonly #highs: Highs;
  readonly #model: HighsModel;
  readonly #problem: Problem;
  readonly #known = new Set<string>();
  #costOf = (route: Route) => route.price;

  /** `full` are the indexes of the pools in which every place must be used. */
  constructor(highs: Highs, problem: Problem, full: (pool: number) => boolean = () => false) {
    this.#highs = highs;
    this.#problem = problem;
    const sizes = problem.groups.map(({ members }) => members.length);
    const places = problem.pools.map(({ seats }) => seats.length);
    const size = { numCols: sizes.length, numRows: sizes.length + places.length };
    const indices = [...sizes.keys()];
    this.#model = highs.createModel({
      ...size,
      colCost: sizes.map(() => 1),
      colLower: sizes.map(() => 0),
      colUpper: sizes.map(() => 0),
      rowLower: [...sizes, ...places.map((count, pool) => (full(pool) ? count : -highs.infinity))],
      rowUpper: [...sizes, ...places],
      matrix: {
        format: 'csc',
        ...size,
        starts: [...indices, sizes.length],
        indices,
        values: sizes.map(() => 1),
      },
    });
    this.#model.options.set({
      output_flag: false,
      presolve: 'off',
      mip_rel_gap: 0,
      mip_max_nodes: HIGHS_NODES,
    });
  }

  /** Returns how many of the routes were new. */
  add(routes: Route[]): number {
    const { groups, pools } = this.#problem;
    const fresh = routes.filter(({ group, stops }) => {
      const key = `${group} ${stops.map(({ index }) => index)}`;
      return this.#known.size < this.#known.add(key).size;
    });
    if (fresh.length === 0) return 0;
    const rows = fresh.map(({ group, stops }) => [group, ...stops.map(({ index }) => groups.length + index)]);
    const starts = new Int32Array(fresh.length + 1);
    for (const [i, own] of rows.entries()) starts[i + 1] = starts[i]! + own.length;
    const indices = Int32Array.from(rows.flat());
    const size = { numCols: fresh.length, numRows: groups.length + pools.length };
    this.#model.addCols({
      cost: Float64Array.from(fresh, this.#costOf),
      lower: new Float64Array(fresh.length),
      upper: new Float64Array(fresh.length).fill(this.#highs.infinity),
      matrix: { format: 'csc', ...size, starts, indices, values: new Float64Array(indices.length).fill(1) },
    });
    for (const route of fresh) this.routes.push(route);
    return fresh.length;
  }

  allowGaps(allowed: boolean): void {
    const { length } = this.#problem.groups;
    const upper = new Float64Array(length).fill(allowed ? this.#highs.infinity : 0);
    this.#model.changeColsBounds(range(length), new Float64Array(length), upper);
  }

  minimise(costOf: (route: Route) => number): void {
    this.#costOf = costOf;
    if (this.routes.length > 0) this.#model.changeColsCost(this.#columns, this.routes.map(costOf));
  }

  /** Keeps the sum of a measure over the patients at or below a limit. */
  limit(measure: (route: Route) => number, most: number): void {
    const used = [...this.routes.keys()].filter((r) => measure(this.routes[r]!) !== 0);
    const indices = used.map((r) => this.#columns.from + r);
    const values = used.map((r) => measure(this.routes[r]!));
    this.#model.addRow(-this.#highs.infinity, most, { indices, values });
  }

  only(isAllowed: (route: Route) => boolean): void {
    const upper = this.routes.map((route) => (isAllowed(route) ? this.#highs.infinity : 0));
    this.#model.changeColsBounds(this.#columns, new Float64Array(upper.length), upper);
  }

  /** The optimum if patients may be split, with the dual prices of the groups and the tolls of the pools. */
  relax(): { value: number; worth: Float64Array; tolls: Float64Array } | undefined {
    if (!this.#run()) return undefined;
    const { rowDual } = this.#model.getSolution();
    const { groups, pools } = this.#problem;
    const tolls = rowDual
      .slice(groups.length, groups.length + pools.length)
      .map((dual) => Math.max(0, -dual));
    return { value: this.#model.getObjectiveValue(), worth: rowDual.slice(0, groups.length), tolls };
  }

  /** The best whole routing, or one that costs less than `margin` more. */
  solve(margin: number): Routing | undefined {
    const model = this.#model;
    const { from } = this.#columns;
    const bounds = new Map<number, [number, number]>();
    let best: { counts: Float64Array; value: number } | undefined;
    let nodes = 0;
    const isBeaten = (bound: number) => best !== undefined && bound > best.value - margin;

    const branch = (bound: number) => {
      if (isBeaten(bound) || ++nodes > OWN_NODES || !this.#run()) return;
      const value = model.getObjectiveValue();
      if (isBeaten(value)) return;
      const counts = model.getSolution().colValue.slice(from);
      let [split, largest] = [-1, WHOLE];
      for (const [r, count] of counts.entries()) {
        if (count % 1 > largest && count % 1 < 1 - WHOLE) [split, largest] = [r, count % 1];
      }
      if (split < 0) {
        best = { counts, value };
        return;
      }
      const [lower, upper] = bounds.get(split) ?? [0, this.#highs.infinity];
      const restrict = (least: number, most: number) => {
        bounds.set(split, [least, most]);
        model.changeColBounds(from + split, least, most);
      };
      restrict(Math.ceil(counts[split]!), upper);
      branch(value);
      restrict(lower, Math.floor(counts[split]!));
      branch(value);
      restrict(lower, upper);
    };
    branch(-Infinity);

    // Real-day prices are estimates that differ by a hair, so a long search for the last hair is not worth it.
    const settles = best !== undefined && this.#problem.prices.personal;
    if (nodes > OWN_NODES && settles) this.exact = false;
    const counts = (nodes > OWN_NODES && !settles ? this.#solveByHighs(margin) : undefined) ?? best?.counts;
    return (
      counts &&
      this.routes.flatMap((route, r) => new Array<Route>(Math.abs(Math.round(counts[r]!))).fill(route))
    );
  }

  [Symbol.dispose](): void {
    this.#model.dispose();
  }

  get #columns() {
    const from = this.#problem.groups.length;
    return { kind: 'range', from, to: from + this.routes.length - 1 } as const;
  }

  #solveByHighs(margin: number): Float64Array | undefined {
    const model = this.#model;
    const { modelStatus, variableType } = this.#highs.constants;
    model.changeColsIntegrality(this.#columns, new Int32Array(this.routes.length).fill(variableType.integer));
    model.options.set({ presolve: 'on', mip_abs_gap: Math.min(margin, 1e20) });
    model.options.set('time_limit', model.getRunTime() + HIGHS_SECONDS);
    const status = model.run().modelStatus;
    const settled = status === modelStatus.optimal || status === modelStatus.infeasible;
    this.exact &&= settled;
    const found = status !== modelStatus.infeasible && Math.abs(model.getObjectiveValue()) < 1e20;
    const counts = found ? model.getSolution().colValue.slice(this.#columns.from) : undefined;
    model.options.set({ presolve: 'off', time_limit: Number.MAX_VALUE });
    model.clearIntegrality();
    return counts;
  }

  #run(): boolean {
    const { modelStatus } = this.#highs.constants;
    const status = this.#model.run().modelStatus;
    if (status === modelStatus.optimal) return true;
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) return false;
    throw new Error(`HiGHS ended a day plan with status ${status}`);
  }
}

export const priceOf = (routing: Routing): number => sum(routing.map(({ price }) => price));
