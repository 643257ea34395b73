import type { Model } from '../clinic/model.ts';
import { Network } from '../flow/network.ts';
import { type ScenarioSet, selection } from '../scenarios/index.ts';
import type { Effort } from './effort.ts';
import { emptyMarginals, Overflow } from './overflow.ts';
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
 * The expected cost of held places over a set of scenarios, which is convex in them. The least likely
 * scenarios, up to `tailMass` in all, may be charged their overflow only: that is a lower bound, at a
 * fraction of the work.
 */
export class Objective {
  readonly model: Model;
  /** The scenarios that are planned in full. */
  readonly head: ScenarioSet;
  readonly tail: Overflow;
  readonly meanPatients: number;
  private readonly effort: Effort;
  private readonly network: Network;
  private readonly costUnit: number;
  private readonly lastPrices: Float64Array;

  constructor(model: Model, scenarios: ScenarioSet, effort: Effort, tailMass = 0) {
    const { size, disciplines, patients, probabilities } = scenarios;
    const least = leastKept(probabilities, tailMass);
    const marginals = emptyMarginals(model);
    const kept: number[] = [];
    let meanPatients = 0;
    for (let i = 0; i < size; i++) {
      const probability = probabilities[i]!;
      if (probability >= least) kept.push(i);
      for (let s = 0; s < disciplines; s++) {
        const count = patients[i * disciplines + s]!;
        meanPatients += probability * count;
        if (probability < least) marginals[s]![count]! += probability;
      }
    }
    const { overtime, waiting, idle } = model.weights;
    this.model = model;
    this.effort = effort;
    this.meanPatients = meanPatients;
    this.head = kept.length === size ? scenarios : selection(scenarios, kept);
    this.tail = new Overflow(model, marginals);
    this.costUnit = Math.max(overtime + idle, waiting) / COST_STEPS;
    this.network = new Network(model, {
      waiting: Math.floor(waiting / this.costUnit),
      overtime: Math.floor((overtime + idle) / this.costUnit),
      places: new Float64Array(disciplines * model.slots),
    });
    this.lastPrices = this.network.prices.slice();
  }

  /** The cost of `places`. If `slope` is given, it is filled with a subgradient there. */
  cost(places: Places, slope?: Float64Array): number {
    const { model, network, tail } = this;
    const flowCost = this.walk(places, slope?.fill(0));
    let cost = flowCost * this.costUnit - model.weights.idle * this.meanPatients;
    for (let s = 0; s < model.disciplines.length; s++) {
      const total = totalOf(model, places, s);
      cost += model.weights.idle * total + tail.cost(s, total);
      if (!slope) continue;
      const perPlace = model.weights.idle + tail.slope(s, total);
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
    const { size, disciplines, patients, probabilities } = this.head;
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

/** The least probability of the scenarios that are left once the unlikeliest `tailMass` is taken away. */
function leastKept(probabilities: Float64Array, tailMass: number): number {
  if (tailMass === 0) return 0;
  let mass = 0;
  for (const probability of probabilities.toSorted()) {
    mass += probability;
    if (mass > tailMass) return probability;
  }
  return 0;
}
