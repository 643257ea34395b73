import type { GridModel } from '../model/grid-model.ts';
import type { Control } from './control.ts';
import type { Steps } from './effort.ts';
import type { Master } from './master.ts';
import { type Cumulative, type Places, snap, toPlaces } from './places.ts';
import { type Region, tighten } from './region.ts';
import { BRANCHING } from './tuning.ts';

/** How far a count is from settled: from whole, or for a total also from showing the buffers that it forces. */
function doubtAbout(i: number, point: Cumulative, slots: number, master: Master): number {
  const value = point[i]!;
  const distance = Math.abs(value - Math.round(value));
  if ((i + 1) % slots !== 0) return distance;
  const hides = master.hidesBuffers(Math.floor(i / slots), Math.round(value));
  return Math.max(distance, hides ? 0.25 : 0) * BRANCHING.totalsFirst;
}

/** The count to branch on, the disciplines' totals first. Its index is -1 if the region is one blueprint. */
export function nextSplit(point: Cumulative, { lower, upper }: Region, slots: number, master: Master) {
  let split = { index: -1, above: 0, doubt: -1 };
  for (let index = 0; index < point.length; index++) {
    if (lower[index] === upper[index]) continue;
    const doubt = doubtAbout(index, point, slots, master);
    if (doubt > split.doubt)
      split = { index, above: Math.min(upper[index]! - 1, Math.floor(snap(point[index]!))), doubt };
  }
  return split;
}

/** Holds one count to at least `above + 1` if `up`, or else to at most `above`. */
export function narrow(
  { lower, upper }: Region,
  { index, above, up }: { index: number; above: number; up: boolean },
): void {
  if (up) lower[index] = Math.max(lower[index]!, above + 1);
  else upper[index] = Math.min(upper[index]!, above);
}

/**
 * Finds an agenda from the cuts alone, without planning a day: it branches until the master's answer is whole, each
 * time to the cheaper side. Unlike rounding and annealing, this knows how places fit the hours without buffers.
 * It gives up once the answer costs `cutoff`, and leaves the master in the last region that it tried.
 */
export function* dive(
  model: GridModel,
  master: Master,
  start: Region,
  cutoff: number,
  control: Control,
): Steps<Places | undefined> {
  let sides = [start];
  for (;;) {
    let best: { region: Region; point: Cumulative; bound: number } | undefined;
    for (const region of sides) {
      master.restrict(region);
      const lowest = master.solve(control.secondsLeft());
      if (lowest && lowest.bound < (best?.bound ?? cutoff)) best = { region, ...lowest };
      yield;
    }
    if (!best) return undefined;
    const { region, point } = best;
    master.restrict(region);
    const split = nextSplit(point, region, model.slots, master);
    if (split.doubt < 1e-5) return toPlaces(model, point.map(Math.round));
    sides = [false, true].flatMap((up) => {
      const side = { lower: region.lower.slice(), upper: region.upper.slice() };
      narrow(side, { ...split, up });
      return tighten(model, side) ? side : [];
    });
  }
}
