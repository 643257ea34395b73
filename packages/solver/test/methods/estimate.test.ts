import { expect, test } from 'vitest';
import { estimateGap, estimateMean, studentQuantile } from '../../src/statistics/estimate.ts';

test.each([
  [0.975, 1, 12.706],
  [0.975, 2, 4.303],
  [0.975, 3, 3.182],
  [0.975, 19, 2.093],
  [0.95, 10, 1.812],
  [0.975, 999, 1.962],
  [0.975, 1e6, 1.96],
])("Student's quantile %f with %d degrees of freedom is %f", (probability, degrees, value) => {
  expect(studentQuantile(probability, degrees)).toBeCloseTo(value, 3);
});

test('an interval is the mean give or take t standard errors', () => {
  const { mean, variance, low, high } = estimateMean([2, 4, 6, 8]);
  expect(mean).toBe(5);
  expect(variance).toBeCloseTo(20 / 12, 12);
  expect(low).toBeCloseTo(0.891, 3);
  expect(high).toBeCloseTo(9.109, 3);
});

test('the variance of a gap is the sum of those of its bounds', () => {
  expect(estimateGap(estimateMean([1, 3]), estimateMean([4, 8]), 1)).toMatchObject({ mean: 4, variance: 5 });
});
