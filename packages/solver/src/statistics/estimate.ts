import type { Estimate } from '../clinic/results.ts';

/** Beyond this the quantile hardly falls, and taking it as it stands errs on the wide side. */
const MOST_DEGREES = 5000;

/** The chance that Student's t lies within `√degrees · tan(angle)` of 0 (Abramowitz and Stegun, 26.7.3-4). */
function centralMass(angle: number, degrees: number): number {
  const cosine = Math.cos(angle);
  const odd = degrees % 2;
  let series = 0;
  let term = odd ? cosine : 1;
  for (let power = odd; power <= degrees - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/** The value that Student's t stays below with this probability, which must be at least a half. */
export function studentQuantile(probability: number, degreesOfFreedom: number): number {
  const degrees = Math.min(degreesOfFreedom, MOST_DEGREES);
  let angle = Math.PI / 4;
  for (let step = Math.PI / 8; step > 1e-13; step /= 2) {
    angle += centralMass(angle, degrees) < 2 * probability - 1 ? step : -step;
  }
  return Math.sqrt(degrees) * Math.tan(angle);
}

/** A mean with its 95% interval. `variance` is that of the mean, so the square of its standard error. */
export function withInterval(mean: number, variance: number, degreesOfFreedom: number): Estimate {
  const margin = studentQuantile(0.975, degreesOfFreedom) * Math.sqrt(variance);
  return { mean, variance, low: mean - margin, high: mean + margin };
}

/** The mean of two or more independent values. */
export function estimateMean(values: readonly number[]): Estimate {
  const size = values.length;
  const mean = values.reduce((total, value) => total + value, 0) / size;
  const squares = values.reduce((total, value) => total + (value - mean) * (value - mean), 0);
  return withInterval(mean, squares / (size * (size - 1)), size - 1);
}

/** `upper - lower` of two independent estimates. Give the degrees of freedom of the smaller sample. */
export function estimateGap(lower: Estimate, upper: Estimate, degreesOfFreedom: number): Estimate {
  return withInterval(upper.mean - lower.mean, upper.variance + lower.variance, degreesOfFreedom);
}
