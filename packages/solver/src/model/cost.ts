import type { Weights } from '../clinic/types.ts';

/**
 * The cost of a day: the weighted sum of its measures, in their unit. Count a return as `returnMinutes` of
 * waiting. Regular patients wait only under `variation`, and `weights.regularWaiting` must then be given.
 */
export function costOf(
  weights: Weights & { regularWaiting?: number },
  overtime: number,
  waiting: number,
  idle: number,
  regularWaiting = 0,
): number {
  const planned = weights.overtime * overtime + weights.waiting * waiting + weights.idle * idle;
  return planned + (weights.regularWaiting ?? 0) * regularWaiting;
}
