import { sum } from '../clinic/counts.ts';
import type { Model } from '../clinic/model.ts';
import { Network } from '../flow/network.ts';
import type { ScenarioSet } from '../scenarios/index.ts';
import type { Effort } from './effort.ts';
import { type Marginals, marginalsIn, Overflow } from './overflow.ts';
import { type Places, totalOf } from './places.ts';

/** A plane that no blueprint's cost lies below: `cost(places) >= intercept + slope · places`. */
export interface Cut {
  intercept: number;
  slope: Float64Array;
}

export function heightOf({ intercept, slope }: Cut, point: Float64Array): number {
  let height = intercept;
  for (let i = 0; i < point.length; i++) height += slope[i]! * point[i]!;
  return height;
}

/** Arc costs are whole numbers, the largest weight this many. They round down, which keeps bounds valid. */
const COST_STEPS = 2 ** 36;

/**
 * The expected cost of held places over a set of scenarios, which is convex in them.
 *
 * Given the marginals of all scenarios, the set may be a part of them: what it leaves out is then charged
 * its overflow. For the likeliest scenarios that gives a close lower bound. For a sample it gives an estimate
 * with little noise, since overflow is most of the cost.
 */
export class Objective {
  readonly model: Model;
  private readonly scenarios: ScenarioSet;
  private readonly leftOut: Overflow;
  private readonly meanPatients: number;
  private readonly effort: Effort;
  private readonly network: Network;
  private readonly costUnit: number;
  private readonly lastPrices: Float64Array;

  constructor(model: Model, scenarios: ScenarioSet, effort: Effort, whole?: Marginals) {
    const own = marginalsIn(model, scenarios);
    const all = whole ?? own;
    const { overtime, waiting, idle } = model.weights;
    this.model = model;
    this.effort = effort;
    this.scenarios = scenarios;
    this.meanPatients = sum(
      all.map((mass) => mass.reduce((mean, chance, count) => mean + chance * count, 0)),
    );
    this.leftOut = new Overflow(
      model,
      all.map((mass, s) => mass.map((chance, count) => chance - own[s]![count]!)),
    );
    this.costUnit = Math.max(overtime + idle, waiting) / COST_STEPS;
    this.network = new Network(model, {
      waiting: Math.floor(waiting / this.costUnit),
      overtime: Math.floor((overtime + idle) / this.costUnit),
      places: new Float64Array(scenarios.disciplines * model.slots),
    });
    this.lastPrices = this.network.prices.slice();
  }

  /** The cost of `places`. If `slope` is given, it is filled with a subgradient there. */
  cost(places: Places, slope?: Float64Array): number {
    const { model, network, leftOut } = this;
    const flowCost = this.walk(places, slope?.fill(0));
    let cost = flowCost * this.costUnit - model.weights.idle * this.meanPatients;
    for (let s = 0; s < model.disciplines.length; s++) {
      const total = totalOf(model, places, s);
      cost += model.weights.idle * total + leftOut.cost(s, total);
      if (!slope) continue;
      const perPlace = model.weights.idle + leftOut.slope(s, total);
      for (let i = s * model.slots; i < (s + 1) * model.slots; i++) {
        slope[i] = perPlace + slope[i]! * this.costUnit;
      }
    }
    this.effort.work += network.work;
    network.work = 0;
    return cost;
  }

  /** The cost of `places`, and the cut that touches it there. */
  cut(places: Places): Cut & { cost: number } {
    const slope = new Float64Array(places.length);
    const cost = this.cost(places, slope);
    return { cost, slope, intercept: cost - heightOf({ intercept: 0, slope }, places) };
  }

  private walk(places: Places, slope: Float64Array | undefined): number {
    const { network, lastPrices } = this;
    const { size, disciplines, patients, probabilities } = this.scenarios;
    let cost = 0;
    let repricings = -1;
    let massAtLastPrices = 0;
    network.hold(places);
    for (let i = 0; i < size; i++) {
      network.route(patients, i * disciplines);
      cost += probabilities[i]! * network.cost;
      if (!slope) continue;
      if (network.repricings !== repricings) {
        this.addSlope(slope, massAtLastPrices);
        for (let node = 0; node < lastPrices.length; node++) lastPrices[node] = network.prices[node]!;
        repricings = network.repricings;
        massAtLastPrices = 0;
      }
      massAtLastPrices += probabilities[i]!;
    }
    if (slope) this.addSlope(slope, massAtLastPrices);
    return cost;
  }

  /** One more place saves what its discipline's price exceeds its slot's by. */
  private addSlope(slope: Float64Array, mass: number): void {
    const { slots, disciplines } = this.model;
    const { lastPrices, network } = this;
    for (let s = 0; s < disciplines.length; s++) {
      const price = lastPrices[network.firstDiscipline + s]!;
      for (let t = 0; t < slots; t++) {
        const saving = price - lastPrices[t]!;
        slope[s * slots + t]! -= 0.5 * mass * (saving + Math.abs(saving));
      }
    }
    network.work += slope.length >> 4;
  }
}
