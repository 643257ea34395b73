import type { Control } from './control.ts';
import type { Master } from './master.ts';
import type { Objective } from './objective.ts';
import { type Cumulative, toPlaces } from './places.ts';
import { BENDERS } from './tuning.ts';

/** The search for the cheapest fractional blueprint in a region. */
export interface Relaxation {
  /** No blueprint in the region costs less. */
  bound: number;
  /** The cheapest point so far, and its cost. */
  centre: Cumulative;
  cost: number;
}

/**
 * The L-shaped method (Van Slyke and Wets, 1969), which is Benders' decomposition (1962) for two-stage stochastic
 * programs. It raises a relaxation's bound for as long as it is run, and yields the master's answers. Those swing
 * between far corners, so each cut is taken only part of the way there from the centre: the in-out rule of
 * Ben-Ameur and Neto (2007).
 */
export function* addCuts(
  relaxation: Relaxation,
  objective: Objective,
  master: Master,
  control: Control,
): Generator<Cumulative> {
  const { shortest, longest, factor } = BENDERS.step;
  let step: number = shortest;
  /** The part of the centre's cost that is buffers. */
  let buffers: number | undefined;
  for (;;) {
    const lowest = master.solve(control.secondsLeft());
    if (!lowest) return;
    relaxation.bound = Math.max(relaxation.bound, lowest.bound);
    yield lowest.point;
    if (lowest.bound === Infinity) return;
    const slack = 0.3 * Math.min(0.01 * lowest.bound, relaxation.cost - lowest.bound);
    if (master.recall(lowest) > lowest.bound + Math.max(0, slack)) continue;

    if (buffers === undefined && !objective.model.plain) {
      const near = master.solveNear(relaxation.centre, control.secondsLeft());
      if (!near || near.bound === Infinity) return;
      relaxation.centre = near.point;
      relaxation.cost = Infinity;
      buffers = near.buffers;
    }
    buffers ??= lowest.buffers;
    const reach = relaxation.cost === Infinity ? 0 : step;
    const point = relaxation.centre.map((value, i) => value + reach * (lowest.point[i]! - value));
    const ownBuffers: number = buffers + reach * (lowest.buffers - buffers);
    const cut = objective.cut(toPlaces(objective.model, point));
    master.add(cut.parts);
    const improved = cut.cost + ownBuffers < relaxation.cost;
    step = improved ? Math.min(longest, step * factor) : Math.max(shortest, step / factor);
    if (improved) {
      relaxation.centre = point;
      relaxation.cost = cut.cost + ownBuffers;
      buffers = ownBuffers;
    }
  }
}
