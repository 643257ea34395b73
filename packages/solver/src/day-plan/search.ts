import type { Highs } from '../highs/index.ts';
import { firstFit } from './first-fit.ts';
import { Packing, priceOf, TOLERANCE } from './packing.ts';
import { type Problem, problemOf, type Route, type Routing, type Supply } from './problem.ts';
import { Routes } from './routes.ts';
import type { Patient } from './situation.ts';

/** The routes that are listed at once, for all groups together, and at least for each. */
const ROUTES = { all: 30_000, each: 300 };
const REAL_DAY_ROUTES = { all: 1500, each: 60 };

const NO_PRICES = { minute: 0, leastPerMinute: 0, step: () => 0, link: () => 0, return: () => 0 };

/** The best routing, and what it takes to choose among others of the same price. */
export interface Cheapest {
  routing: Routing;
  /** All that a routing of this price can take. */
  routes: Route[];
  /** Whether a routing of this price uses all places of a pool. */
  isFull(pool: number): boolean;
  /** Whether all routings on those routes that fill those pools have this price. */
  tight: boolean;
  exact: boolean;
}

/** Column generation (Ford and Fulkerson, 1958): adds routes for as long as one improves the relaxation. */
function generate(packing: Packing, problem: Problem, finders: Routes[], keep: (route: Route) => Route) {
  for (;;) {
    const relaxed = packing.relax()!;
    const better = finders.flatMap((finder, g) => {
      finder.setTolls(relaxed.tolls);
      return finder.cheapest(relaxed.worth[g]! - TOLERANCE / 100, 3 + 2 * problem.groups[g]!.members.length);
    });
    if (packing.add(better.map(keep)) === 0) return relaxed;
  }
}

const findersOf = (problem: Problem) => problem.groups.map((_, g) => new Routes(problem, g));

/** Gives the packing routes with which everyone fits if patients may be split. False if there are none. */
function seed(packing: Packing, problem: Problem, finders: Routes[]): boolean {
  const { groups, prices } = problem;
  const visits = firstFit(
    problem,
    groups.flatMap(({ members }) => members),
  );
  if (visits) {
    packing.add(groups.flatMap(({ members }, g) => members.map((p) => finders[g]!.along(visits.get(p)!))));
    return true;
  }
  const priced = ({ group, stops }: Route) => finders[group]!.along(stops);
  const free = { ...problem, prices: { ...prices, ...NO_PRICES } };
  packing.allowGaps(true);
  packing.minimise(() => 0);
  if (generate(packing, problem, findersOf(free), priced).value > TOLERANCE) return false;
  packing.allowGaps(false);
  packing.minimise(({ price }) => price);
  return true;
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** Just under the least by which the prices of two routings can differ. */
function marginOf(routes: Route[]): number {
  if (!routes.every(({ price }) => Number.isInteger(price))) return TOLERANCE;
  return (
    Math.max(
      1,
      routes.reduce((all, { price }) => divisor(price, all), 0),
    ) - 0.01
  );
}

/**
 * The relaxation gives a lower bound, and each route a reduced cost. A routing within some gap of the bound
 * takes only routes whose reduced cost is within that gap, so only those are listed. The gap is mostly 0.
 */
export function cheapest(highs: Highs, problem: Problem): Cheapest | undefined {
  const finders = findersOf(problem);
  using packing = new Packing(highs, problem);
  if (!seed(packing, problem, finders)) return undefined;
  packing.add(
    finders.flatMap((finder, g) => finder.cheapest(Infinity, 3 + problem.groups[g]!.members.length)),
  );
  const { value, worth, tolls } = generate(packing, problem, finders, (route) => route);

  const { all, each } = problem.prices.personal ? REAL_DAY_ROUTES : ROUTES;
  const most = Math.max(each, Math.floor(all / finders.length));
  let complete = true;
  function bestWithin(gap: number): Routing | undefined {
    const lists = finders.map((finder, g) => finder.within(worth[g]! + gap + TOLERANCE, most));
    complete = lists.every(({ length }) => length < most);
    packing.add(lists.flat());
    return packing.solve(marginOf(packing.routes));
  }
  let routing = bestWithin(0);
  const gapOf = (found: Routing | undefined) => (found ? priceOf(found) - value : Infinity);
  if (gapOf(routing) > TOLERANCE) {
    const wider = bestWithin(gapOf(routing));
    if (gapOf(wider) < gapOf(routing)) routing = wider;
  }
  if (!routing) return undefined;

  const gap = Math.max(0, gapOf(routing)) + TOLERANCE;
  const reduced = ({ group, stops, price }: Route) =>
    stops.reduce((total, { index }) => total + tolls[index]!, price - worth[group]!);
  const tight = gap <= 2 * TOLERANCE;
  return {
    routing,
    routes: packing.routes.filter((route) => reduced(route) <= gap || routing.includes(route)),
    isFull: (pool) => tolls[pool]! > gap,
    tight,
    exact: tight || (complete && packing.exact),
  };
}

/** Whether each of the patients can have a place with everyone whom they still need. */
export function isFeasible(highs: Highs, supply: Supply, patients: Patient[]): boolean {
  if (firstFit(supply, patients)) return true;
  const problem = problemOf({ ...supply, prices: { ...supply.prices, ...NO_PRICES } }, patients);
  using packing = new Packing(highs, problem);
  if (!seed(packing, problem, findersOf(problem))) return false;
  return packing.solve(Infinity) !== undefined || cheapest(highs, problemOf(supply, patients)) !== undefined;
}
