import { flowRouter, isFlow } from './flow-router.ts';
import { highsRouter } from './highs-router.ts';
import { type Limits, NO_LIMITS, type Problem, priceOf, type Router, type Routing } from './problem.ts';

const routerFor = async (problem: Problem): Promise<Router> =>
  isFlow(problem) ? flowRouter(problem) : highsRouter(problem);

export async function isFeasible(problem: Problem): Promise<boolean> {
  using router = await routerFor(problem);
  return router.cheapest(NO_LIMITS, Infinity) !== undefined;
}

/**
 * The routing of least price that has the shortest longest wait, and then the earliest finish.
 * Each of the two limits is bisected down as far as the price allows, but not below `reached`,
 * which the consultations that have begun already account for.
 */
export async function bestRouting(problem: Problem, reached: Limits): Promise<Routing> {
  using router = await routerFor(problem);
  const first = router.cheapest(NO_LIMITS, Infinity);
  if (!first) throw new Error('The admitted patients do not fit the day');

  const price = priceOf(problem, first);
  const limits = { ...NO_LIMITS };
  let best = first;
  for (const [goal, measure] of [
    ['longestWait', 'wait'],
    ['lastSlot', 'clinicianSlot'],
  ] as const) {
    const attained = () =>
      Math.max(
        reached[goal],
        ...problem.routes.filter((_, r) => best[r]! > 0).map((route) => route[measure]),
      );
    let low = reached[goal];
    while (low < attained()) {
      const trial = Math.floor((low + attained()) / 2);
      const routing = router.cheapest({ ...limits, [goal]: trial }, price);
      if (routing) best = routing;
      else low = trial + 1;
    }
    limits[goal] = attained();
  }
  return router.preferred(limits, price);
}
