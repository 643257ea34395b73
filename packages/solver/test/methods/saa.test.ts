import { describe, expect, test } from 'vitest';
import { ruleBreaches, toBlueprint } from '../../src/clinic/index.ts';
import { evaluateHeld } from '../../src/day/index.ts';
import { loadHighs } from '../../src/highs/index.ts';
import { averageHeld } from '../../src/methods/average/average-blueprint.ts';
import { solveSaa } from '../../src/methods/saa/index.ts';
import { replicate } from '../../src/methods/saa/replication.ts';
import { evaluationScenarios, sampleScenarios, seededRandom } from '../../src/scenarios/index.ts';
import { everyHeld, example, modelOf, tinyClinic } from './tiny-clinics.ts';

const highs = await loadHighs();
const fullEffort = { gap: 0, nodeLimit: 1e6, seconds: Infinity };

const saa = (model, settings, watcher) => solveSaa(model, settings, watcher, evaluationScenarios(model));

function control(stopWhen = (_progress) => false) {
  const progress = [];
  return {
    progress,
    shouldStop: () => stopWhen(progress),
    secondsLeft: () => Infinity,
    breathe: async () => {},
    report: (best) => progress.push(best),
  };
}

describe('a replication', () => {
  test('finds the cheapest blueprint for its sample among those that keep the rules', () => {
    for (let seed = 0; seed < 80; seed++) {
      const clinic = tinyClinic(seed);
      const model = modelOf(clinic);
      const sample = { ...sampleScenarios(model, 6, seededRandom(seed)), sampled: false };
      const cost = (held) => evaluateHeld(model, held, sample).expected.cost;
      const least = Math.min(...everyHeld(clinic).map(cost));

      const { held, bound } = replicate(highs, model, sample, fullEffort, control());
      expect(ruleBreaches(clinic, toBlueprint(clinic, held)), clinic.name).toEqual([]);
      expect(cost(held), clinic.name).toBeCloseTo(least, 5);
      expect(bound, clinic.name).toBeCloseTo(least, 5);
    }
  });

  test('that runs out of time gives its bound, not the cost of its blueprint', () => {
    const model = modelOf(example('pattern1-c1'));
    const sample = { ...sampleScenarios(model, 15, seededRandom(1)), sampled: false };
    const { held, bound } = replicate(highs, model, sample, { ...fullEffort, seconds: 0 }, control());
    expect(bound).toBeGreaterThan(0);
    expect(bound).toBeLessThan(evaluateHeld(model, held, sample).expected.cost - 0.01);
  });
});

describe('saa', () => {
  const model = modelOf(example('two-disciplines'));
  const optimum = 2.4375;

  test("brackets the worked example's optimum, with the paper's sample sizes", async () => {
    const watcher = control();
    const { held, bound, lowerBound, statistics } = await saa(model, { seed: 1 }, watcher);
    const { lower, upper, gap } = statistics;
    expect(statistics).toMatchObject({ sampleSize: 25, replications: 20, evaluationSize: 1000 });
    expect(evaluateHeld(model, held).expected.cost).toBeCloseTo(optimum, 9);
    expect({ bound, lowerBound }).toEqual({ bound: 'statistical', lowerBound: lower.low });
    expect(lower.low).toBeGreaterThan(0.8 * optimum);
    expect(lower.low).toBeLessThan(optimum);
    expect(upper.high).toBeGreaterThan(optimum);
    expect(upper.high).toBeLessThan(1.1 * optimum);
    expect(gap.mean).toBeCloseTo(upper.mean - lower.mean, 12);
    expect(watcher.progress.map(({ replication }) => replication.done)).toEqual([...Array(21).keys()]);
  });

  test('depends on the seed and on nothing else', async () => {
    const run = (seed) => saa(model, { seed, replications: 3 }, control());
    const first = await run(7);
    expect(await run(7)).toEqual(first);
    expect((await run(8)).statistics).not.toEqual(first.statistics);
  });

  test('when stopped, counts only the replications that it has done', async () => {
    const watcher = control((progress) => progress.length > 3);
    expect((await saa(model, { seed: 1 }, watcher)).statistics.replications).toBe(3);
    expect(watcher.progress.at(-1).statistics.replications).toBe(3);
  });

  test('when stopped at once, gives the average-scenario blueprint and claims no bound', async () => {
    const watcher = control(() => true);
    expect(await saa(model, { seed: 1 }, watcher)).toEqual({
      held: averageHeld(model, 'spread'),
      lowerBound: null,
      bound: 'none',
      statistics: null,
    });
  });

  test('refuses a sample that would not fit in memory', async () => {
    const solving = saa(modelOf(example('large')), { seed: 1, sampleSize: 1000 }, control());
    await expect(solving).rejects.toThrow('sampleSize: must be at most 892 for a clinic of this size');
  });
});
