import type { Model } from '../../../clinic/model.ts';
import type { Effort, Steps } from '../../../search/effort.ts';
import { type Region, wholeRegion } from '../../../search/region.ts';
import type { Tallies, Tally } from './tallies.ts';
import type { Windows } from './windows.ts';

/** The first slots of the day, of which only the number and the tally of held places are known. */
export interface Opening {
  length: number;
  held: Tally;
  /** The queues in these slots cost at least this, however the places are laid out. */
  bound: number;
  /** Whether `refine` can raise the bound no further. */
  final: boolean;
}

/**
 * Bounds on openings, as shortest paths through tallies. A step is a slot. It costs the queue forced by the
 * slot alone or by the day so far. Paths are followed only as far as a caller's limit makes necessary.
 */
export class Openings {
  private readonly model: Model;
  private readonly tallies: Tallies;
  private readonly windows: Windows;
  private readonly effort: Effort;
  private readonly region: Region;
  private readonly known: Map<Tally, Opening>[];

  constructor(model: Model, tallies: Tallies, windows: Windows, effort: Effort) {
    this.model = model;
    this.tallies = tallies;
    this.windows = windows;
    this.effort = effort;
    this.region = wholeRegion(model);
    this.known = Array.from({ length: model.slots }, () => new Map());
  }

  /** Its bound is infinite if the clinic's rules allow no such opening. */
  get(length: number, held: Tally): Opening {
    let opening = this.known[length]!.get(held);
    if (!opening) {
      if (!this.isPossible(length, held)) return IMPOSSIBLE;
      opening = { length, held, bound: 0, final: length === 0 };
      this.known[length]!.set(held, opening);
    }
    return opening;
  }

  /** Raises the bound until it is final or reaches `limit`. */
  *refine(opening: Opening, limit: number): Steps {
    const { windows } = this;
    const { length, held } = opening;
    const { waiting } = this.model.weights;
    const entry = windows.mark;
    const own = waiting * windows.add(0, length, held);
    const mark = windows.mark;
    let least = own < limit ? Infinity : own;
    for (const pattern of own < limit ? this.tallies.patterns[length - 1]! : []) {
      const earlier = this.get(length - 1, held - pattern);
      const wanted = Math.min(limit, least);
      let cost = own;
      if (cost + earlier.bound < wanted) cost += waiting * windows.add(length - 1, length, pattern);
      windows.undo(mark);
      if (!earlier.final && cost + earlier.bound < wanted) yield* this.refine(earlier, wanted - cost);
      least = Math.min(least, cost + earlier.bound);
      this.effort.work += 2;
    }
    windows.undo(entry);
    opening.bound = Math.max(opening.bound, least);
    opening.final = least < limit;
    if (this.effort.isPauseDue()) yield;
  }

  private isPossible(length: number, held: Tally): boolean {
    if (length === 0 || held < 0) return held === 0;
    const { lower, upper } = this.region;
    const counts = this.tallies.counts(held);
    for (let s = 0, last = length - 1; s < counts.length; s++, last += this.model.slots) {
      if (counts[s]! < lower[last]! || counts[s]! > upper[last]!) return false;
    }
    return true;
  }
}

const IMPOSSIBLE: Opening = { length: 0, held: 0, bound: Infinity, final: true };
