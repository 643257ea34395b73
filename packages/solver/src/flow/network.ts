import { sum } from '../clinic/counts.ts';
import { type GridModel, readySteps } from '../model/grid-model.ts';
import type { ScenarioSet } from '../scenarios/scenario-set.ts';
import { flowKernel } from './kernel.ts';
import { KERNEL_LIMITS } from './kernel-limits.ts';
import { type ArcCosts, type Offer, offersOf } from './offers.ts';

/** One patient's consultation, and the step at which their NP place ends. Any will do for a return. */
export interface Visit {
  offer: Offer;
  ready: number | null;
}

/** The network that is in the kernel's memory. Another has to load itself, and starts with an empty day. */
let loaded: Network | undefined;

function overfull(): RangeError {
  loaded = undefined;
  return new RangeError('A scenario has more patients than NP places');
}

/**
 * One clinic day, with one specialist per patient, as a min-cost flow. There is a node for each time at which NP
 * places end. A patient flows from their discipline to the last such time before their consultation, back to the
 * time at which their own NP place ends, and on to the sink.
 *
 *     discipline -> time        the offers from that time up to the next, the cheapest first
 *     time -> the time before   unbounded, at the wait between them
 *     time -> sink              the NP places that end then
 *     discipline -> sink        returns, through a node of their own: some NP place is always left for them
 *
 * The flow stays optimal from one scenario to the next: only the patients who differ are rerouted. That is done in
 * `kernel/`. Held places may be multiples of 2^-16.
 */
export class Network {
  /** Nodes searched so far: a measure of effort that is the same on every machine. */
  work = 0;

  private readonly kernel = flowKernel();
  private readonly model: GridModel;
  private readonly waitingCost: number;
  private readonly ready: number[];
  private readonly offers: Offer[];
  private held: ArrayLike<number> = [];
  /** The offers that have places under the present blueprint, and their indexes in the order of `rank`. */
  private open: Offer[] = [];
  private ranked: number[] | undefined;

  constructor(model: GridModel, costs: ArcCosts) {
    const { MOST_TIMES, MOST_DISCIPLINES, MOST_OFFERS, MOST_PATIENTS } = KERNEL_LIMITS;
    this.model = model;
    this.waitingCost = costs.waiting;
    this.ready = readySteps(model);
    this.offers = offersOf(model, costs);
    if (
      Math.max(this.ready.length, model.slots) > MOST_TIMES ||
      model.disciplines.length > MOST_DISCIPLINES ||
      this.offers.length > MOST_OFFERS ||
      sum(model.nursePractitioners) > MOST_PATIENTS
    )
      throw new RangeError('The clinic is larger than the limits allow');
  }

  /** Empties the day and sets the held places, given at `s * slots + t`. */
  hold(held: ArrayLike<number>): void {
    this.held = held;
    this.open = this.offers.filter(({ place }) => place < 0 || held[place]! > 0);
    this.ranked = undefined;
    loaded = undefined;
  }

  /** Sets the order in which `means` and `visits` give the open offers their NP places, from the last place back. */
  rank(compare: (a: Offer, b: Offer) => number): void {
    const { open } = this;
    this.ranked = [...open.keys()].sort((a, b) => compare(open[a]!, open[b]!));
    loaded = undefined;
  }

  /**
   * The expected cost of the best flows, in the units of the arc costs. Also adds `scale` times its slope in the held
   * places to `slope`, if that is given. The slope leaves out the costs of `places`.
   */
  cost(set: ScenarioSet, slope?: Float64Array, scale = 1): number {
    const { kernel } = this;
    const { slots, disciplines } = this.model;
    const { savings, savingsRow } = kernel;
    let cost = 0;
    if (slope) savings.fill(0, 0, disciplines.length * savingsRow);
    this.walk(set, (days) => {
      cost += kernel.walkCosts(days, slope ? slots : 0);
      if (Number.isNaN(cost)) throw overfull();
    });
    for (let s = 0; slope && s < disciplines.length; s++) {
      for (let t = 0; t < slots; t++) slope[s * slots + t]! -= scale * savings[s * savingsRow + t]!;
    }
    return cost;
  }

  /**
   * For each discipline in turn, three means: its consultations, those that miss a held place, and the steps waited.
   * It needs whole places and a ranking. The result is overwritten by the next call on any network.
   */
  means(set: ScenarioSet): Float64Array {
    const { kernel, model } = this;
    kernel.means.fill(0, 0, 3 * model.disciplines.length);
    this.walk(set, (days) => {
      if (!kernel.walkMeasures(days, model.slots)) throw overfull();
    });
    return kernel.means;
  }

  /** The plan of a set's last day, in order of time. */
  visits(set: ScenarioSet): Visit[] {
    const { taken, readySums } = this.kernel;
    const plan: Visit[] = [];
    let matched = 0;
    this.means(set);
    for (const i of this.ranked!) {
      const offer = this.open[i]!;
      for (let left = taken[i]!; left > 0; left--) {
        if (offer.start === Infinity) plan.push({ offer, ready: null });
        else plan.push({ offer, ready: readySums[matched + 1]! - readySums[matched++]! });
      }
    }
    return plan.reverse();
  }

  private walk(
    { size, disciplines, patients, probabilities }: ScenarioSet,
    part: (days: number) => void,
  ): void {
    const { kernel } = this;
    if (loaded !== this) this.load();
    for (let from = 0; from < size; from += kernel.daysAtOnce) {
      const to = Math.min(size, from + kernel.daysAtOnce);
      const isWhole = to - from === probabilities.length;
      kernel.days.set(isWhole ? patients : patients.subarray(from * disciplines, to * disciplines));
      kernel.probabilities.set(isWhole ? probabilities : probabilities.subarray(from, to));
      part(to - from);
      this.work += kernel.takeWork();
    }
  }

  private load(): void {
    const { kernel, model, ready, open, held, ranked, waitingCost } = this;
    for (let time = 0; time < ready.length; time++) {
      kernel.readySteps[time] = ready[time]!;
      kernel.npPlaces[time] = model.nursePractitioners[ready[time]!]!;
      kernel.waitingCosts[time] = time > 0 ? waitingCost * (ready[time]! - ready[time - 1]!) : 0;
    }
    kernel.npPlaces[ready.length] = Infinity;
    for (let t = 0, time = -1; t < model.slots; t++) {
      while (ready[time + 1]! <= t) time++;
      kernel.stepNodes[t] = Math.max(0, time);
      kernel.stepCosts[t] = time < 0 ? Infinity : waitingCost * (t - ready[time]!);
    }
    for (let rank = 0; rank < open.length; rank++) {
      const i = ranked ? ranked[rank]! : rank;
      const { discipline, start, node, cost, place, capacity } = open[i]!;
      kernel.offerDisciplines[i] = discipline;
      kernel.offerNodes[i] = node;
      kernel.offerCosts[i] = cost;
      kernel.capacities[i] = place < 0 ? capacity : held[place]!;
      kernel.ranks[i] = rank;
      kernel.ranked[rank] = i;
      kernel.rankedStarts[rank] = start === Infinity ? model.slots : start;
    }
    kernel.start(ready.length, model.disciplines.length, open.length);
    loaded = this;
  }
}
