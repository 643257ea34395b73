import type { Model } from '../clinic/model.ts';
import { accumulate, type Cumulative } from './places.ts';

/** The blueprints that keep the clinic's rules and whose cumulative places lie between two bounds. */
export interface Region {
  lower: Cumulative;
  upper: Cumulative;
}

/** Every blueprint that keeps the rules. */
export function wholeRegion(model: Model): Region {
  const { slots, disciplines } = model;
  const lower = new Float64Array(disciplines.length * slots);
  const upper = lower.map((_, i) => disciplines[Math.floor(i / slots)]!.maxTotalHeld);
  tighten(model, { lower, upper });
  return { lower, upper };
}

/** Narrows both bounds until each is itself a blueprint that keeps the rules. False if there is none. */
export function tighten({ slots, disciplines }: Model, { lower, upper }: Region): boolean {
  for (const [s, { minHeld, maxHeld }] of disciplines.entries()) {
    for (let t = 0, i = s * slots; t < slots; t++, i++) {
      lower[i] = Math.max(lower[i]!, (t > 0 ? lower[i - 1]! : 0) + minHeld[t]!);
      upper[i] = Math.min(upper[i]!, (t > 0 ? upper[i - 1]! : 0) + maxHeld[t]!);
    }
    for (let t = slots - 1, i = s * slots + t; t > 0; t--, i--) {
      lower[i - 1] = Math.max(lower[i - 1]!, lower[i]! - maxHeld[t]!);
      upper[i - 1] = Math.min(upper[i - 1]!, upper[i]! - minHeld[t]!);
    }
  }
  return lower.every((least, i) => least <= upper[i]!);
}

/** The rules bound differences of cumulative places, so a point that keeps them still does when clamped. */
export function clamp(point: Cumulative, { lower, upper }: Region): Cumulative {
  return point.map((value, i) => Math.min(upper[i]!, Math.max(lower[i]!, value)));
}

/** Each discipline's total, spread over the slots in proportion to the NPs as far as the rules allow. */
export function evenSpread(model: Model, totals: number[]): Cumulative {
  const places = model.disciplines.flatMap(({ minHeld, maxHeld }, s) => {
    const row = [...minHeld];
    const pull = (t: number) => (row[t]! < maxHeld[t]! ? model.nursePractitioners[t]! + 0.01 : 0);
    for (let pass = 0; pass < model.slots; pass++) {
      const missing = row.reduce((left, held) => left - held, totals[s]!);
      const pulls = row.reduce((total, _, t) => total + pull(t), 0);
      if (missing < 1e-9 || pulls === 0) break;
      for (const t of row.keys()) row[t] = Math.min(maxHeld[t]!, row[t]! + (missing * pull(t)) / pulls);
    }
    return row;
  });
  return accumulate(model, Float64Array.from(places));
}
