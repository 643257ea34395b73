import { expect, test } from 'vitest';
import { LAYOUTS, misfits, ruleBreaches, sum, toHeld, toModel } from '../../src/clinic/index.ts';
import { DayFlow } from '../../src/day/index.ts';
import { averageScenario } from '../../src/methods/average/average-scenario.ts';
import { averageBlueprint } from '../../src/methods/average/index.ts';
import { evaluate } from '../../src/solve/evaluate.ts';
import { everyHeld, example, tinyClinic } from './tiny-clinics.ts';

const hpb = example('hpb-current');

test('the average day is rounded by largest remainder', () => {
  expect(averageScenario(toModel(hpb))).toEqual([5, 5, 3, 3]);
  expect(averageScenario(toModel(example('pattern1-c1')))).toEqual([3, 3, 2, 2]);
  expect(averageScenario(toModel(example('hpb-weekly-demand')))).toEqual([2, 2, 1, 1]);
});

test('the block layout gives each discipline one run of held places', () => {
  expect(toHeld(hpb, averageBlueprint(hpb, 'block'))).toEqual([
    [2, 2, 1, 0, 0, 0, 0, 0],
    [0, 0, 1, 2, 2, 0, 0, 0],
    [0, 0, 0, 0, 0, 2, 1, 0],
    [0, 0, 0, 0, 0, 0, 1, 2],
  ]);
});

test('the spread layout holds half of the places of each discipline in each half of the day', () => {
  for (const row of toHeld(hpb, averageBlueprint(hpb, 'spread'))) {
    expect(Math.abs(sum(row.slice(0, 4)) - sum(row.slice(4)))).toBeLessThanOrEqual(1);
  }
});

test.each([
  ['spread', 13.859],
  ['block', 16.648],
])('HPB in the %s layout costs nothing on the average day, and %f in truth', (layout, cost) => {
  const blueprint = averageBlueprint(hpb, layout);
  expect(new DayFlow(toModel(hpb), toHeld(hpb, blueprint)).plan([5, 5, 3, 3])).toBe(0);
  const { expected } = evaluate(hpb, blueprint);
  expect(expected.cost).toBeCloseTo(cost, 3);
  expect(expected.overtime).toBeCloseTo(2.66, 2);
  expect(expected.idle).toBeCloseTo(expected.overtime, 9);
});

test('both layouts keep the rules, and no blueprint that does is cheaper on the average day', () => {
  for (let seed = 0; seed < 150; seed++) {
    const clinic = tinyClinic(seed);
    const model = toModel(clinic);
    const patients = averageScenario(model);
    const cost = (held) => new DayFlow(model, held).plan(patients);
    const least = Math.min(...everyHeld(clinic).map(cost));
    for (const layout of LAYOUTS) {
      const blueprint = averageBlueprint(clinic, layout);
      expect([...misfits(clinic, blueprint), ...ruleBreaches(clinic, blueprint)], clinic.name).toEqual([]);
      expect(cost(toHeld(clinic, blueprint)), clinic.name).toBeCloseTo(least, 9);
    }
  }
});
