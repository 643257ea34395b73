import { sum } from '../clinic/index.ts';
import type { Highs } from '../highs/index.ts';
import { Packing, priceOf, TOLERANCE } from './packing.ts';
import { type Problem, type Route, type Routing, waitOf } from './problem.ts';
import type { Cheapest } from './search.ts';
import { NP } from './staff.ts';

/** How a route scores on the goals that come after the price. */
function scoreOf({ groups, situation }: Problem, { group, stops }: Route) {
  const { patient, promised } = groups[group]!;
  const { opens, slotMinutes } = situation.clinic;
  const steps = [...patient.fixed, ...stops.map(({ place, end }) => ({ start: place, end }))];
  const had = patient.previous?.seats.filter(({ person }) => patient.todo.includes(person.team));
  const changed = had ? stops.filter((pool) => !promised.includes(pool)) : [];
  const wait = waitOf(steps);
  const end = steps.at(-1)?.end ?? opens;
  const retimed = changed.filter((pool) => !had?.some(({ place }) => place === pool.place));
  const talkMoves = retimed.some(({ person }) => person.team === NP);
  return {
    moved: had && (changed.length > 0 || had.length !== stops.length) ? 1 : 0,
    wait,
    end,
    // Keep the time of the talk, share out the waiting, and be early.
    preference:
      (talkMoves ? 1000 : 0) + retimed.length / 4 + (wait / slotMinutes) ** 2 + (end - opens) / slotMinutes,
  };
}

/**
 * Of the cheapest routings, one that moves the fewest patients, then has the shortest longest wait, and then
 * the earliest finish. The last two are bisected, but not below what is `reached` by patients who are settled.
 */
export function breakTies(
  highs: Highs,
  problem: Problem,
  { routing, routes, isFull, tight }: Cheapest,
  reached: { wait: number; end: number },
): Routing {
  const scores = new Map(routes.map((route) => [route, scoreOf(problem, route)]));
  const score = (route: Route) => scores.get(route)!;
  using packing = new Packing(highs, problem, isFull);
  packing.add(routes);
  if (!tight) packing.limit(({ price }) => price, priceOf(routing) + TOLERANCE);

  let best = routing;
  const moved = (route: Route) => score(route).moved;
  if (routes.some(moved)) {
    packing.minimise(moved);
    best = packing.solve(0.99) ?? best;
    packing.limit(moved, sum(best.map(moved)));
  }
  packing.minimise((route) => score(route).preference);
  best = packing.solve(Infinity) ?? best;

  const limits = { wait: Infinity, end: Infinity };
  for (const goal of ['wait', 'end'] as const) {
    const attained = () => Math.max(reached[goal], ...best.map((route) => score(route)[goal]));
    const values = new Set([reached[goal], ...routes.map((route) => score(route)[goal])]);
    let open = [...values].filter((value) => value >= reached[goal]).sort((a, b) => a - b);
    // The routing at hand is mostly the best, so the first trial is the next value down.
    for (let first = true; ; first = false) {
      open = open.filter((value) => value < attained());
      const trial = open.at(first ? -1 : Math.floor(open.length / 2));
      if (trial === undefined) break;
      const within = { ...limits, [goal]: trial };
      packing.only((route) => score(route).wait <= within.wait && score(route).end <= within.end);
      const found = packing.solve(Infinity);
      if (found) best = found;
      else open = open.filter((value) => value > trial);
    }
    limits[goal] = attained();
  }
  return best;
}
