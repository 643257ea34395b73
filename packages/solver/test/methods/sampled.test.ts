import { beforeAll, expect, it } from 'vitest';
import { sum } from '../../src/clinic/index.ts';
import { solveSampled } from '../../src/methods/sampled/sampled.ts';
import { EVALUATION_BATCHES, mixOf, seededRandom, stratifiedScenarios } from '../../src/scenarios/index.ts';
import { SAMPLING } from '../../src/search/tuning.ts';
import { solve } from '../../src/solve/solve.ts';
import { seeds } from '../exact/clinics.ts';
import { realClinic } from '../real/tiny-clinics.ts';
import { example, modelOf } from './tiny-clinics.ts';

// One short round on the smallest samples, whose noise is the hardest test of the interval.
beforeAll(() => {
  const tuned = { ...SAMPLING };
  const round = { seconds: 0.08, cuts: 1500 };
  Object.assign(SAMPLING, {
    defaultRounds: 1,
    encore: { gap: 1 },
    round: { plain: round, one: round, several: round },
  });
  return () => Object.assign(SAMPLING, tuned);
});

const control = {
  shouldStop: () => false,
  secondsLeft: () => Infinity,
  breathe: async () => {},
  report() {},
};

/** Like the days on which `evaluate` samples, but few, and other ones for each seed. */
function sampledDays(model, seed) {
  const random = seededRandom(seed, 99);
  const batches = Array.from({ length: EVALUATION_BATCHES }, () =>
    stratifiedScenarios(mixOf(model), 10, random),
  );
  const size = 10 * EVALUATION_BATCHES;
  return {
    size,
    disciplines: batches[0].disciplines,
    patients: Int16Array.from(batches.flatMap(({ patients }) => [...patients])),
    probabilities: new Float64Array(size).fill(1 / size),
    sampled: true,
  };
}

it.each([
  ['the HPB clinic', example('hpb-current')],
  ['the worked example', example('two-disciplines')],
  ['a clinic with two specialists', realClinic('prostate')],
])(
  'the sampled bound of %s lies below the proven optimum for 95% of seeds, and not far below',
  async (_, clinic) => {
    const best = await solve(clinic, { gap: 0 });
    const model = modelOf(clinic);
    const lows = [];
    for (const seed of seeds(20)) {
      const { statistics } = await solveSampled(model, { seed }, control, sampledDays(model, seed));
      lows.push(statistics.lower.low / best.expected.cost);
    }
    expect(best.optimal).toBe(true);
    expect(lows.filter((low) => low > 1).length).toBeLessThanOrEqual(1);
    expect(sum(lows) / lows.length).toBeGreaterThan(0.75);
  },
);
