import { sum } from '../clinic/counts.ts';
import type { GridModel } from '../model/grid-model.ts';
import { bestTotals, type Marginals, marginalsOf, Overflow } from './overflow.ts';
import { type Cumulative, meanDemand } from './places.ts';
import { evenSpread } from './region.ts';

export interface Start {
  /** A fractional blueprint that is close to the best. */
  centre: Cumulative;
  /** A proven lower bound: the least cost if the times of held places did not matter. */
  bound: number;
  marginals: Marginals;
  overflow: Overflow;
}

/** What can be said of a clinic in closed form, before any scenario is planned. */
export function startOf(model: GridModel): Start {
  const marginals = marginalsOf(model);
  const overflow = new Overflow(model, marginals);
  const totals = bestTotals(model, overflow);
  const spare = model.disciplines.map(
    (own, s) => own.alwaysIdle + own.walkInSteps * (totals[s]! - own.share * meanDemand(model)),
  );
  const idle = model.weights.idle * sum(spare);
  const bound = Math.max(0, idle + sum(totals.map((total, s) => overflow.cost(s, total))));
  return { centre: evenSpread(model, totals), bound, marginals, overflow };
}
