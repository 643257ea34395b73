import { sum } from '../../../clinic/counts.ts';
import type { GridModel } from '../../../model/grid-model.ts';
import type { Overflow } from '../../../search/overflow.ts';
import { meanDemand, twins } from '../../../search/places.ts';

export interface Totals {
  /** Held places per discipline. */
  counts: number[];
  /** Of their idle time and overflow, which no blueprint with these totals gets below. */
  cost: number;
}

/** All totals that cost less than `limit`. Of twin disciplines, the earlier holds at least as many. */
export function promisingTotals(model: GridModel, overflow: Overflow, limit: number): Iterable<Totals> {
  const { disciplines, weights } = model;
  const twinOf = twins(model);
  const costOf = (s: number, total: number) => weights.idle * total + overflow.cost(s, total);
  const choices = disciplines.map(({ minHeld, maxTotalHeld }) =>
    Array.from({ length: maxTotalHeld + 1 }, (_, total) => total).slice(sum(minHeld)),
  );
  const cheapest = choices.map((totals, s) => Math.min(...totals.map((total) => costOf(s, total))));

  function* extend(counts: number[], cost: number): Iterable<Totals> {
    const s = counts.length;
    if (cost + sum(cheapest.slice(s)) >= limit) return;
    if (s === disciplines.length) yield { counts, cost };
    for (const total of choices[s] ?? []) {
      if (total <= (counts[twinOf[s]!] ?? Infinity))
        yield* extend([...counts, total], cost + costOf(s, total));
    }
  }
  return extend([], -weights.idle * meanDemand(model));
}
