// The state of one day's flow, and the moves along its arcs. `src/flow/network.ts` describes the network.
import { Bits, Floats, Integers } from './arrays';

/** Nodes are the times, the returns, the disciplines from `firstDiscipline`, and the sink. */
export const NODES = MOST_TIMES + MOST_DISCIPLINES + 4;
/** Per discipline, of its set of times. */
export const WORDS = (NODES >> 5) + 1;
const ARCS = MOST_DISCIPLINES * NODES;

export let times = 0;
export let disciplines = 0;
export let firstDiscipline = 0;
export let sink = 0;
export let offers = 0;

/** At `t`, of waiting from time `t-1` to time `t`. */
export const waitingCosts = changetype<Floats>(memory.data(8 * NODES, 16));
export const npPlaces = changetype<Floats>(memory.data(8 * NODES, 16));
/** Patients with an NP, per time. */
export const seen = changetype<Floats>(memory.data(8 * NODES, 16));
/** Counts changes to `seen`, so that a reader can tell when to look again. */
export let reseatings = 0;
/** Flow from time `t` to time `t-1`. */
export const waiting = changetype<Floats>(memory.data(8 * NODES, 16));
/** Per time, a bit for each discipline that has patients in it. */
export const occupants = changetype<Integers>(memory.data(4 * NODES, 16));
/** Per discipline, the times at which it has a place to spare. */
export const spareTimes = changetype<Bits>(memory.data(4 * WORDS * MOST_DISCIPLINES, 16));

/** Per arc `s * firstDiscipline + t`: its first offer with room, its last with a patient, and their costs. */
const nextOffer = changetype<Integers>(memory.data(4 * ARCS, 16));
const lastOffer = changetype<Integers>(memory.data(4 * ARCS, 16));
export const nextCost = changetype<Floats>(memory.data(8 * ARCS, 16));
export const lastCost = changetype<Floats>(memory.data(8 * ARCS, 16));
/** Per arc, where its offers begin and end. */
const firstOffer = changetype<Integers>(memory.data(4 * ARCS, 16));
const endOffer = changetype<Integers>(memory.data(4 * ARCS, 16));

/** Per offer, in the order of their arcs. Only offers with some capacity are listed. */
export const offerDisciplines = changetype<Integers>(memory.data(4 * MOST_OFFERS, 16));
export const offerNodes = changetype<Integers>(memory.data(4 * MOST_OFFERS, 16));
export const offerCosts = changetype<Floats>(memory.data(8 * MOST_OFFERS, 16));
export const capacities = changetype<Floats>(memory.data(8 * MOST_OFFERS, 16));
/** Each offer has a different rank, below the number of offers. */
export const ranks = changetype<Integers>(memory.data(4 * MOST_OFFERS, 16));
/** The patients in each offer, and the ranks of those that have any. */
export const taken = changetype<Floats>(memory.data(8 * MOST_OFFERS + 8, 16));
export const busyRanks = changetype<Bits>(memory.data(MOST_OFFERS / 8 + 8, 16));

/** Takes in the offers, and empties the day. */
export function open(timeCount: i32, disciplineCount: i32, offerCount: i32): void {
  offers = offerCount;
  times = timeCount;
  disciplines = disciplineCount;
  firstDiscipline = times + 1;
  sink = firstDiscipline + disciplines;
  seen.fill(0, times + 1);
  reseatings++;
  waiting.fill(0, times + 2);
  occupants.clear(times + 1);
  spareTimes.clear(WORDS * disciplines);
  busyRanks.clear((offers >> 5) + 1);
  taken.fill(0, offers);
  for (let offer = 0, previous = -1; offer < offers; offer++) {
    const arc = offerDisciplines[offer] * firstDiscipline + offerNodes[offer];
    endOffer[arc] = offer + 1;
    if (arc === previous) continue;
    previous = arc;
    firstOffer[arc] = offer;
    nextOffer[arc] = offer;
    nextCost[arc] = offerCosts[offer];
    spareTimes.add(32 * WORDS * offerDisciplines[offer] + offerNodes[offer]);
  }
}

/** How much more can flow from one node to another at the present cost. */
export function room(from: i32, to: i32): f64 {
  if (to === sink) return npPlaces[from] - seen[from];
  if (from === sink) return seen[to];
  if (from >= firstDiscipline) {
    const offer = nextOffer[(from - firstDiscipline) * firstDiscipline + to];
    return capacities[offer] - taken[offer];
  }
  if (to >= firstDiscipline) return taken[lastOffer[(to - firstDiscipline) * firstDiscipline + from]];
  return to < from ? Infinity : waiting[to];
}

export function push(from: i32, to: i32, amount: f64): void {
  if (to === sink) seat(from, amount);
  else if (from === sink) seat(to, -amount);
  else if (from >= firstDiscipline) take(from - firstDiscipline, to, amount);
  else if (to >= firstDiscipline) release(to - firstDiscipline, from, amount);
  else if (to < from) waiting[from] += amount;
  else waiting[to] -= amount;
}

function seat(t: i32, amount: f64): void {
  seen[t] += amount;
  reseatings++;
}

function take(s: i32, t: i32, amount: f64): void {
  const arc = s * firstDiscipline + t;
  const offer = nextOffer[arc];
  taken[offer] += amount;
  lastOffer[arc] = offer;
  lastCost[arc] = offerCosts[offer];
  occupants[t] |= 1 << s;
  busyRanks.add(ranks[offer]);
  if (taken[offer] < capacities[offer]) return;
  nextOffer[arc] = offer + 1;
  if (offer + 1 === endOffer[arc]) spareTimes.remove(32 * WORDS * s + t);
  else nextCost[arc] = offerCosts[offer + 1];
}

function release(s: i32, t: i32, amount: f64): void {
  const arc = s * firstDiscipline + t;
  const offer = lastOffer[arc];
  taken[offer] -= amount;
  nextOffer[arc] = offer;
  nextCost[arc] = offerCosts[offer];
  spareTimes.add(32 * WORDS * s + t);
  if (taken[offer] > 0) return;
  busyRanks.remove(ranks[offer]);
  lastOffer[arc] = offer - 1;
  if (offer === firstOffer[arc]) occupants[t] &= ~(1 << s);
  else lastCost[arc] = offerCosts[offer - 1];
}
