import type { GridModel } from '../model/grid-model.ts';
import { bufferSteps } from '../model/layout.ts';
import type { Random } from '../scenarios/index.ts';
import { type Cumulative, type Places, snap } from './places.ts';
import { wholeRegion } from './region.ts';

/** A blueprint near a fractional point, which keeps the rules. `noise` blurs the choice. */
export const round = (model: GridModel, point: Cumulative, random: Random, noise: number): Places =>
  (model.plain ? roundSlots : roundAgenda)(model, point, random, noise);

/** Slot by slot it rounds the cumulative places by largest remainder, so that each discipline and the whole clinic keep pace. */
function roundSlots(model: GridModel, point: Cumulative, random: Random, noise: number): Places {
  const { slots, disciplines } = model;
  const { upper } = wholeRegion(model);
  const places = new Float64Array(point.length);
  const reached = disciplines.map(() => 0);
  const luck = disciplines.map(() => noise * random());
  const threshold = 0.5 + noise * (random() - 0.5);
  for (let t = 0; t < slots; t++) {
    let missing = threshold;
    const choices = disciplines.map(({ minHeld, maxHeld }, s) => {
      const wanted = snap(point[s * slots + t]!) - reached[s]!;
      const most = Math.min(maxHeld[t]!, upper[s * slots + t]! - reached[s]!);
      const held = Math.max(minHeld[t]!, Math.min(most, Math.floor(wanted)));
      missing += wanted - held;
      return { s, held, canRise: held < most && held < wanted, claim: wanted - held + luck[s]! };
    });
    for (const { s, held, canRise } of choices.sort((a, b) => b.claim - a.claim)) {
      const extra = canRise && missing >= 1 ? 1 : 0;
      missing -= extra;
      places[s * slots + t] = held + extra;
      reached[s]! += held + extra;
    }
  }
  return places;
}

/**
 * Holds each place about where the discipline's cumulative count passes it, at a step that fits and adds little
 * buffer. Disciplines pass at different levels, so that they take turns.
 */
function roundAgenda(model: GridModel, point: Cumulative, random: Random, noise: number): Places {
  const { slots, disciplines } = model;
  const rows = disciplines.map(({ minHeld, maxHeld, walkInSteps, regularSteps }, s) => {
    const row = [...minHeld];
    let fixed = 0;
    const wanted = minHeld.map((count, t) => {
      fixed += count;
      return point[s * slots + t]! - fixed;
    });
    const total = wanted[slots - 1]!;
    const count = Math.round(total + noise * (random() - 0.5));
    const level = noise > 0 ? 0.1 + 0.8 * random() : 0.25 + (0.5 * (s + 0.5)) / disciplines.length;
    const reach = Math.max(walkInSteps, regularSteps);
    for (let place = 0; place < count; place++) {
      const target = wanted.findIndex((upTo) => upTo >= ((place + level) * total) / count);
      const floor = bufferSteps(model, s, row) - regularSteps + 1;
      let best = { t: -1, price: Infinity };
      for (let i = 0; i <= 2 * reach && Math.max(0, floor) + i / 4 < best.price; i++) {
        const t = target + (i % 2 === 0 ? -i / 2 : (i + 1) / 2);
        if (!(row[t]! < maxHeld[t]!)) continue;
        const price = bufferSteps(model, s, row.with(t, row[t]! + 1)) + i / 4;
        if (price < best.price) best = { t, price };
      }
      if (best.t >= 0) row[best.t]!++;
    }
    return row;
  });
  return Float64Array.from(rows.flat());
}
