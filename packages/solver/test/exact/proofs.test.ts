import { describe, expect, it } from 'vitest';
import { ruleBreaches } from '../../src/clinic/index.ts';
import { evaluateHeld } from '../../src/day/index.ts';
import { loadHighs } from '../../src/highs/index.ts';
import { solve } from '../../src/index.ts';
import { branchAndCut } from '../../src/methods/exact/branching.ts';
import { enumerate } from '../../src/methods/exact/enumeration/index.ts';
import { evaluationScenarios, likeliest } from '../../src/scenarios/index.ts';
import { Effort } from '../../src/search/effort.ts';
import { Incumbent } from '../../src/search/incumbent.ts';
import { Master } from '../../src/search/master.ts';
import { Objective } from '../../src/search/objective.ts';
import { toPlaces } from '../../src/search/places.ts';
import { wholeRegion } from '../../src/search/region.ts';
import { startOf } from '../../src/search/start.ts';
import { everyHeld, modelOf, tinyClinic } from '../methods/tiny-clinics.ts';
import { clinicWith, seeds } from './clinics.ts';

const demand = [2, 3, 5].map((patients) => ({ patients, probability: 1 / 3 }));
const clinics = [
  ...seeds(80).map(tinyClinic),
  clinicWith([1 / 3, 1 / 3, 1 / 3]),
  clinicWith([0.4, 0.2, 0.4], { demand, weights: { waiting: 3 } }),
  clinicWith([0.5, 0.3, 0.2], { nursePractitioners: [1, 2, 0, 1], weights: { idle: 3 } }),
  clinicWith([0.6, 0.4], { slots: 6, weights: { waiting: 0 } }),
  clinicWith([0.6, 0.4], { slots: 6, nursePractitioners: 2, weights: { idle: 0 } }),
  clinicWith([0.5, 0.5], {
    nursePractitioners: 2,
    clinicians: 2,
    demand,
    weights: { overtime: 0, idle: 0.1 },
  }),
];

const cases = clinics.map((clinic, i) => {
  const model = modelOf(clinic);
  const scenarios = evaluationScenarios(model);
  const costs = everyHeld(clinic).map((held) => evaluateHeld(model, held, scenarios).expected.cost);
  return { clinic, model, scenarios, least: Math.min(...costs), label: `clinic ${i + 1}` };
});

/** Runs one prover from the blueprint that holds least, with no annealing to find the best for it. */
function prove({ model, scenarios, least, label }, prover) {
  const effort = new Effort();
  const incumbent = new Incumbent(model, scenarios, effort, toPlaces(model, wholeRegion(model).lower));
  let highest = 0;
  for (const _ of prover({ effort, incumbent, start: startOf(model) }))
    highest = Math.max(highest, incumbent.bound);
  expect(highest, label).toBeLessThanOrEqual(least + 1e-6);
  expect(incumbent.cost, label).toBeCloseTo(least, 6);
  expect(incumbent.gap, label).toBe(0);
}

describe('against trying every blueprint', () => {
  it('solve finds the best that keeps the rules, and proves it', async () => {
    for (const { clinic, least, label } of cases) {
      const result = await solve(clinic, { gap: 0 });
      expect(result.expected.cost, label).toBeCloseTo(least, 6);
      expect(result, label).toMatchObject({ optimal: true, bound: 'proven', gap: 0, ended: 'finished' });
      expect(ruleBreaches(clinic, result), label).toEqual([]);
    }
  });

  it('branch and cut alone does so, and never overstates its bound', async () => {
    const highs = await loadHighs();
    const control = { secondsLeft: () => Infinity };
    for (const known of cases) {
      prove(known, function* ({ effort, incumbent, start }) {
        const quick = new Objective(known.model, likeliest(known.scenarios, 0.05), effort, start.marginals);
        const master = new Master(highs, known.model, effort, incumbent.cost);
        yield* branchAndCut({ quick, master, incumbent, control }, { ...start, cost: Infinity });
        master.dispose();
      });
    }
  });

  it('enumeration alone does so, and never overstates its bound', () => {
    for (const known of cases) {
      prove(known, ({ effort, incumbent, start }) => {
        effort.isPauseDue = () => true;
        return enumerate(known.model, known.scenarios, start.overflow, incumbent, effort);
      });
    }
  });
});
