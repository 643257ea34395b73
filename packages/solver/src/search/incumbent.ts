import { sum } from '../clinic/counts.ts';
import type { Model } from '../clinic/model.ts';
import type { Objective } from './objective.ts';
import type { Places } from './places.ts';

/** Costs this close, in relative terms, are equal: the linear programs are no more accurate. */
export const TOLERANCE = 1e-7;

/** What is below this costs less than `cost` by more than the tolerance, and than rounding in a day's sums. */
export function clearlyBelow({ weights, nursePractitioners }: Model, cost: number): number {
  const rounding = 1e-14 * Math.max(...Object.values(weights)) * Math.max(1, sum(nursePractitioners));
  return cost * (1 - TOLERANCE) - rounding;
}

/** Where a solve stands: the best blueprint so far, and a cost that no blueprint gets below. */
export class Incumbent {
  places: Places;
  cost: number;
  /** A region whose bound reaches this holds no better blueprint. */
  cutoff: number;
  private bestBound = 0;
  private readonly objective: Objective;

  constructor(objective: Objective, places: Places) {
    this.objective = objective;
    this.places = places;
    this.cost = objective.cost(places);
    this.cutoff = clearlyBelow(objective.model, this.cost);
  }

  get bound(): number {
    return this.bestBound >= this.cutoff ? this.cost : this.bestBound;
  }

  get gap(): number {
    return this.bound === this.cost ? 0 : 1 - this.bound / this.cost;
  }

  /** Keeps a blueprint if it is the best so far, and gives its cost. */
  offer(places: Places, cost = this.objective.cost(places)): number {
    if (cost < this.cutoff) {
      this.places = places.slice();
      this.cost = cost;
      this.cutoff = clearlyBelow(this.objective.model, cost);
    }
    return cost;
  }

  raiseBound(bound: number): void {
    this.bestBound = Math.max(this.bestBound, bound);
  }
}
