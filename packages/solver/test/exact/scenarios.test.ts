import { describe, expect, it } from 'vitest';
import { sum, toModel } from '../../src/clinic/index.ts';
import {
  everyScenario,
  likeliest,
  sampleScenarios,
  scenarioAt,
  scenarioCount,
  seededRandom,
  stratifiedScenarios,
  thin,
} from '../../src/scenarios/index.ts';
import { binomial } from '../../src/statistics/binomial.ts';
import { clinicWith } from './clinics.ts';

const shares = [0.5, 0, 0.3, 0.15, 0.05];
const full = toModel(clinicWith(shares, { slots: 6, nursePractitioners: 3 }));
const demand = [
  { patients: 2, probability: 0.25 },
  { patients: 30, probability: 0.75 },
];
const varying = toModel(clinicWith(shares, { slots: 6, nursePractitioners: 3, demand }));

const factorial = (n) => (n === 0 ? 1 : n * factorial(n - 1));
const meanOf = (set, measure) =>
  sum([...set.probabilities].map((chance, i) => chance * measure(scenarioAt(set, i))));

describe('the walk', () => {
  it('visits each scenario once, with its multinomial probability, moving one patient at a time', () => {
    const set = everyScenario(full);
    const days = Array.from({ length: set.size }, (_, i) => [...scenarioAt(set, i)]);
    expect(new Set(days.map(String)).size).toBe(1330);
    for (const [i, day] of days.entries()) {
      const chance = day.reduce(
        (product, count, s) => (product * shares[s] ** count) / factorial(count),
        factorial(18),
      );
      expect(set.probabilities[i] / chance).toBeCloseTo(1, 10);
      if (i > 0) expect(sum(day.map((count, s) => Math.abs(count - days[i - 1][s])))).toBe(2);
    }
  });

  it('covers each size of day, capped at the NP places', () => {
    expect(scenarioCount(varying)).toBe(10 + 1330);
    expect(meanOf(everyScenario(varying), (day) => sum([...day]))).toBeCloseTo(0.25 * 2 + 0.75 * 18, 10);
  });

  it('keeps its probabilities at the largest size and the most lopsided shares', () => {
    for (const chance of [1e-9, 0.5, 1 - 1e-9, 1]) {
      const mean = sum([...binomial(576, chance)].map((mass, count) => mass * count));
      expect(mean / (576 * chance)).toBeCloseTo(1, 10);
    }
  });
});

describe('samples', () => {
  const measure = (day) => Math.max(0, day[0] - 9) + day[2] * day[4];
  const truth = meanOf(everyScenario(varying), measure);

  it.each([
    ['independent', (random) => sampleScenarios(varying, 100, random)],
    ['stratified', (random) => stratifiedScenarios(varying, 100, random)],
    ['thinned', (random) => thin(everyScenario(varying), 100, random)],
  ])('are unbiased and follow their seed when %s', (_, draw) => {
    const random = seededRandom(1);
    const means = Array.from({ length: 400 }, () => meanOf(draw(random), measure));
    expect(Math.abs(sum(means) / means.length / truth - 1)).toBeLessThan(0.02);
    expect(draw(seededRandom(5))).toEqual(draw(seededRandom(5)));
    expect(draw(seededRandom(5))).not.toEqual(draw(seededRandom(5, 1)));
  });

  it('of the likeliest scenarios leave out no more than the tail', () => {
    const kept = likeliest(everyScenario(full), 0.01);
    expect(kept.size).toBeLessThan(1330 / 3);
    expect(meanOf(kept, () => 1)).toBeGreaterThanOrEqual(0.99);
  });
});
