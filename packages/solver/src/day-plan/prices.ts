import type { Weights } from '../clinic/index.ts';

export interface Prices {
  /** Of one slot of waiting. */
  waiting: number;
  /** Of one patient in overtime, who also leaves a held place idle. */
  overtime: number;
}

/**
 * Small whole numbers that rank the plans of a day exactly as the weights do, so that "equal cost" never
 * hangs on rounding. Two plans differ by at most `patients` in overtime, so only fractions with such a
 * denominator can tell ratios apart: the ratio is one of them, or lies between two neighbours, as their
 * mediant does.
 */
export function wholePrices(weights: Weights, patients: number, longestWait: number): Prices {
  if (weights.waiting === 0) return { waiting: 0, overtime: 1 };
  const ratio = Math.min((weights.overtime + weights.idle) / weights.waiting, patients * longestWait + 1);
  let below = { waiting: 1, overtime: Math.floor(ratio) };
  let above = { waiting: 1, overtime: Math.ceil(ratio) };
  for (let waiting = 1; waiting <= patients; waiting++) {
    const exact = ratio * waiting;
    if (Math.abs(exact - Math.round(exact)) < 1e-9) return { waiting, overtime: Math.round(exact) };
    const floor = Math.floor(exact);
    if (floor * below.waiting > below.overtime * waiting) below = { waiting, overtime: floor };
    if ((floor + 1) * above.waiting < above.overtime * waiting) above = { waiting, overtime: floor + 1 };
  }
  return { waiting: below.waiting + above.waiting, overtime: below.overtime + above.overtime };
}
