import { sum } from '../../../clinic/counts.ts';
import type { Model } from '../../../clinic/model.ts';

/** A count of places per discipline, packed into one number so that counts add and subtract as numbers do. */
export type Tally = number;

/** Each digit has room to spare: taking away more than there is leaves a count that is too high to be valid. */
export const radixesOf = ({ disciplines }: Model): number[] =>
  disciplines.map(({ maxTotalHeld, maxHeld }) => maxTotalHeld + Math.max(...maxHeld) + 1);

export const product = (factors: number[]): number => factors.reduce((total, factor) => total * factor, 1);

export class Tallies {
  /** Per slot, every way to hold places in it. */
  readonly patterns: Tally[][];
  private readonly radixes: number[];
  private readonly units: number[];
  private readonly unpacked = new Map<Tally, number[]>();

  constructor(model: Model) {
    this.radixes = radixesOf(model);
    this.units = this.radixes.map((_, s) => product(this.radixes.slice(0, s)));
    this.patterns = model.nursePractitioners.map((_, t) => {
      let patterns = [0];
      for (const [s, { minHeld, maxHeld }] of model.disciplines.entries()) {
        const counts = Array.from({ length: maxHeld[t]! + 1 }, (_, count) => count).slice(minHeld[t]);
        patterns = patterns.flatMap((pattern) => counts.map((count) => pattern + count * this.units[s]!));
      }
      return patterns;
    });
  }

  pack(counts: number[]): Tally {
    return sum(counts.map((count, s) => count * this.units[s]!));
  }

  counts(tally: Tally): number[] {
    let counts = this.unpacked.get(tally);
    if (!counts) {
      counts = this.units.map((unit, s) => Math.floor(tally / unit) % this.radixes[s]!);
      this.unpacked.set(tally, counts);
    }
    return counts;
  }
}
