import { sum } from '../clinic/counts.ts';
import type { Model } from '../clinic/model.ts';
import { binomial, type ScenarioSet } from '../scenarios/index.ts';

/** Per discipline, the probability of each number of patients. It may cover only part of the scenarios. */
export type Marginals = Float64Array[];

function emptyMarginals({ disciplines, demand }: Model): Marginals {
  return disciplines.map(() => new Float64Array(demand.at(-1)!.patients + 1));
}

export function marginalsIn(
  model: Model,
  { size, disciplines, patients, probabilities }: ScenarioSet,
): Marginals {
  const marginals = emptyMarginals(model);
  for (const [s, mass] of marginals.entries()) {
    for (let i = 0; i < size; i++) mass[patients[i * disciplines + s]!]! += probabilities[i]!;
  }
  return marginals;
}

/** Over all scenarios, however many there are. */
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

/** The cost of a discipline's patients who are still queueing when its last slot ends. */
export function overtimeCost({ disciplines, weights }: Model, s: number, patients: number): number {
  const staying = disciplines[s]!.overtimeClinicians;
  const rounds = Math.ceil(patients / staying);
  const waits = rounds * patients - (staying * rounds * (rounds - 1)) / 2;
  return (weights.overtime + weights.idle) * patients + weights.waiting * waits;
}

/**
 * What it costs that a discipline has more patients than held places: they go into overtime wherever
 * the places lie. This is a lower bound on the flow's cost, convex in each discipline's total.
 */
export class Overflow {
  private readonly costs: Float64Array[];

  constructor(model: Model, marginals: Marginals) {
    this.costs = marginals.map((mass, s) => {
      const overtime = mass.map((_, patients) => overtimeCost(model, s, patients));
      const costs = new Float64Array(mass.length);
      for (let total = 0; total < mass.length; total++) {
        for (let count = total + 1; count < mass.length; count++) {
          costs[total]! += mass[count]! * overtime[count - total]!;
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
