import { sum } from '../clinic/counts.ts';
import type { Held, Model } from '../clinic/model.ts';
import { costOf } from '../model/cost.ts';
import { scramble } from '../scenarios/random.ts';
import { type ArcCosts, Network } from './network.ts';

const HALF_A_WAIT = 2 ** 30;
/** No cycle in the network saves this many waits. */
const MOST_WAITS = 2000;

/**
 * Costs under which the best flow is unique, and is also best under the clinic's weights.
 *
 * A simple cycle changes overtime by at most one patient, so all that matters of the weights is how many
 * whole waits an overtime patient is worth. Half a wait more settles ties for less overtime, also when a
 * weight is 0. Flows that are still equal differ only in who takes which place, and a fixed, tiny cost
 * per place decides between them.
 */
function tieBreakingCosts({ weights, slots, disciplines }: Model): ArcCosts {
  const overtime = weights.overtime + weights.idle;
  const waits = Math.min(MOST_WAITS, Math.floor(overtime / weights.waiting + 1e-9));
  const places = new Float64Array(disciplines.length * slots);
  for (let place = 0; place < places.length; place++) places[place] = scramble(place + 1) >>> 7;
  return { waiting: 2 * HALF_A_WAIT, overtime: (2 * waits + 1) * HALF_A_WAIT, places };
}

/**
 * The best day plan under one blueprint, for one scenario after another. Of the plans of least cost it
 * gives one with the least overtime and then the least waiting, and always the same one, whatever it
 * planned before. It is quickest when each scenario is like the last.
 */
export class DayFlow {
  /** Of the last plan, per discipline, in slots. */
  readonly overtime: Float64Array;
  readonly waiting: Float64Array;
  readonly idle: Float64Array;

  private readonly model: Model;
  private readonly network: Network;
  private readonly totalHeld: number[];
  private readonly sentAt: Int32Array;
  /** While NP places are handed out from the last to the first: the slot reached and its places left. */
  private npSlot = 0;
  private npPlaces = 0;

  constructor(model: Model, held: Held) {
    this.model = model;
    this.network = new Network(model, tieBreakingCosts(model));
    this.network.hold(held.flat());
    this.totalHeld = held.map(sum);
    this.overtime = this.network.overtime;
    this.waiting = new Float64Array(held.length);
    this.idle = new Float64Array(held.length);
    this.sentAt = new Int32Array(held.length * model.slots);
  }

  /**
   * Plans a day with `patients[offset + s]` patients for discipline `s`, and returns its cost.
   * They must not outnumber the NP places.
   */
  plan(patients: ArrayLike<number>, offset = 0): number {
    const { weights } = this.model;
    const { overtime, waiting, idle } = this;
    this.network.route(patients, offset);
    this.assignNursePractitioners();
    let cost = 0;
    for (let s = 0; s < idle.length; s++) {
      idle[s] = this.totalHeld[s]! - patients[offset + s]! + overtime[s]!;
      cost += costOf(weights, overtime[s]!, waiting[s]!, idle[s]!);
    }
    return cost;
  }

  /** `sent[s][t]` of the last plan: the patients for discipline `s` in NP slot `t`. */
  sent(): number[][] {
    const { slots, disciplines } = this.model;
    return disciplines.map((_, s) => Array.from(this.sentAt.subarray(s * slots, (s + 1) * slots)));
  }

  /**
   * Patients see the NPs in the order in which they see their clinicians. Within a slot the disciplines
   * take turns to go first, so that the order in which they are listed favours none.
   */
  private assignNursePractitioners(): void {
    const { slots, disciplines } = this.model;
    const { taken, overtime } = this.network;
    const count = disciplines.length;
    for (let place = 0; place < this.sentAt.length; place++) this.sentAt[place] = 0;
    this.npSlot = slots;
    this.npPlaces = 0;
    let rounds = 0;
    for (let s = 0; s < count; s++) {
      this.waiting[s] = 0;
      rounds = Math.max(rounds, Math.ceil(overtime[s]! / disciplines[s]!.overtimeClinicians) | 0);
    }
    let first = 0;
    for (let t = slots + rounds - 1; t >= slots; t--) {
      for (let s = 0; s < count; s++) {
        const staying = disciplines[s]!.overtimeClinicians;
        this.assign(s, t, Math.min(staying, overtime[s]! - (t - slots) * staying) | 0);
      }
    }
    for (let t = slots - 1; t >= 0; t--) {
      for (let turn = first; turn < first + count; turn++) {
        const s = turn < count ? turn : turn - count;
        this.assign(s, t, taken[s * slots + t]! | 0);
      }
      first = first + 1 < count ? first + 1 : 0;
    }
  }

  private assign(s: number, clinicianSlot: number, patients: number): void {
    for (let left = patients; left > 0; left--) {
      while (this.npPlaces === 0) this.npPlaces = this.network.seen[--this.npSlot]! | 0;
      this.npPlaces--;
      this.sentAt[s * this.model.slots + this.npSlot]!++;
      this.waiting[s]! += clinicianSlot - this.npSlot;
    }
  }
}
