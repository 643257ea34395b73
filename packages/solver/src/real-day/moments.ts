import { normalDensity, normalTail } from './normal.ts';

/** An uncertain time or length, in minutes. */
export interface Moment {
  mean: number;
  variance: number;
}

export const onTime = (mean: number): Moment => ({ mean, variance: 0 });

export const plus = (a: Moment, b: Moment): Moment => ({
  mean: a.mean + b.mean,
  variance: a.variance + b.variance,
});

/** `a` with this chance, and otherwise `b`. */
export const eitherOf = (chance: number, a: Moment, b: Moment): Moment => ({
  mean: chance * a.mean + (1 - chance) * b.mean,
  variance: chance * a.variance + (1 - chance) * (b.variance + chance * (a.mean - b.mean) ** 2),
});

/** The later of two independent times, taken to be normal (Clark, Operations Research 9, 1961). */
export function laterOf(a: Moment, b: Moment): Moment {
  const lead = a.mean - b.mean;
  const spread = Math.sqrt(a.variance + b.variance);
  if (Math.abs(lead) >= 5 * spread) return lead > 0 ? a : b;
  const aIsLater = normalTail(-lead / spread);
  const overlap = spread * normalDensity(lead / spread);
  const past = lead * aIsLater + overlap;
  const square = (lead * lead + a.variance) * aIsLater + b.variance * (1 - aIsLater) + lead * overlap;
  return { mean: b.mean + past, variance: Math.max(0, square - past * past) };
}
