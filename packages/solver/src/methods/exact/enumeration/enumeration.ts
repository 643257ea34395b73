import { sum } from '../../../clinic/counts.ts';
import type { GridModel } from '../../../model/grid-model.ts';
import { likeliest, type ScenarioSet } from '../../../scenarios/index.ts';
import type { Effort, Steps } from '../../../search/effort.ts';
import type { Incumbent } from '../../../search/incumbent.ts';
import type { Overflow } from '../../../search/overflow.ts';
import { meanDemand, twins } from '../../../search/places.ts';
import { Heap } from '../heap.ts';
import { Endings, endingStates } from './endings.ts';
import { Openings } from './openings.ts';
import { product, radixesOf, Tallies, type Tally } from './tallies.ts';
import { promisingTotals } from './totals.ts';
import { Windows } from './windows.ts';

const MOST_STATES = 25_000;
const MOST_PATTERNS = 256;
const MOST_TALLIES = 2 ** 26;
const MOST_TOTALS = 100_000;
/** Windows leave out the unlikeliest scenarios, up to this probability in all. */
const TAIL_MASS = 1e-3;
/** One pass over a choice of totals raises its bound by this share of the cost. */
const STRIDE = 0.01;
/** With this few slots left open, a pass goes on past its limit: that is cheap, and finds good blueprints early. */
const SHORT_OPENING = 3;

/** Whether a clinic is small enough for {@link enumerate}. */
export function canEnumerate(model: GridModel): boolean {
  // Its bounds know of no idle time but that of held places that can be used.
  if (model.disciplines.some(({ alwaysIdle }) => alwaysIdle > 0)) return false;
  const patternsIn = (t: number) => product(model.disciplines.map((d) => d.maxHeld[t]! - d.minHeld[t]! + 1));
  return (
    model.plain &&
    model.nursePractitioners.every((_, t) => patternsIn(t) <= MOST_PATTERNS) &&
    product(radixesOf(model)) <= MOST_TALLIES &&
    endingStates(model) <= MOST_STATES
  );
}

/**
 * Raises the bound by trying whole blueprints, from the last slot backwards. Unlike the linear program it
 * never splits a place, so it also serves where places are few. Left to run, it ends with the best proven.
 */
export function* enumerate(
  model: GridModel,
  scenarios: ScenarioSet,
  overflow: Overflow,
  incumbent: Incumbent,
  effort: Effort,
): Steps {
  const open = new Heap<{ bound: number; counts: number[]; cost: number }>();
  for (const totals of promisingTotals(model, overflow, incumbent.cutoff)) {
    open.push({ ...totals, bound: totals.cost });
    if (open.size > MOST_TOTALS) return;
    effort.work += 50;
    if (effort.isPauseDue()) yield;
  }
  const search = new BackwardSearch(model, scenarios, incumbent, effort);
  while (open.leastBound < incumbent.cutoff) {
    incumbent.raiseBound(open.leastBound);
    const node = open.pop()!;
    // A pass repeats the work of the one before it, so none is spent on a small remainder.
    const limit = incumbent.gap < 1.4 * STRIDE ? incumbent.cost : incumbent.bound + STRIDE * incumbent.cost;
    node.bound = yield* search.below(limit, node.counts, node.cost);
    open.push(node);
  }
  incumbent.raiseBound(incumbent.cost);
}

/**
 * A depth-first search over the blueprints with given totals. A node has fixed the end of the day, and so
 * the tally of the opening before it. Its bound is the opening's plus the ending's: first by windows, which
 * is quick, and for nodes that survive that, exactly.
 */
class BackwardSearch {
  private readonly model: GridModel;
  private readonly incumbent: Incumbent;
  private readonly effort: Effort;
  private readonly tallies: Tallies;
  private readonly windows: Windows;
  private readonly openings: Openings;
  private readonly endings: Endings;
  private readonly twinOf: number[];
  /** At `t`, the places held in the first `t` slots. Known from the present node's opening on. */
  private readonly path: Tally[];
  private idleCost = 0;
  private limit = 0;
  /** The least bound of all that was set aside. */
  private least = 0;

  constructor(model: GridModel, scenarios: ScenarioSet, incumbent: Incumbent, effort: Effort) {
    this.model = model;
    this.incumbent = incumbent;
    this.effort = effort;
    this.tallies = new Tallies(model);
    this.windows = new Windows(model, likeliest(scenarios, TAIL_MASS), this.tallies, effort);
    this.openings = new Openings(model, this.tallies, this.windows, effort);
    this.endings = new Endings(model, scenarios, effort);
    this.twinOf = twins(model);
    this.path = new Array<Tally>(model.slots + 1).fill(0);
  }

  /** Offers the best blueprint that costs less than `limit`, if any, and gives a bound on all the others. */
  *below(limit: number, totals: number[], totalsCost: number): Steps<number> {
    const { slots, weights } = this.model;
    this.limit = limit;
    this.least = Infinity;
    this.idleCost = weights.idle * (sum(totals) - meanDemand(this.model));
    this.path[slots] = this.tallies.pack(totals);
    const tied = [...totals.keys()].filter((s) => totals[s] === totals[this.twinOf[s]!]);
    yield* this.descend(slots, totalsCost, tied);
    return this.least;
  }

  /**
   * Tries each pattern in the last of the first `length` slots. `windowsCost` bounds all that comes after
   * them. `tied` are the disciplines whose places so far are the same as their twins'.
   */
  private *descend(length: number, windowsCost: number, tied: number[]): Steps {
    const { path, windows, openings, tallies } = this;
    const { slots, weights } = this.model;
    const held = path[length]!;
    if (this.effort.isPauseDue()) yield;
    if (length < slots) this.endings.hold(length, tallies.counts(path[length + 1]! - held));
    const endingCost = this.idleCost + this.endings.expected(length, tallies.counts(held));
    if (length === 1) return this.complete(endingCost);

    const entry = windows.mark;
    const queue = windows.add(0, length, held);
    // The queue that the totals force at the end of the day is their overflow, which is already counted.
    const cost = windowsCost + (length < slots ? weights.waiting * queue : 0);
    const mark = windows.mark;
    const patterns = tallies.patterns[length - 1]!;
    const limit =
      length <= SHORT_OPENING ? this.incumbent.cutoff : Math.min(this.limit, this.incumbent.cutoff);
    this.effort.work += 10 + 2 * patterns.length;
    for (let i = 0; i < patterns.length; i++) {
      const opening = openings.get(length - 1, held - patterns[i]!);
      if (this.setsAside(endingCost + opening.bound, limit)) continue;
      const stillTied = this.tiesAfter(tied, patterns[i]!);
      if (!stillTied) continue;
      path[length - 1] = opening.held;
      const withSlot = this.addWindows(length - 1, cost, limit - opening.bound);
      const after = Math.max(endingCost, withSlot);
      if (!opening.final && after + opening.bound < limit) yield* openings.refine(opening, limit - after);
      if (!this.setsAside(after + opening.bound, limit)) yield* this.descend(length - 1, withSlot, stillTied);
      windows.undo(mark);
    }
    windows.undo(entry);
  }

  private setsAside(bound: number, limit: number): boolean {
    if (bound < limit) return false;
    if (bound < this.least) this.least = bound;
    return true;
  }

  /** Where twins first differ, the earlier holds more. Nothing if the pattern has it the other way round. */
  private tiesAfter(tied: number[], pattern: Tally): number[] | undefined {
    if (tied.length === 0) return tied;
    const counts = this.tallies.counts(pattern);
    if (tied.some((s) => counts[s]! > counts[this.twinOf[s]!]!)) return undefined;
    return tied.filter((s) => counts[s] === counts[this.twinOf[s]!]);
  }

  /** Adds to `cost` the windows that start after the first `from` slots, until it reaches `limit`. */
  private addWindows(from: number, cost: number, limit: number): number {
    const { path, windows } = this;
    const { slots, weights } = this.model;
    let total = cost;
    for (let to = from + 1; to <= slots && total < limit; to++) {
      const weight = weights.waiting + (to === slots ? weights.overtime + weights.idle : 0);
      total += weight * windows.add(from, to, path[to]! - path[from]!);
    }
    return total;
  }

  private complete(cost: number): void {
    const { path, incumbent } = this;
    const { slots, disciplines } = this.model;
    if (cost >= incumbent.cutoff) return;
    const places = new Float64Array(slots * disciplines.length);
    for (let t = 0; t < slots; t++) {
      for (const [s, count] of this.tallies.counts(path[t + 1]! - path[t]!).entries())
        places[s * slots + t] = count;
    }
    incumbent.offer(places);
  }
}
