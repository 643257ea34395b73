import type { ExpandedVariation } from '../clinic/index.ts';

/** The mean and the spread of one kind of consultation. */
export type Spread = ExpandedVariation['np'];

/** The value that a standard normal stays below with this chance, to 5e-4 (Abramowitz and Stegun, 26.2.23). */
function normalQuantile(chance: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.max(Math.min(chance, 1 - chance), Number.EPSILON)));
  const z =
    t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return chance < 0.5 ? -z : z;
}

/** From a share of the consultations to the length in minutes that they stay below. */
export function lognormalQuantiles({ meanMinutes, cv }: Spread): (share: number) => number {
  const sigma = Math.sqrt(Math.log1p(cv * cv));
  return (share) => meanMinutes * Math.exp(sigma * (normalQuantile(share) - sigma / 2));
}
