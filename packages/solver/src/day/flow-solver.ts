import type { Held } from '../clinic/model.ts';
import { Network } from '../flow/network.ts';
import type { ArcCosts, Offer } from '../flow/offers.ts';
import { type GridModel, missCost } from '../model/grid-model.ts';
import { emptySet, type ScenarioSet } from '../scenarios/scenario-set.ts';
import { scramble } from '../statistics/scramble.ts';
import type { DaySolver, Itinerary } from './day-solver.ts';

/** No cycle in the network saves this many steps of waiting. */
const MOST_WAITS = 2000;

/**
 * Costs under which the best flow is unique, and is also best under the clinic's weights.
 *
 * In the paper's model a simple cycle changes overtime by at most one patient, so all that matters of the weights
 * is how many whole waits an overtime patient is worth. Half a wait more settles ties for less overtime, also when a
 * weight is 0. With unequal lengths a far smaller surcharge does that. Flows that are still equal differ only in
 * who takes which place, and a fixed, tiny cost per place decides between them.
 */
function tieBreakingCosts(model: GridModel): ArcCosts {
  const { weights, slots, disciplines, plain } = model;
  const places = new Float64Array(disciplines.length * slots);
  for (let place = 0; place < places.length; place++)
    places[place] = scramble(place + 1) >>> (plain ? 7 : 24);
  if (plain) {
    const waits = Math.min(MOST_WAITS, Math.floor(missCost(model, 0) / weights.waiting + 1e-9));
    return { waiting: 2 ** 31, miss: disciplines.map(() => (waits + 0.5) * 2 ** 31), places };
  }
  const wait = Math.max(weights.waiting, (weights.overtime + weights.idle) / MOST_WAITS) || 1;
  const miss = disciplines.map(
    ({ walkInSteps }, s) => Math.round((missCost(model, s) / wait) * 2 ** 28) + walkInSteps * 2 ** 13,
  );
  return { waiting: 2 ** 28, miss, places };
}

/**
 * The day after the board, with one specialist per patient. Of the plans of least cost it gives one with the least
 * overtime and then the least waiting, and always the same one, whatever it planned before.
 */
export class FlowSolver implements DaySolver {
  readonly missed: Float64Array;
  readonly waiting: Float64Array;

  private readonly network: Network;
  /** The last scenario. */
  private readonly day: ScenarioSet;

  constructor(model: GridModel, held: Held) {
    const { slots } = model;
    const count = held.length;
    this.network = new Network(model, tieBreakingCosts(model));
    this.network.hold(held.flat());
    this.missed = new Float64Array(count);
    this.waiting = new Float64Array(count);
    this.day = emptySet(1, count);
    this.day.probabilities[0] = 1;
    // Disciplines take turns to go first, so that the order in which they are listed favours none.
    const turn = ({ discipline, start }: Offer) =>
      start < slots ? (discipline + count - ((slots - 1 - start) % count)) % count : discipline;
    this.network.rank((a, b) => b.start - a.start || turn(a) - turn(b));
  }

  route(patients: ArrayLike<number>, offset: number): void {
    const { day, missed, waiting } = this;
    for (let s = 0; s < missed.length; s++) day.patients[s] = patients[offset + s]!;
    const means = this.network.means(day);
    for (let s = 0; s < missed.length; s++) {
      missed[s] = means[3 * s + 1]!;
      waiting[s] = means[3 * s + 2]!;
    }
  }

  /** As `DayCosts.means`, without leaving the kernel between scenarios. */
  means(set: ScenarioSet): Float64Array {
    return this.network.means(set).slice(0, 3 * this.missed.length);
  }

  itineraries(): Itinerary[] {
    return this.network.visits(this.day).map(({ offer: { discipline, start }, ready }) => ({
      pathway: discipline,
      ready,
      stops: [{ discipline, start }],
    }));
  }
}
