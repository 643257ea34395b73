import { sum } from '../../clinic/counts.ts';
import type { Held } from '../../clinic/model.ts';
import type { Layout } from '../../clinic/results.ts';
import { type GridModel, missCost } from '../../model/grid-model.ts';
import { bufferSteps } from '../../model/layout.ts';
import { averageScenario } from './average-scenario.ts';
import { lineUp } from './layouts.ts';

/** How many NP places a patient tries, the nearest to their turn first, before settling for the best of them. */
const NP_PLACES_TRIED = 6;

/**
 * A blueprint for the average day of a clinic outside the paper's model, made as a planner would. The patients stand in
 * the layout's line. Each in turn gets an NP place, and has the places held for them that add least to that day's cost.
 */
export function averageAgenda(model: GridModel, layout: Layout): Held {
  const { slots, disciplines, pathways, weights, beforeBoard } = model;
  const line = lineUp(averageScenario({ disciplines: pathways, demand: model.demand }), layout);
  const npPlaces = model.nursePractitioners.flatMap((count, ready) => new Array<number>(count).fill(ready));
  const free = new Set(npPlaces.keys());
  const held = disciplines.map(({ minHeld }) => [...minHeld]);
  const unused = held.map((row) => [...row]);
  const buffers = held.map((row, s) => bufferSteps(model, s, row));
  const prices = held.map(() => new Map<number, number>());

  /** What seeing one more patient at step `t` adds in idle time. */
  function priceOf(s: number, t: number): number {
    const { maxHeld, maxTotalHeld, walkInSteps } = disciplines[s]!;
    const row = held[s]!;
    if (unused[s]![t]! > 0) return -weights.idle * walkInSteps;
    if (row[t]! >= maxHeld[t]! || sum(row) >= maxTotalHeld) return Infinity;
    if (!prices[s]!.has(t)) prices[s]!.set(t, bufferSteps(model, s, row.with(t, row[t]! + 1)) - buffers[s]!);
    const added = prices[s]!.get(t)!;
    return added === Infinity ? added : weights.idle * added;
  }

  function itinerary(pathway: number, npPlace: number) {
    const stops: { s: number; t: number }[] = [];
    let cost = 0;
    let from = npPlaces[npPlace]!;
    for (const s of pathways[pathway]!.disciplines) {
      const { overtimeClinicians, walkInSteps } = disciplines[s]!;
      const late = overtimeClinicians > 0 ? weights.waiting * Math.max(0, slots - from) : 0;
      let best = {
        t: Math.max(slots, from),
        cost: missCost(model, s) - weights.idle * walkInSteps + late + 1e-9,
      };
      for (let t = from; t < slots && weights.waiting * (t - from) < best.cost; t++) {
        const own = weights.waiting * (t - from) + priceOf(s, t);
        if (own < best.cost) best = { t, cost: own };
      }
      cost += best.cost;
      if (best.t < slots) stops.push({ s, t: best.t });
      if (best.t < slots || overtimeClinicians > 0) from = best.t + walkInSteps;
    }
    return { npPlace, stops, cost };
  }

  for (const [i, pathway] of line.entries()) {
    const turn = layout === 'spread' && !beforeBoard ? ((i + 0.5) * npPlaces.length) / line.length - 0.5 : i;
    const nearest = [...free].sort((a, b) => Math.abs(a - turn) - Math.abs(b - turn));
    let best = itinerary(pathway, nearest[0]!);
    for (const npPlace of beforeBoard ? [] : nearest.slice(1, NP_PLACES_TRIED)) {
      if (best.cost <= 0) break;
      const other = itinerary(pathway, npPlace);
      if (other.cost < best.cost) best = other;
    }
    free.delete(best.npPlace);
    for (const { s, t } of best.stops) {
      if (unused[s]![t]! > 0) unused[s]![t]!--;
      else {
        held[s]![t]!++;
        buffers[s] = bufferSteps(model, s, held[s]!);
        prices[s]!.clear();
      }
    }
  }
  return held;
}
