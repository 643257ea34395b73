import { sum } from '../../../clinic/counts.ts';
import type { Model } from '../../../clinic/model.ts';
import type { ScenarioSet } from '../../../scenarios/index.ts';
import type { Effort } from '../../../search/effort.ts';
import type { Tallies, Tally } from './tallies.ts';

/** An entry of a list of queues is a scenario's index, shifted left by this, plus its queue. */
const QUEUE_BITS = 10;
const QUEUE_MASK = (1 << QUEUE_BITS) - 1;
const ENTRIES_KEPT = 12e6;
const OVERHEAD_PER_LIST = 64;

/**
 * The queues that a window of consecutive slots forces, whatever the day plan. Its NP places are filled,
 * but for those that the day as a whole leaves empty. A discipline sees no more of these patients than it
 * holds places in the window, nor more than it has that day. The rest are queueing when the window ends.
 */
export class Windows {
  /** Pass it to `undo` to take back the windows that are added from now on. */
  mark = 0;
  private readonly scenarios: ScenarioSet;
  private readonly tallies: Tallies;
  private readonly effort: Effort;
  /** At `t`, the NP places in the first `t` slots. */
  private readonly npPlaces: number[];
  /** Per slot and scenario, the longest queue that any window so far forces. */
  private readonly queues: Int16Array;
  private trail = new Int32Array(1024);
  /** The queues that a window forces, by its NP places and then by its held places. */
  private readonly known: Map<Tally, Int32Array>[];
  private readonly scratch: Int32Array;
  private entries = 0;

  constructor(
    { slots, nursePractitioners }: Model,
    scenarios: ScenarioSet,
    tallies: Tallies,
    effort: Effort,
  ) {
    this.scenarios = scenarios;
    this.tallies = tallies;
    this.effort = effort;
    this.npPlaces = Array.from({ length: slots + 1 }, (_, t) => sum(nursePractitioners.slice(0, t)));
    this.queues = new Int16Array(slots * scenarios.size);
    this.known = Array.from({ length: sum(nursePractitioners) + 1 }, () => new Map());
    this.scratch = new Int32Array(scenarios.size);
  }

  /** Takes in that the slots after the first `from`, up to `to`, hold `held`. Gives the rise in the expected queue at `to`. */
  add(from: number, to: number, held: Tally): number {
    const npPlaces = this.npPlaces[to]! - this.npPlaces[from]!;
    const forced = this.known[npPlaces]!.get(held) ?? this.learn(npPlaces, held);
    if (this.mark + forced.length > this.trail.length) {
      const longer = new Int32Array(2 * (this.mark + forced.length));
      longer.set(this.trail);
      this.trail = longer;
    }
    const { queues, trail } = this;
    const { probabilities, size } = this.scenarios;
    const row = (to - 1) * size;
    let mark = this.mark;
    let rise = 0;
    for (let i = 0; i < forced.length; i++) {
      const scenario = forced[i]! >> QUEUE_BITS;
      const queue = forced[i]! & QUEUE_MASK;
      const before = queues[row + scenario]!;
      if (queue <= before) continue;
      trail[mark++] = ((row + scenario) << QUEUE_BITS) | before;
      queues[row + scenario] = queue;
      rise += probabilities[scenario]! * (queue - before);
    }
    this.effort.work += 1 + ((forced.length + 2 * (mark - this.mark)) >> 4);
    this.mark = mark;
    return rise;
  }

  undo(mark: number): void {
    const { queues, trail } = this;
    for (let i = this.mark - 1; i >= mark; i--) queues[trail[i]! >> QUEUE_BITS] = trail[i]! & QUEUE_MASK;
    this.mark = mark;
  }

  private learn(npPlaces: number, held: Tally): Int32Array {
    const { size, disciplines, patients } = this.scenarios;
    const places = this.tallies.counts(held);
    const dayPlaces = this.npPlaces.at(-1)!;
    let found = 0;
    for (let i = 0; i < size; i++) {
      let queue = npPlaces - dayPlaces;
      for (let s = 0; s < disciplines; s++) {
        const beyond = patients[i * disciplines + s]! - places[s]!;
        queue += beyond & ~(beyond >> 31);
      }
      if (queue > 0) this.scratch[found++] = (i << QUEUE_BITS) | queue;
    }
    this.effort.work += 20 + ((size * disciplines) >> 3);
    this.entries += found + OVERHEAD_PER_LIST;
    if (this.entries > ENTRIES_KEPT) {
      for (const lists of this.known) lists.clear();
      this.entries = 0;
    }
    const queues = this.scratch.slice(0, found);
    this.known[npPlaces]!.set(held, queues);
    return queues;
  }
}
