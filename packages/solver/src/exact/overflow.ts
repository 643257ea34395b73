import { sum } from '../clinic/counts.ts';
import type { Model } from '../clinic/model.ts';
import { binomial } from '../scenarios/index.ts';

/** Per discipline, the probability of each number of patients. It may cover only part of the scenarios. */
export type Marginals = Float64Array[];

export function emptyMarginals({ disciplines, demand }: Model): Marginals {
  return disciplines.map(() => new Float64Array(demand.at(-1)!.patients + 1));
}

export function marginalsOf(model: Model): Marginals {
  const marginals = emptyMarginals(model);
  for (const [s, { share }] of model.disciplines.entries()) {
    for (const { patients, probability } of model.demand) {
      const mass = binomial(patients, share);
      for (let count = 0; count <= patients; count++) marginals[s]![count]! += probability * mass[count]!;
    }
  }
  return marginals;
}

/**
 * What it costs that a discipline has more patients than held places: they go into overtime wherever
 * the places lie. This is a lower bound on the flow's cost, convex in each discipline's total.
 */
export class Overflow {
  private readonly costs: Float64Array[];

  constructor({ disciplines, weights }: Model, marginals: Marginals) {
    this.costs = marginals.map((mass, s) => {
      const staying = disciplines[s]!.overtimeClinicians;
      const costs = new Float64Array(mass.length);
      for (let total = 0; total < mass.length; total++) {
        let cost = 0;
        for (let extra = 1; total + extra < mass.length; extra++) {
          cost += weights.overtime + weights.idle + weights.waiting * Math.ceil(extra / staying);
          costs[total]! += mass[total + extra]! * cost;
        }
      }
      return costs;
    });
  }

  cost(s: number, total: number): number {
    const whole = Math.floor(total);
    return (this.costs[s]![whole] ?? 0) + (total - whole) * this.slope(s, total);
  }

  /** The change in cost from holding one place more. */
  slope(s: number, total: number): number {
    const whole = Math.floor(total);
    return (this.costs[s]![whole + 1] ?? 0) - (this.costs[s]![whole] ?? 0);
  }
}

/** How many places each discipline would hold if their times did not matter: a newsvendor's choice. */
export function bestTotals({ disciplines, weights }: Model, overflow: Overflow): number[] {
  return disciplines.map(({ minHeld, maxTotalHeld }, s) => {
    let total = sum(minHeld);
    while (total < maxTotalHeld && weights.idle + overflow.slope(s, total) < 0) total++;
    return total;
  });
}
