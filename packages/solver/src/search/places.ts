import { sum } from '../clinic/counts.ts';
import type { Held } from '../clinic/model.ts';
import type { GridModel } from '../model/grid-model.ts';

/** Held places in one array, at `s * slots + t`. A relaxation's may be fractions. */
export type Places = Float64Array;

/** The same layout, but each entry counts the discipline's places up to and including its slot. */
export type Cumulative = Float64Array;

export function unflatten({ slots, disciplines }: GridModel, places: Places): Held {
  return disciplines.map((_, s) => Array.from(places.subarray(s * slots, (s + 1) * slots)));
}

export function accumulate({ slots }: Pick<GridModel, 'slots'>, places: Places): Cumulative {
  const cumulative = places.slice();
  for (let i = 0; i < places.length; i++) if (i % slots > 0) cumulative[i]! += cumulative[i - 1]!;
  return cumulative;
}

/** The flow is exact only on multiples of 2^-16. */
const GRAIN = 2 ** 16;
export const snap = (value: number): number => Math.round(value * GRAIN) / GRAIN;

export function toPlaces({ slots }: GridModel, cumulative: Cumulative): Places {
  return cumulative.map((upTo, i) =>
    Math.max(0, snap(upTo) - (i % slots > 0 ? snap(cumulative[i - 1]!) : 0)),
  );
}

export function totalOf({ slots }: GridModel, places: Places, s: number): number {
  let total = 0;
  for (let t = 0; t < slots; t++) total += places[s * slots + t]!;
  return total;
}

export const meanDemand = ({ demand }: Pick<GridModel, 'demand'>): number =>
  sum(demand.map(({ patients, probability }) => patients * probability));

/** For each discipline, the nearest earlier one that differs from it in name only, or -1. Sought in the paper's model only. */
export function twins({ disciplines, plain }: GridModel): number[] {
  if (!plain) return disciplines.map(() => -1);
  const traits = disciplines.map(({ share, overtimeClinicians, minHeld, maxHeld, maxTotalHeld }) =>
    JSON.stringify([share, overtimeClinicians, minHeld, maxHeld, maxTotalHeld]),
  );
  return traits.map((own, s) => traits.slice(0, s).lastIndexOf(own));
}
