import type { Held } from '../clinic/model.ts';
import { Network } from '../flow/network.ts';
import type { ArcCosts, Offer } from '../flow/offers.ts';
import { type GridModel, missCost, readySteps } from '../model/grid-model.ts';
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
  private readonly ready: number[];
  private readonly slots: number;
  /** The open offers, the latest first. */
  private readonly order: { index: number; offer: Offer }[];

  constructor(model: GridModel, held: Held) {
    const { slots } = model;
    const count = held.length;
    this.network = new Network(model, tieBreakingCosts(model));
    this.network.hold(held.flat());
    this.ready = readySteps(model);
    this.slots = slots;
    this.missed = new Float64Array(count);
    this.waiting = new Float64Array(count);
    // Disciplines take turns to go first, so that the order in which they are listed favours none.
    const turn = ({ discipline, start }: Offer) =>
      start < slots ? (discipline + count - ((slots - 1 - start) % count)) % count : discipline;
    this.order = this.network.open
      .map((offer, index) => ({ index, offer }))
      .sort((a, b) => b.offer.start - a.offer.start || turn(a.offer) - turn(b.offer));
  }

  route(patients: ArrayLike<number>, offset: number): void {
    this.network.route(patients, offset);
    this.matchNpPlaces();
  }

  itineraries(): Itinerary[] {
    const itineraries: Itinerary[] = [];
    this.matchNpPlaces(itineraries);
    return itineraries.reverse();
  }

  /** Patients see the NPs in the order in which they see their clinicians. */
  private matchNpPlaces(itineraries?: Itinerary[]): void {
    const { missed, waiting, order, ready, slots } = this;
    const { taken, seen } = this.network;
    for (let s = 0; s < missed.length; s++) missed[s] = waiting[s] = 0;
    let time = ready.length;
    let places = 0;
    for (let i = 0; i < order.length; i++) {
      for (let left = taken[order[i]!.index]!; left > 0; left--) {
        const { discipline, start, node } = order[i]!.offer;
        const isReturn = node === ready.length;
        if (start >= slots) missed[discipline]!++;
        if (!isReturn) {
          while (places === 0) places = seen[--time]! | 0;
          places--;
          waiting[discipline]! += start - ready[time]!;
        }
        itineraries?.push({
          pathway: discipline,
          ready: isReturn ? null : ready[time]!,
          stops: [{ discipline, start }],
        });
      }
    }
  }
}
