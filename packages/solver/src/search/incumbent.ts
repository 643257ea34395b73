import { sum } from '../clinic/counts.ts';
import { evaluateHeld } from '../day/index.ts';
import type { GridModel } from '../model/grid-model.ts';
import type { ScenarioSet } from '../scenarios/index.ts';
import { Buffers } from './buffers.ts';
import type { Effort } from './effort.ts';
import { Objective } from './objective.ts';
import { type Cumulative, type Places, unflatten } from './places.ts';
import { round } from './rounding.ts';

/** Costs this close, in relative terms, are equal: the linear programs are no more accurate. */
export const TOLERANCE = 1e-7;

/** What is below this costs less than `cost` by more than the tolerance, and than rounding in a day's sums. */
export function clearlyBelow({ weights, nursePractitioners }: GridModel, cost: number): number {
  const rounding = 1e-14 * Math.max(...Object.values(weights)) * Math.max(1, sum(nursePractitioners));
  return cost * (1 - TOLERANCE) - rounding;
}

/** Of planning one day with several specialists. */
const WORK_PER_DAY = 1000;

/** The best blueprint so far, and a cost that no blueprint gets below. */
export class Incumbent {
  places: Places;
  cost = Infinity;
  /** A region whose bound reaches this holds no better blueprint. */
  cutoff = Infinity;
  /** Over every scenario. */
  readonly objective: Objective;
  readonly buffers: Buffers;
  readonly effort: Effort;
  private readonly scenarios: ScenarioSet;
  private readonly rounded = new Set<string>();
  private bestBound = 0;

  constructor(model: GridModel, scenarios: ScenarioSet, effort: Effort, places: Places) {
    this.objective = new Objective(model, scenarios, effort);
    this.buffers = new Buffers(model, effort);
    this.scenarios = scenarios;
    this.effort = effort;
    this.places = places;
    this.offer(places);
  }

  get bound(): number {
    return this.bestBound >= this.cutoff ? this.cost : this.bestBound;
  }

  get gap(): number {
    return this.bound === this.cost ? 0 : 1 - this.bound / this.cost;
  }

  /** Keeps a blueprint if it fits and is the best so far. Pass its cost under `objective` if that is known. */
  offer(places: Places, known?: number): void {
    const { model } = this.objective;
    let cost = this.buffers.cost(places);
    if (cost + (known ?? 0) >= this.cutoff) return;
    if (model.several) {
      // The objective is a relaxation here, so the days are planned in whole numbers.
      cost = evaluateHeld(model, unflatten(model, places), { ...this.scenarios, sampled: false }).expected
        .cost;
      this.effort.work += WORK_PER_DAY * this.scenarios.size;
    } else cost += known ?? this.objective.cost(places);
    if (cost >= this.cutoff) return;
    this.places = places.slice();
    this.cost = cost;
    this.cutoff = clearlyBelow(model, cost);
  }

  /** Offers the nearest rounding of a fractional point, unless that has been offered before. */
  offerRounded(point: Cumulative): void {
    const places = round(this.objective.model, point, () => 0.5, 0);
    const key = places.join('');
    if (!this.rounded.has(key)) this.offer(places);
    if (this.rounded.add(key).size > 10_000) this.rounded.clear();
  }

  raiseBound(bound: number): void {
    this.bestBound = Math.max(this.bestBound, bound);
  }
}
