import { beforeAll, expect, it } from 'vitest';
import { parseClinic, sum } from '../../src/clinic/index.ts';
import { evaluateHeld } from '../../src/day/index.ts';
import { solveExact } from '../../src/methods/exact/exact.ts';
import { solveSampled } from '../../src/methods/sampled/sampled.ts';
import {
  EVALUATION_BATCHES,
  evaluationScenarios,
  mixOf,
  seededRandom,
  stratifiedScenarios,
} from '../../src/scenarios/index.ts';
import { WORK_PER_SECOND } from '../../src/search/effort.ts';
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

it('sees what there is to gain on costly days that are too rare for its samples', async () => {
  const team = (name, share, walkInMinutes, ...hours) => ({
    name,
    share,
    walkInMinutes,
    staff: hours.map((own, i) => ({ name: `${name} ${i}`, hours: [own], staysLate: i > 0 })),
  });
  const clinic = parseClinic({
    name: 'Rare returns',
    slotMinutes: 10,
    npMinutes: 20,
    returnMinutes: 100_000,
    npStaff: [
      { name: 'Early', hours: ['10:20-18:10'] },
      { name: 'Midday', hours: ['11:50-13:20'] },
    ],
    disciplines: [
      team('A', 0.3, 40, '07:00-16:50', '08:20-09:30', '07:50-08:50'),
      team('B', 0.36, 30, '10:30-16:30'),
      team('C', 0.34, 10, '12:30-15:20'),
    ],
    demand: [
      { patients: 4, probability: 0.8 },
      { patients: 11, probability: 0.2 },
    ],
    weights: { overtime: 0, waiting: 1, idle: 0 },
  });
  const model = modelOf(clinic);
  const scenarios = evaluationScenarios(model);
  const cheap = await solveExact(model, { seed: 1, mostWork: WORK_PER_SECOND / 2 }, control, scenarios);
  const reachable = evaluateHeld(model, cheap.held, scenarios).expected.cost;
  for (const seed of seeds(3)) {
    const { cost, lowerBound } = await solveSampled(model, { seed }, control, scenarios);
    // What rare days cost beyond their overflow stays unseen, so the bound may still be a little high.
    expect(lowerBound).toBeLessThan(reachable + 0.1 * cost);
  }
});
