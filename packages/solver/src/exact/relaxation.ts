import type { Control } from '../solve/method.ts';
import type { Steps } from './effort.ts';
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

const SHORTEST_STEP = 0.05;

/**
 * Raises a relaxation's bound by cutting planes, for as long as it is run. Each cut is taken part of the
 * way from the centre to the master's answer, which on its own would swing between far corners.
 */
export function* addCuts(
  relaxation: Relaxation,
  objective: Objective,
  master: Master,
  control: Control,
): Steps {
  let step = SHORTEST_STEP;
  let point = relaxation.centre;
  for (;;) {
    const cut = objective.cut(toPlaces(objective.model, point));
    master.add(cut);
    if (cut.cost < relaxation.cost) {
      relaxation.centre = point;
      relaxation.cost = cut.cost;
      step = Math.min(0.5, step * 1.5);
    } else step = Math.max(SHORTEST_STEP, step / 1.5);
    const lowest = master.solve(control.secondsLeft());
    if (!lowest) return;
    relaxation.bound = Math.max(relaxation.bound, lowest.bound);
    master.recall(lowest.point, lowest.bound);
    point = relaxation.centre.map((value, i) => value + step * (lowest.point[i]! - value));
    yield;
  }
}
