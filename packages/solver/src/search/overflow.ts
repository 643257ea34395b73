import { sum } from '../clinic/counts.ts';
import type { Model } from '../clinic/model.ts';
import { kindsPerDiscipline } from '../day/day-costs.ts';
import { type GridModel, missCost } from '../model/grid-model.ts';
import type { ScenarioSet } from '../scenarios/index.ts';
import { binomial } from '../statistics/binomial.ts';

/** Per discipline, the probability of each number of patients. It may cover only part of the scenarios. */
export type Marginals = Float64Array[];

function emptyMarginals({ disciplines, demand }: Model): Marginals {
  return disciplines.map(() => new Float64Array(demand.at(-1)!.patients + 1));
}

export function marginalsIn(
  model: GridModel,
  { size, disciplines: width, patients, probabilities }: ScenarioSet,
): Marginals {
  const marginals = emptyMarginals(model);
  for (const [s, kinds] of kindsPerDiscipline(model).entries()) {
    for (let i = 0; i < size; i++) {
      let count = 0;
      for (const kind of kinds) count += patients[i * width + kind]!;
      marginals[s]![count]! += probabilities[i]!;
    }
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

/** The least cost of a discipline's patients who find no held place. In the paper's model, of those who queue at closing. */
export function overtimeCost(model: GridModel, s: number, patients: number): number {
  const { overtimeClinicians: staying, walkInSteps } = model.disciplines[s]!;
  let cost = missCost(model, s) * patients;
  // Someone with several specialists may be with another in the meantime.
  if (staying === 0 || model.several) return cost;
  const lastReady = model.plain
    ? model.slots - 1
    : model.nursePractitioners.findLastIndex((places) => places > 0);
  for (let left = patients, start = model.slots; left > 0; left -= staying, start += walkInSteps) {
    cost += model.weights.waiting * Math.min(left, staying) * Math.max(0, start - lastReady);
  }
  return cost;
}

/**
 * What it costs that a discipline has more patients than held places: they go into overtime wherever
 * the places lie. This is a lower bound on the flow's cost, convex in each discipline's total.
 */
export class Overflow {
  private readonly costs: Float64Array[];

  constructor(model: GridModel, marginals: Marginals) {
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
export function bestTotals({ disciplines, weights }: GridModel, overflow: Overflow): number[] {
  return disciplines.map(({ minHeld, maxTotalHeld, walkInSteps }, s) => {
    let total = sum(minHeld);
    while (total < maxTotalHeld && weights.idle * walkInSteps + overflow.slope(s, total) < 0) total++;
    return total;
  });
}
