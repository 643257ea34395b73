import type { Control } from './control.ts';
import type { Master } from './master.ts';
import type { Objective } from './objective.ts';
import { type Cumulative, toPlaces } from './places.ts';

/** The search for the cheapest fractional blueprint in a region. */
export interface Relaxation {
  /** No blueprint in the region costs less. */
  bound: number;
  /** The cheapest point so far, and its cost. */
  centre: Cumulative;
  cost: number;
}

const STEP = { shortest: 0.03, longest: 0.5, factor: 1.5 };

/**
 * Raises a relaxation's bound by cutting planes for as long as it is run, and yields the master's answers.
 * Those swing between far corners, so each cut is taken only part of the way there from the centre.
 */
export function* addCuts(
  relaxation: Relaxation,
  objective: Objective,
  master: Master,
  control: Control,
): Generator<Cumulative> {
  let step = STEP.shortest;
  for (;;) {
    const lowest = master.solve(control.secondsLeft());
    if (!lowest) return;
    relaxation.bound = Math.max(relaxation.bound, lowest.bound);
    yield lowest.point;
    if (
      master.recall(lowest.point, lowest.bound) >
      lowest.bound + 0.3 * Math.min(0.01 * lowest.bound, relaxation.cost - lowest.bound)
    )
      continue;

    const reach = relaxation.cost === Infinity ? 0 : step;
    const point = relaxation.centre.map((value, i) => value + reach * (lowest.point[i]! - value));
    const cut = objective.cut(toPlaces(objective.model, point));
    master.add(cut);
    const improved = cut.cost < relaxation.cost;
    step = improved
      ? Math.min(STEP.longest, step * STEP.factor)
      : Math.max(STEP.shortest, step / STEP.factor);
    if (improved) {
      relaxation.centre = point;
      relaxation.cost = cut.cost;
    }
  }
}
