import { type Highs, loadHighs, type ModelData } from '../highs/index.ts';
import { isWithin, type Limits, type Problem, priceOf, type Router, type Routing } from './problem.ts';

const TOLERANCE = 1e-6;
const PRICE_ROW = 0;

/**
 * A column per route. Rows: the total price, each group's size, the NP places of each slot, and each
 * discipline's places in each slot.
 */
function programOf(highs: Highs, { groups, routes, npPlaces, clinicianPlaces }: Problem): ModelData {
  const rowLower = [-highs.infinity];
  const rowUpper = [highs.infinity];
  const addRow = (lower: number, upper: number) => {
    rowLower.push(lower);
    return rowUpper.push(upper) - 1;
  };
  const groupRows = groups.map(({ members }) => addRow(members.length, members.length));
  const npRows = npPlaces.map((places) => addRow(0, places));
  const clinicianRows = new Map(
    [...clinicianPlaces].map(([name, slots]) => [name, slots.map((places) => addRow(0, places))]),
  );

  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const addEntry = (row: number, value = 1) => {
    indices.push(row);
    values.push(value);
  };
  for (const { group, npSlot, clinicianSlot, price } of routes) {
    const { discipline, needsNp } = groups[group]!;
    if (price !== 0) addEntry(PRICE_ROW, price);
    addEntry(groupRows[group]!);
    if (needsNp) addEntry(npRows[npSlot]!);
    addEntry(clinicianRows.get(discipline)![clinicianSlot]!);
    starts.push(indices.length);
  }
  const size = { numCols: routes.length, numRows: rowUpper.length };
  return {
    ...size,
    colCost: routes.map(({ price }) => price),
    colLower: new Float64Array(routes.length),
    colUpper: routes.map(({ capacity }) => capacity),
    rowLower,
    rowUpper,
    matrix: { format: 'csc', ...size, starts, indices, values },
  };
}

/**
 * Routes patients with an integer program, for days on which patients of one discipline differ in the
 * slots that they may take. The linear relaxation is nearly always whole, and restarts from its last basis,
 * so branching is the exception.
 */
export async function highsRouter(problem: Problem): Promise<Router> {
  const { routes } = problem;
  const highs = await loadHighs();
  const { modelStatus, variableType } = highs.constants;
  const model = highs.createModel(programOf(highs, problem));
  model.options.set({ output_flag: false, presolve: 'off', mip_rel_gap: 0, mip_abs_gap: 0.5 });
  const everyRoute = { kind: 'range', from: 0, to: routes.length - 1 } as const;

  function run(): Routing | undefined {
    const status = model.run().modelStatus;
    if (status === modelStatus.optimal) return Array.from(model.getSolution().colValue);
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) return undefined;
    throw new Error(`HiGHS ended a day plan with status ${status}`);
  }

  function solve(limits: Limits, ceiling: number): Routing | undefined {
    const capacities = routes.map((route) => (isWithin(route, limits) ? route.capacity : 0));
    model.changeColsBounds(everyRoute, new Float64Array(routes.length), capacities);
    let counts = run();
    if (!counts || priceOf(problem, counts) > ceiling + 0.01) return undefined;
    if (counts.some((count) => Math.abs(count - Math.round(count)) > TOLERANCE)) {
      model.changeColsIntegrality(everyRoute, new Int32Array(routes.length).fill(variableType.integer));
      model.options.set('presolve', 'on');
      counts = run();
      model.options.set('presolve', 'off');
      model.clearIntegrality();
    }
    const routing = counts?.map(Math.round);
    return routing && priceOf(problem, routing) <= ceiling ? routing : undefined;
  }

  return {
    cheapest: (limits, ceiling) => (routes.length === 0 ? undefined : solve(limits, ceiling)),
    preferred(limits, price) {
      model.changeRowBounds(PRICE_ROW, -highs.infinity, price);
      model.changeColsCost(
        everyRoute,
        routes.map(({ preference }) => preference),
      );
      return solve(limits, price)!;
    },
    [Symbol.dispose]: () => model.dispose(),
  };
}
