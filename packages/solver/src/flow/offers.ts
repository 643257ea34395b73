import { type GridModel, readySteps } from '../model/grid-model.ts';

/** Whole numbers, so that sums of them are exact and no rounding can make a negative cycle. */
export interface ArcCosts {
  /** Of one step. */
  waiting: number;
  /** Per discipline, of a consultation in overtime, or of a return where nobody stays late. */
  miss: number[];
  /** For taking a held place, at `s * slots + t`. Less than a step of waiting. */
  places: Float64Array;
}

/** Places of one discipline that start together: held ones, a round of overtime, or any number of returns. */
export interface Offer {
  discipline: number;
  /** Infinite for returns. */
  start: number;
  /** An index into `readySteps`: the last NP places whose patients can take it. One past the end for returns. */
  node: number;
  /** Of taking it from one of those NP places. */
  cost: number;
  /** For held places `s * slots + t`, and otherwise -1. */
  place: number;
  /** Unless it is a held place. */
  capacity: number;
}

/** All that a patient with one specialist could be offered, by discipline and then by time. */
export function offersOf(model: GridModel, costs: ArcCosts): Offer[] {
  const { slots, disciplines } = model;
  const ready = readySteps(model);
  const most = model.nursePractitioners.reduce((total, places) => total + places, 0);
  const offers: Offer[] = [];
  for (const [s, { overtimeClinicians, walkInSteps }] of disciplines.entries()) {
    let node = -1;
    const offer = (start: number, cost: number, place: number, capacity: number) => {
      while (ready[node + 1]! <= start) node++;
      if (node < 0) return;
      offers.push({
        discipline: s,
        start,
        node,
        cost: cost + costs.waiting * (start - ready[node]!),
        place,
        capacity,
      });
    };
    for (let t = 0; t < slots; t++) offer(t, costs.places[s * slots + t]!, s * slots + t, 0);
    const cost = costs.miss[s]!;
    if (overtimeClinicians === 0) {
      offers.push({
        discipline: s,
        start: Infinity,
        node: ready.length,
        cost,
        place: -1,
        capacity: Infinity,
      });
      continue;
    }
    for (let start = slots, left = most; left > 0; start += walkInSteps) {
      offer(start, cost, -1, overtimeClinicians);
      if (node === ready.length - 1) left -= overtimeClinicians;
    }
  }
  return offers;
}
