import type { GridModel } from '../model/grid-model.ts';
import { bufferSteps } from '../model/layout.ts';
import { scramble } from '../statistics/scramble.ts';
import type { Effort } from './effort.ts';
import type { Places } from './places.ts';

const ROWS_KEPT = 200_000;
const WORK_PER_PLACE = 40;

/** The cost of the first stage: the idle time in buffers, under the best layout of whole held places. */
export class Buffers {
  private readonly model: GridModel;
  private readonly effort: Effort;
  /** Buffer steps by a discipline's fingerprint, a sum of 44-bit numbers. */
  private readonly known = new Map<number, number>();
  private readonly prints: Float64Array;

  constructor(model: GridModel, effort: Effort) {
    const count = model.disciplines.length * (model.slots + 1);
    this.model = model;
    this.effort = effort;
    this.prints = Float64Array.from(
      { length: count },
      (_, i) => scramble(2 * i + 1) * 4096 + (scramble(2 * i + 2) >>> 20),
    );
  }

  /** Infinite if the places do not fit the clinicians' hours, or leave too few regular places. */
  cost(places: Places): number {
    const { disciplines, slots, weights, plain } = this.model;
    let steps = 0;
    for (let s = 0; s < disciplines.length; s++) {
      steps += plain
        ? disciplines[s]!.alwaysIdle
        : this.steps(s, places.subarray(s * slots, (s + 1) * slots));
      if (steps === Infinity) return steps;
    }
    return weights.idle * steps;
  }

  private steps(s: number, row: Places): number {
    const { known, prints } = this;
    const first = s * (row.length + 1);
    let key = prints[first + row.length]!;
    let total = 0;
    for (let t = 0; t < row.length; t++) {
      key += row[t]! * prints[first + t]!;
      total += row[t]!;
    }
    this.effort.work += 2 + (row.length >> 4);
    let steps = known.get(key);
    if (steps !== undefined) return steps;
    if (known.size >= ROWS_KEPT) known.clear();
    steps = bufferSteps(this.model, s, row);
    known.set(key, steps);
    this.effort.work += WORK_PER_PLACE * total * this.model.disciplines[s]!.stretches.length;
    return steps;
  }
}
