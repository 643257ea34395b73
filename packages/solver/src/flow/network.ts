import { LIMITS } from '../clinic/limits.ts';
import type { Model } from '../clinic/model.ts';

/** Whole numbers, so that sums of them are exact and no rounding can make a negative cycle. */
export interface ArcCosts {
  waiting: number;
  overtime: number;
  /** For taking a held place, at `s * slots + t`. */
  places: Float64Array;
}

/** Prices only ever rise. Past this they could stop being exact, and the flow starts afresh. */
const PRICE_LIMIT = 2 ** 51;
const NONE = -1;

// Workspace that lives within one call of `route`, so all networks share it. V8 makes constants quicker.
const MOST_NODES = LIMITS.slots + LIMITS.disciplines + 2;
const excess = new Float64Array(MOST_NODES);
const distance = new Float64Array(MOST_NODES);
const previous = new Int32Array(MOST_NODES);
/** Nodes whose distance is final, in the order in which it became so. */
const settled = new Int32Array(MOST_NODES);

/**
 * One clinic day as a min-cost flow. Patients flow from their discipline to the slot in which they see
 * a clinician, back in time to the slot in which they see an NP, and on to the sink. Slot `T` is overtime.
 *
 *     discipline s -> slot t     capacity held[s][t]
 *     discipline s -> slot T     k[s] at the overtime cost, each further k[s] one wait dearer
 *     slot t -> slot t-1         unbounded, one wait
 *     slot t -> sink             capacity np[t]
 *
 * The flow stays optimal from one scenario to the next: only the patients who differ are rerouted, each
 * by Dijkstra's search on reduced costs. Held places may be fractions with a power of two below the line.
 */
export class Network {
  /** Patients in held places, at `s * slots + t`. */
  readonly taken: Float64Array;
  /** Patients in overtime, per discipline. */
  readonly overtime: Float64Array;
  /** Patients with an NP, per slot. */
  readonly seen: Float64Array;
  /** The dual solution, per node: slots, then disciplines from `firstDiscipline`, then the sink. */
  readonly prices: Float64Array;
  readonly firstDiscipline: number;
  /** The cost of the flow, in the units of its arc costs. */
  cost = 0;
  /** Counts changes to `prices`, so that a reader can tell when to look again. */
  repricings = 0;
  /** Nodes searched so far: a measure of effort that is the same on every machine. */
  work = 0;

  private readonly slots: number;
  private readonly disciplines: number;
  private readonly sink: number;
  private readonly waitingCost: number;
  private readonly overtimeCost: number;
  private readonly placeCosts: Float64Array;
  private readonly nursePractitioners: Float64Array;
  private readonly overtimeClinicians: Float64Array;
  private readonly held: Float64Array;
  private readonly patients: Int32Array;
  /** Flow from slot `t` to slot `t-1`. */
  private readonly waiting: Float64Array;
  /** Per discipline, two words with a bit for each slot in which it has a place to spare. */
  private readonly spareSlots: Int32Array;
  /** Per slot, a bit for each discipline that has patients in it. */
  private readonly occupants: Int32Array;
  private settledCount = 0;
  private target = NONE;
  private pricesTooHigh = false;

  constructor(model: Model, costs: ArcCosts) {
    const { slots } = model;
    const disciplines = model.disciplines.length;
    const nodes = slots + disciplines + 2;
    if (nodes > MOST_NODES) throw new RangeError('The clinic is larger than the limits allow');
    this.slots = slots;
    this.disciplines = disciplines;
    this.firstDiscipline = slots + 1;
    this.sink = nodes - 1;
    this.waitingCost = costs.waiting;
    this.overtimeCost = costs.overtime;
    this.placeCosts = costs.places;
    this.nursePractitioners = Float64Array.from([...model.nursePractitioners, 0]);
    this.overtimeClinicians = Float64Array.from(model.disciplines, (d) => d.overtimeClinicians);
    this.held = new Float64Array(disciplines * slots);
    this.taken = new Float64Array(disciplines * slots);
    this.patients = new Int32Array(disciplines);
    this.overtime = new Float64Array(disciplines);
    this.spareSlots = new Int32Array(2 * disciplines);
    this.seen = new Float64Array(slots + 1);
    this.waiting = new Float64Array(slots + 2);
    this.occupants = new Int32Array(slots + 1);
    this.prices = new Float64Array(nodes);
  }

  /** Empties the day and sets the held places, given at `s * slots + t`. */
  hold(held: ArrayLike<number>): void {
    this.held.set(held);
    for (const values of [this.taken, this.overtime, this.seen, this.waiting, this.prices]) values.fill(0);
    for (const values of [this.patients, this.spareSlots, this.occupants]) values.fill(0);
    for (let s = 0; s < this.disciplines; s++) {
      for (let t = 0; t < this.slots; t++) this.take(s, t, 0);
    }
    this.cost = 0;
    this.repricings++;
    this.pricesTooHigh = false;
  }

  /** Finds the best flow for `patients[offset + s]` patients per discipline, who must fit in the NP places. */
  route(patients: ArrayLike<number>, offset: number): void {
    if (this.pricesTooHigh) this.hold(this.held);
    const { firstDiscipline, sink } = this;
    for (let node = 0; node <= sink; node++) excess[node] = 0;
    for (let s = 0; s < this.disciplines; s++) {
      const added = patients[offset + s]! - this.patients[s]!;
      this.patients[s]! += added;
      excess[firstDiscipline + s] = added;
      excess[sink]! -= added;
    }
    for (let source = firstDiscipline; source <= sink; source++) {
      while (excess[source]! > 0) {
        this.search(source);
        this.augment(source, this.target);
      }
    }
  }

  /** Finds the nearest node that is short of flow, and raises prices until the path to it costs nothing. */
  private search(source: number): void {
    const { prices, firstDiscipline, sink } = this;
    for (let node = 0; node <= sink; node++) distance[node] = Infinity;
    distance[source] = 0;
    settled[0] = source;
    this.settledCount = 1;
    this.target = NONE;
    let level = 0;
    let next = 0;
    while (this.target === NONE) {
      if (next === this.settledCount) {
        level = this.settleNearest(level);
        continue;
      }
      const node = settled[next++]!;
      if (node < firstDiscipline) this.leaveSlot(node, level);
      else if (node < sink) this.leaveDiscipline(node, level);
      else this.leaveSink(level);
    }
    this.work += next + 2;
    if (level === 0) return;
    for (let i = 0; i < next; i++) prices[settled[i]!]! += level - distance[settled[i]!]!;
    this.repricings++;
    if (prices[source]! > PRICE_LIMIT) this.pricesTooHigh = true;
  }

  private settleNearest(level: number): number {
    const { sink } = this;
    let nearest = Infinity;
    for (let node = 0; node <= sink; node++) {
      if (distance[node]! > level && distance[node]! < nearest) nearest = distance[node]!;
    }
    if (nearest === Infinity) throw new RangeError('A scenario has more patients than NP places');
    for (let node = 0; node <= sink; node++) if (distance[node] === nearest) this.settle(node);
    return nearest;
  }

  private settle(node: number): void {
    settled[this.settledCount++] = node;
    if (excess[node]! < 0) this.target = node;
  }

  /** `cost` is that of the arc, plus the distance of `from`, less its price. */
  private reach(from: number, to: number, cost: number, level: number): void {
    const length = cost + this.prices[to]!;
    if (length >= distance[to]!) return;
    distance[to] = length;
    previous[to] = from;
    if (length === level) this.settle(to);
  }

  private leaveSlot(t: number, level: number): void {
    const { slots, waitingCost } = this;
    const base = level - this.prices[t]!;
    for (let bits = this.occupants[t]!; bits !== 0; bits &= bits - 1) {
      const s = 31 - Math.clz32(bits & -bits);
      const refund =
        t < slots
          ? this.placeCosts[s * slots + t]!
          : this.overtimeCost + waitingCost * (Math.ceil(this.overtimeRounds(s)) - 1);
      this.reach(t, this.firstDiscipline + s, base - refund, level);
    }
    if (this.seen[t]! < this.nursePractitioners[t]!) this.reach(t, this.sink, base, level);
    if (t > 0) this.reach(t, t - 1, base + waitingCost, level);
    if (this.waiting[t + 1]! > 0) this.reach(t, t + 1, base - waitingCost, level);
  }

  private leaveDiscipline(node: number, level: number): void {
    const { slots } = this;
    const s = node - this.firstDiscipline;
    const base = level - this.prices[node]!;
    for (let word = 0; 32 * word < slots; word++) {
      for (let bits = this.spareSlots[2 * s + word]!; bits !== 0; bits &= bits - 1) {
        const t = 32 * word + 31 - Math.clz32(bits & -bits);
        this.reach(node, t, base + this.placeCosts[s * slots + t]!, level);
      }
    }
    const cost = this.overtimeCost + this.waitingCost * Math.floor(this.overtimeRounds(s));
    this.reach(node, slots, base + cost, level);
  }

  private leaveSink(level: number): void {
    const base = level - this.prices[this.sink]!;
    for (let t = 0; t < this.slots; t++) if (this.seen[t]! > 0) this.reach(this.sink, t, base, level);
  }

  private overtimeRounds(s: number): number {
    return this.overtime[s]! / this.overtimeClinicians[s]!;
  }

  private augment(source: number, target: number): void {
    let amount = Math.min(excess[source]!, -excess[target]!);
    for (let to = target; to !== source; to = previous[to]!) {
      const room = this.room(previous[to]!, to);
      if (room < amount) amount = room;
    }
    for (let to = target; to !== source; to = previous[to]!) this.push(previous[to]!, to, amount);
    excess[source]! -= amount;
    excess[target]! += amount;
    this.cost += amount * (this.prices[source]! - this.prices[target]!);
  }

  /** How much more can flow from one node to another at the present cost. */
  private room(from: number, to: number): number {
    const { slots, firstDiscipline, sink } = this;
    if (to === sink) return this.nursePractitioners[from]! - this.seen[from]!;
    if (from === sink) return this.seen[to]!;
    if (from >= firstDiscipline) {
      const s = from - firstDiscipline;
      if (to < slots) return this.held[s * slots + to]! - this.taken[s * slots + to]!;
      return (Math.floor(this.overtimeRounds(s)) + 1) * this.overtimeClinicians[s]! - this.overtime[s]!;
    }
    if (to >= firstDiscipline) {
      const s = to - firstDiscipline;
      if (from < slots) return this.taken[s * slots + from]!;
      return this.overtime[s]! - (Math.ceil(this.overtimeRounds(s)) - 1) * this.overtimeClinicians[s]!;
    }
    return to < from ? Infinity : this.waiting[to]!;
  }

  private push(from: number, to: number, amount: number): void {
    const { firstDiscipline, sink } = this;
    if (to === sink) this.seen[from]! += amount;
    else if (from === sink) this.seen[to]! -= amount;
    else if (from >= firstDiscipline) this.take(from - firstDiscipline, to, amount);
    else if (to >= firstDiscipline) this.take(to - firstDiscipline, from, -amount);
    else if (to < from) this.waiting[from]! += amount;
    else this.waiting[to]! -= amount;
  }

  private take(s: number, t: number, amount: number): void {
    let patients: number;
    if (t === this.slots) {
      patients = this.overtime[s]! + amount;
      this.overtime[s] = patients;
    } else {
      const place = s * this.slots + t;
      patients = this.taken[place]! + amount;
      this.taken[place] = patients;
      if (patients < this.held[place]!) this.spareSlots[2 * s + (t >> 5)]! |= 1 << (t & 31);
      else this.spareSlots[2 * s + (t >> 5)]! &= ~(1 << (t & 31));
    }
    if (patients > 0) this.occupants[t]! |= 1 << s;
    else this.occupants[t]! &= ~(1 << s);
  }
}
