import { LIMITS } from '../clinic/limits.ts';
import { type GridModel, readySteps } from '../model/grid-model.ts';
import { type ArcCosts, type Offer, offersOf } from './offers.ts';

/** Prices only ever rise. Past this they could stop being exact, and the flow starts afresh. */
const PRICE_LIMIT = 2 ** 51;
const NONE = -1;

// Workspace that lives within one call of `route`, so all networks share it. V8 makes constants quicker.
const MOST_NODES = LIMITS.gridSteps + LIMITS.disciplines + 3;
const excess = new Float64Array(MOST_NODES);
const distance = new Float64Array(MOST_NODES);
const previous = new Int32Array(MOST_NODES);
/** Nodes whose distance is final, in the order in which it became so. */
const settled = new Int32Array(MOST_NODES);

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
 * The flow stays optimal from one scenario to the next: only the patients who differ are rerouted, by successive
 * shortest paths on reduced costs (Edmonds and Karp, 1972). Held places may be multiples of 2^-16.
 */
export class Network {
  readonly offers: Offer[];
  /** The offers that have places under the present blueprint, and the patients in each. */
  open: Offer[] = [];
  readonly taken: Float64Array;
  /** Patients with an NP, per time. */
  readonly seen: Float64Array;
  /** The dual solution, per node: times, returns, disciplines from `firstDiscipline`, and the sink. */
  readonly prices: Float64Array;
  readonly firstDiscipline: number;
  /** The cost of the flow, in the units of its arc costs. */
  cost = 0;
  /** Counts changes to `prices`, so that a reader can tell when to look again. */
  repricings = 0;
  /** Nodes searched so far: a measure of effort that is the same on every machine. */
  work = 0;

  private readonly times: number;
  private readonly disciplines: number;
  private readonly sink: number;
  private readonly words: number;
  /** At `t`, of waiting from time `t-1` to time `t`. */
  private readonly waitingCosts: Float64Array;
  private readonly npPlaces: Float64Array;
  private readonly held: Float64Array;
  private readonly patients: Int32Array;
  /** Flow from time `t` to time `t-1`. */
  private readonly waiting: Float64Array;
  /** Per open offer. */
  private readonly capacities: Float64Array;
  private readonly offerCosts: Float64Array;
  /** Per arc `s * firstDiscipline + t`: where its open offers begin, the first with room and the last with a patient. */
  private readonly firstOffer: Int32Array;
  private readonly nextOffer: Int32Array;
  private readonly lastOffer: Int32Array;
  /** Per discipline, `words` words with a bit for each time at which it has a place to spare. */
  private readonly spareTimes: Int32Array;
  /** Per time, a bit for each discipline that has patients in it. */
  private readonly occupants: Int32Array;
  private settledCount = 0;
  private target = NONE;
  private pricesTooHigh = false;

  constructor(model: GridModel, costs: ArcCosts) {
    const ready = readySteps(model);
    const disciplines = model.disciplines.length;
    const nodes = ready.length + disciplines + 2;
    if (nodes > MOST_NODES) throw new RangeError('The clinic is larger than the limits allow');
    this.offers = offersOf(model, costs);
    this.times = ready.length;
    this.disciplines = disciplines;
    this.firstDiscipline = ready.length + 1;
    this.sink = nodes - 1;
    this.words = (ready.length >> 5) + 1;
    this.waitingCosts = Float64Array.from([...ready, 0], (t, i) => costs.waiting * (t - (ready[i - 1] ?? t)));
    this.npPlaces = Float64Array.from([...ready.map((t) => model.nursePractitioners[t]!), Infinity]);
    this.held = new Float64Array(disciplines * model.slots);
    this.taken = new Float64Array(this.offers.length);
    this.capacities = new Float64Array(this.offers.length);
    this.offerCosts = new Float64Array(this.offers.length);
    this.firstOffer = new Int32Array(disciplines * this.firstDiscipline + 1);
    this.nextOffer = this.firstOffer.slice();
    this.lastOffer = this.firstOffer.slice();
    this.patients = new Int32Array(disciplines);
    this.spareTimes = new Int32Array(this.words * disciplines);
    this.seen = new Float64Array(ready.length + 1);
    this.waiting = new Float64Array(ready.length + 2);
    this.occupants = new Int32Array(ready.length + 1);
    this.prices = new Float64Array(nodes);
  }

  /** Empties the day and sets the held places, given at `s * slots + t`. */
  hold(held: ArrayLike<number>): void {
    const { firstOffer, firstDiscipline } = this;
    this.held.set(held);
    for (const values of [this.taken, this.seen, this.waiting, this.prices]) values.fill(0);
    for (const values of [this.patients, this.spareTimes, this.occupants, firstOffer]) values.fill(0);
    this.open = this.offers.filter(({ place }) => place < 0 || held[place]! > 0);
    for (let i = 0; i < this.open.length; i++) {
      const { discipline, node, cost, place, capacity } = this.open[i]!;
      this.capacities[i] = place < 0 ? capacity : held[place]!;
      this.offerCosts[i] = cost;
      firstOffer[discipline * firstDiscipline + node + 1]!++;
      this.spareTimes[discipline * this.words + (node >> 5)]! |= 1 << (node & 31);
    }
    for (let arc = 0; arc + 1 < firstOffer.length; arc++) {
      firstOffer[arc + 1]! += firstOffer[arc]!;
      this.nextOffer[arc] = firstOffer[arc]!;
      this.lastOffer[arc] = firstOffer[arc]! - 1;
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
      if (node < firstDiscipline) this.leaveTime(node, level);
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

  private leaveTime(t: number, level: number): void {
    const { firstDiscipline, waitingCosts } = this;
    const base = level - this.prices[t]!;
    for (let bits = this.occupants[t]!; bits !== 0; bits &= bits - 1) {
      const s = 31 - Math.clz32(bits & -bits);
      this.reach(
        t,
        firstDiscipline + s,
        base - this.offerCosts[this.lastOffer[s * firstDiscipline + t]!]!,
        level,
      );
    }
    if (this.seen[t]! < this.npPlaces[t]!) this.reach(t, this.sink, base, level);
    if (t > 0 && t < this.times) this.reach(t, t - 1, base + waitingCosts[t]!, level);
    if (this.waiting[t + 1]! > 0) this.reach(t, t + 1, base - waitingCosts[t + 1]!, level);
  }

  private leaveDiscipline(node: number, level: number): void {
    const { firstDiscipline, words } = this;
    const s = node - firstDiscipline;
    const base = level - this.prices[node]!;
    for (let word = 0; word < words; word++) {
      for (let bits = this.spareTimes[words * s + word]!; bits !== 0; bits &= bits - 1) {
        const t = 32 * word + 31 - Math.clz32(bits & -bits);
        this.reach(node, t, base + this.offerCosts[this.nextOffer[s * firstDiscipline + t]!]!, level);
      }
    }
  }

  private leaveSink(level: number): void {
    const base = level - this.prices[this.sink]!;
    for (let t = 0; t <= this.times; t++) if (this.seen[t]! > 0) this.reach(this.sink, t, base, level);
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
    const { firstDiscipline, sink } = this;
    if (to === sink) return this.npPlaces[from]! - this.seen[from]!;
    if (from === sink) return this.seen[to]!;
    if (from >= firstDiscipline) {
      const offer = this.nextOffer[(from - firstDiscipline) * firstDiscipline + to]!;
      return this.capacities[offer]! - this.taken[offer]!;
    }
    if (to >= firstDiscipline)
      return this.taken[this.lastOffer[(to - firstDiscipline) * firstDiscipline + from]!]!;
    return to < from ? Infinity : this.waiting[to]!;
  }

  private push(from: number, to: number, amount: number): void {
    const { firstDiscipline, sink } = this;
    if (to === sink) this.seen[from]! += amount;
    else if (from === sink) this.seen[to]! -= amount;
    else if (from >= firstDiscipline) this.take(from - firstDiscipline, to, amount);
    else if (to >= firstDiscipline) this.release(to - firstDiscipline, from, amount);
    else if (to < from) this.waiting[from]! += amount;
    else this.waiting[to]! -= amount;
  }

  private take(s: number, t: number, amount: number): void {
    const arc = s * this.firstDiscipline + t;
    const offer = this.nextOffer[arc]!;
    this.taken[offer]! += amount;
    this.lastOffer[arc] = offer;
    this.occupants[t]! |= 1 << s;
    if (this.taken[offer]! < this.capacities[offer]!) return;
    this.nextOffer[arc] = offer + 1;
    if (offer + 1 === this.firstOffer[arc + 1])
      this.spareTimes[this.words * s + (t >> 5)]! &= ~(1 << (t & 31));
  }

  private release(s: number, t: number, amount: number): void {
    const arc = s * this.firstDiscipline + t;
    const offer = this.lastOffer[arc]!;
    this.taken[offer]! -= amount;
    this.nextOffer[arc] = offer;
    this.spareTimes[this.words * s + (t >> 5)]! |= 1 << (t & 31);
    if (this.taken[offer]! > 0) return;
    this.lastOffer[arc] = offer - 1;
    if (offer === this.firstOffer[arc]) this.occupants[t]! &= ~(1 << s);
  }
}
