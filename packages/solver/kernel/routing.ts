// Keeps the flow optimal as patients come and go: successive shortest paths on reduced costs (Edmonds and Karp, 1972).
import { Floats, Integers } from './arrays';
import { patientsOn } from './days';
import {
  disciplines,
  firstDiscipline,
  lastCost,
  NODES,
  nextCost,
  npPlaces,
  occupants,
  offers,
  open,
  push,
  room,
  seen,
  sink,
  spareTimes,
  times,
  WORDS,
  waiting,
  waitingCosts,
} from './network';

/** Prices only ever rise. Past 2^51 they could stop being exact, and the flow starts afresh. */
const PRICE_LIMIT: f64 = 2251799813685248;
const NONE = -1;

/** The dual solution, per node. */
export const prices = changetype<Floats>(memory.data(8 * NODES, 16));
/** The cost of the flow, in the units of its arc costs. */
export let cost: f64 = 0;
/** Counts changes to `prices`, so that a reader can tell when to look again. */
export let repricings = 0;
let work = 0;

const patients = changetype<Integers>(memory.data(4 * MOST_DISCIPLINES, 16));
const excess = changetype<Floats>(memory.data(8 * NODES, 16));
const distance = changetype<Floats>(memory.data(8 * NODES, 16));
const previous = changetype<Integers>(memory.data(4 * NODES, 16));
/** Nodes whose distance is final, in the order in which it became so. */
const settled = changetype<Integers>(memory.data(4 * NODES, 16));
let pricesTooHigh = false;

/** Starts with an empty day, on the offers that are in memory. */
export function start(timeCount: i32, disciplineCount: i32, offerCount: i32): void {
  open(timeCount, disciplineCount, offerCount);
  prices.fill(0, sink + 1);
  patients.clear(disciplines);
  cost = 0;
  repricings++;
  pricesTooHigh = false;
}

export function spend(units: i32): void {
  work += units;
}

/** Nodes searched since the last call: a measure of effort that is the same on every machine. */
export function takeWork(): i32 {
  const done = work;
  work = 0;
  return done;
}

/** Finds the best flow for one of the days in memory. False if its patients do not fit in the NP places. */
export function route(day: i32): bool {
  if (pricesTooHigh) start(times, disciplines, offers);
  let total = 0;
  excess.fill(0, firstDiscipline);
  for (let s = 0; s < disciplines; s++) {
    const count = patientsOn(day, s);
    total += count - patients[s];
    excess[firstDiscipline + s] = count - patients[s];
    patients[s] = count;
  }
  excess[sink] = -total;
  for (let source = firstDiscipline; source <= sink; source++) {
    while (excess[source] > 0) {
      const target = search(source);
      if (target === NONE) return false;
      augment(source, target);
    }
  }
  return true;
}

/** Finds the nearest node that is short of flow, and raises prices until the path to it costs nothing. */
function search(source: i32): i32 {
  distance.fill(Infinity, sink + 1);
  distance[source] = 0;
  settled[0] = source;
  let count = 1;
  let next = 0;
  let level: f64 = 0;
  let target = NONE;
  while (target === NONE) {
    const known = count;
    if (next === count) {
      level = nearestBeyond(level);
      if (level === Infinity) return NONE;
      count = settleAt(level, count);
    } else {
      const node = settled[next++];
      if (node < firstDiscipline) count = leaveTime(node, level, count);
      else if (node < sink) count = leaveDiscipline(node, level, count);
      else count = leaveSink(level, count);
    }
    for (let i = known; i < count; i++) target = select(settled[i], target, excess[settled[i]] < 0);
  }
  work += next + 2;
  if (level === 0) return target;
  for (let i = 0; i < next; i++) prices[settled[i]] += level - distance[settled[i]];
  repricings++;
  if (prices[source] > PRICE_LIMIT) pricesTooHigh = true;
  return target;
}

function nearestBeyond(level: f64): f64 {
  const far = f64x2.splat(Infinity);
  let nearest = far;
  for (let node = 0; node <= sink; node += 2) {
    const pair = distance.pair(node);
    nearest = f64x2.pmin(nearest, v128.bitselect(pair, far, f64x2.gt(pair, f64x2.splat(level))));
  }
  return f64x2.extract_lane(f64x2.pmin(nearest, v128.shuffle<f64>(nearest, nearest, 1, 0)), 0);
}

function settleAt(level: f64, known: i32): i32 {
  let count = known;
  for (let first = 0; first <= sink; first += 32) {
    let bits = 0;
    for (let node = first; node <= min(sink, first + 31); node += 2)
      bits |= i64x2.bitmask(f64x2.eq(distance.pair(node), f64x2.splat(level))) << node;
    for (; bits !== 0; bits &= bits - 1) settled[count++] = first + ctz(bits);
  }
  return count;
}

/** `cost` is that of the arc, plus the distance of `from`, less its price. Gives the new count of settled nodes. */
function reach(from: i32, to: i32, cost: f64, level: f64, count: i32): i32 {
  const length = cost + prices[to];
  if (length >= distance[to]) return count;
  distance[to] = length;
  previous[to] = from;
  settled[count] = to;
  return count + i32(length === level);
}

function leaveTime(t: i32, level: f64, known: i32): i32 {
  const base = level - prices[t];
  let count = known;
  for (let bits = occupants[t]; bits !== 0; bits &= bits - 1) {
    const s = ctz(bits);
    count = reach(t, firstDiscipline + s, base - lastCost[s * firstDiscipline + t], level, count);
  }
  if (seen[t] < npPlaces[t]) count = reach(t, sink, base, level, count);
  if (t > 0 && t < times) count = reach(t, t - 1, base + waitingCosts[t], level, count);
  if (waiting[t + 1] > 0) count = reach(t, t + 1, base - waitingCosts[t + 1], level, count);
  return count;
}

function leaveDiscipline(node: i32, level: f64, known: i32): i32 {
  const s = node - firstDiscipline;
  const base = level - prices[node];
  let count = known;
  for (let word = 0; word <= times >> 5; word++) {
    for (let bits = spareTimes[WORDS * s + word]; bits !== 0; bits &= bits - 1) {
      const t = 32 * word + ctz(bits);
      count = reach(node, t, base + nextCost[s * firstDiscipline + t], level, count);
    }
  }
  return count;
}

function leaveSink(level: f64, known: i32): i32 {
  const base = level - prices[sink];
  let count = known;
  for (let t = 0; t <= times; t++) if (seen[t] > 0) count = reach(sink, t, base, level, count);
  return count;
}

function augment(source: i32, target: i32): void {
  let amount = min(excess[source], -excess[target]);
  for (let to = target; to !== source; to = previous[to]) {
    const left = room(previous[to], to);
    if (left < amount) amount = left;
  }
  for (let to = target; to !== source; to = previous[to]) push(previous[to], to, amount);
  excess[source] -= amount;
  excess[target] += amount;
  cost += amount * (prices[source] - prices[target]);
}
