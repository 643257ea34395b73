import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessRisk } from '../../src/analysis/risk.ts';
import { toggleCosts } from '../../src/analysis/toggles.ts';
import { parseClinic, sum } from '../../src/clinic/index.ts';
import { averageBlueprint } from '../../src/methods/average/index.ts';
import { evaluate } from '../../src/solve/evaluate.ts';
import { bestKnown, exampleClinic, smallCases } from './clinics.ts';

const twoPatients = (share) =>
  parseClinic({
    name: 'Two patients',
    start: '09:00',
    slotMinutes: 30,
    slots: 1,
    nursePractitioners: 2,
    disciplines: [
      { name: 'A', clinicians: 2, share },
      { name: 'B', clinicians: 2, share: 1 - share },
    ],
  });

test('bad days of a clinic that can be worked out on paper', () => {
  // A holds one place and B none. The days AA, AB and BB have 1, 1 and 3 slots of waiting.
  expect(assessRisk(twoPatients(0.5), { regular: { A: [2, 1], B: [2, 2] } })).toEqual({
    overtimeChance: 1,
    waitingP90: 3,
    waitingDistribution: [0, 0.75, 0, 0.25],
    disciplines: [
      { name: 'A', overtimeChance: 0.25, queue: [0, 0.25, 0] },
      { name: 'B', overtimeChance: 0.75, queue: [0, 1, 0.25] },
    ],
    sampled: false,
  });
});

test('the 90th percentile is the least waiting that nine days in ten keep to', () => {
  const waitingP90 = (chanceOfBoth) =>
    assessRisk(twoPatients(Math.sqrt(chanceOfBoth)), { regular: { A: [2, 1], B: [2, 0] } }).waitingP90;
  expect([0.09, 0.1, 0.11].map(waitingP90)).toEqual([0, 0, 1]);
});

test('queues add up to the expected waiting, and overtime has a chance where it has a mean', () => {
  fc.assert(
    fc.property(smallCases, ({ clinic, blueprint }) => {
      const risk = assessRisk(clinic, blueprint);
      const { disciplines, expected } = evaluate(clinic, blueprint);
      for (const [s, { waiting, overtime }] of disciplines.entries()) {
        expect(sum(risk.disciplines[s].queue)).toBeCloseTo(waiting, 3);
        expect(risk.disciplines[s].overtimeChance).toBeLessThanOrEqual(overtime + 1e-9);
        expect(risk.disciplines[s].overtimeChance > 0).toBe(overtime > 0);
      }
      expect(sum(risk.waitingDistribution.map((chance, slots) => chance * slots))).toBeCloseTo(
        expected.waiting,
        1,
      );
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('each toggle costs what evaluating the toggled blueprint gives', () => {
  const [clinic, { regular }] = [exampleClinic('uneven'), bestKnown('uneven')];
  const before = evaluate(clinic, { regular }).expected;
  const { toggles, sampled } = toggleCosts(clinic, { regular });
  expect(sampled).toBe(false);
  expect(new Set(toggles.map(({ to }) => to))).toEqual(new Set(['held', 'regular']));
  for (const { discipline, slot, to, change } of toggles) {
    const row = regular[discipline].with(slot - 1, regular[discipline][slot - 1] + (to === 'held' ? -1 : 1));
    const after = evaluate(clinic, { regular: { ...regular, [discipline]: row } }).expected;
    for (const key of Object.keys(after)) expect(change[key]).toBeCloseTo(after[key] - before[key], 12);
    expect(change.cost).toBeGreaterThan(-1e-9);
  }
});

test('toggles of a clinic with too many scenarios say that they are estimates', () => {
  const clinic = exampleClinic('large');
  const { toggles, sampled } = toggleCosts(clinic, averageBlueprint(clinic));
  expect(sampled).toBe(true);
  expect(toggles.some(({ change }) => change.cost < 0)).toBe(true);
});

test('a blueprint of another clinic is refused', () => {
  for (const analyse of [assessRisk, toggleCosts]) {
    expect(() => analyse(twoPatients(0.5), bestKnown('uneven'))).toThrow('unknown discipline');
  }
});
