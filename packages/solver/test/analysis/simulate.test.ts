import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { playRooms } from '../../src/analysis/consulting-rooms.ts';
import { dayPlayer, lognormal } from '../../src/analysis/shared-queue.ts';
import { simulate } from '../../src/analysis/simulate.ts';
import { parseClinic, sum, toHeld, toModel } from '../../src/clinic/index.ts';
import { DayFlow } from '../../src/day/index.ts';
import { everyScenario, scenarioAt, seededRandom } from '../../src/scenarios/index.ts';
import { evaluate } from '../../src/solve/evaluate.ts';
import { bestKnown, exampleClinic, smallCases } from './clinics.ts';

const hpb = exampleClinic('hpb-current');
const best = bestKnown('hpb-current');
const MEASURES = ['cost', 'overtime', 'waiting', 'idle'];

describe('undisturbed', () => {
  test('playing every scenario gives the exact expectation, per discipline', () => {
    fc.assert(
      fc.property(smallCases, ({ clinic, blueprint }) => {
        const flow = new DayFlow(toModel(clinic), toHeld(clinic, blueprint));
        const play = dayPlayer(clinic, blueprint, { length: () => 1, showsUp: () => true });
        const scenarios = everyScenario(toModel(clinic));
        const days = [...scenarios.probabilities].map((probability, i) => {
          flow.plan(scenarioAt(scenarios, i));
          return { probability, ...play(flow.sent()) };
        });
        for (const [s, exact] of evaluate(clinic, blueprint).disciplines.entries()) {
          for (const key of ['overtime', 'waiting', 'idle']) {
            expect(sum(days.map((day) => day.probability * day.disciplines[s][key]))).toBeCloseTo(
              exact[key],
              9,
            );
          }
        }
        expect(sum(days.map((day) => day.regularWaiting + day.npWaiting))).toBe(0);
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  test.each(['hpb-current', 'hpb-weekly-demand', 'uneven'])('%s meets it within sampling error', (name) => {
    const { mean, intervals } = simulate(exampleClinic(name), bestKnown(name));
    const { expected } = evaluate(exampleClinic(name), bestKnown(name));
    for (const key of MEASURES) {
      expect(Math.abs(mean[key] - expected[key])).toBeLessThan(3.5 * Math.sqrt(intervals[key].variance));
      expect(intervals[key].high - intervals[key].low).toBeLessThan(0.15 * expected[key]);
    }
  });

  test('about 95 in 100 intervals hold the exact cost', () => {
    const [clinic, blueprint] = [exampleClinic('two-disciplines'), bestKnown('two-disciplines')];
    const { cost } = evaluate(clinic, blueprint).expected;
    const runs = Array.from({ length: 200 }, (_, seed) => simulate(clinic, blueprint, { days: 300, seed }));
    const hits = runs.filter(({ intervals }) => intervals.cost.low <= cost && cost <= intervals.cost.high);
    expect(hits.length).toBeGreaterThan(180);
    expect(hits.length).toBeLessThan(199);
  });
});

describe('disturbed', () => {
  const run = (settings) => simulate(hpb, best, { days: 1500, ...settings });

  test('a seed decides the result', () => {
    expect(run({ durationCv: 0.3, seed: 7 })).toEqual(run({ durationCv: 0.3, seed: 7 }));
    expect(run({ durationCv: 0.3, seed: 8 }).mean).not.toEqual(run({ durationCv: 0.3, seed: 7 }).mean);
  });

  test('a slight disturbance changes little', () => {
    const [calm, slight] = [run({}), run({ durationCv: 0.001 })];
    for (const key of MEASURES) expect(Math.abs(slight.mean[key] - calm.mean[key])).toBeLessThan(0.1);
    expect(slight.regularWaiting.mean).toBeLessThan(0.2);
  });

  test('varying lengths make everyone wait longer', () => {
    const [calm, rough] = [run({ durationCv: 0.1 }), run({ durationCv: 0.5 })];
    expect(rough.intervals.waiting.low).toBeGreaterThan(calm.intervals.waiting.high);
    expect(rough.intervals.overtime.low).toBeGreaterThan(calm.intervals.overtime.high);
    for (const key of ['regularWaiting', 'npWaiting', 'peakWaitingRoom']) {
      expect(rough[key].low).toBeGreaterThan(calm[key].high);
    }
  });

  test('walk-ins take the places of no-shows', () => {
    const [full, empty] = [run({}), run({ noShow: 1 })];
    expect(empty.mean.waiting).toBe(0);
    expect(full.mean.waiting).toBeGreaterThan(1);
    expect(empty.mean.idle).toBeCloseTo(4 * 2 * 9 - 16, 9);
  });

  test('lengths have the asked mean, spread and median', () => {
    const lengths = Array.from({ length: 100_000 }, lognormal(0.5, seededRandom(1)));
    expect(sum(lengths) / lengths.length).toBeCloseTo(1, 2);
    expect(Math.sqrt(sum(lengths.map((length) => (length - 1) ** 2)) / lengths.length)).toBeCloseTo(0.5, 2);
    expect(lengths.sort((a, b) => a - b)[50_000]).toBeCloseTo(1 / Math.sqrt(1.25), 2);
  });

  test('the peak counts those who wait at one moment', () => {
    const disciplines = [{ name: 'Surgery', clinicians: 1, share: 1 }];
    const clinic = parseClinic({ ...hpb, slots: 2, nursePractitioners: 2, disciplines });
    const { peakWaitingRoom, mean } = simulate(clinic, { regular: { Surgery: [1, 1, 0] } }, { days: 2 });
    expect(peakWaitingRoom).toMatchObject({ mean: 3, p90: 3, max: 3 });
    expect(mean).toMatchObject({ waiting: 2 + 3 + 2 + 1, overtime: 3, idle: 0 });
  });
});

describe('the consulting rooms', () => {
  const at = (ready, length = 1) => ({ ready, length });
  const one = (regular) => ({ clinicians: regular.map(() => 1), regular, overtimeClinicians: 1 });

  test('a regular patient goes before walk-ins who came earlier, and those go in order', () => {
    const outcome = playRooms(one([1, 0, 1, 0]), [at(0, 2.25), at(2)], [at(1), at(1.5, 0.5)]);
    expect(outcome).toEqual({
      regularStarts: [0, 2.25],
      walkInStarts: [3.25, 4.25],
      overtime: 0.75,
      idle: 0,
    });
  });

  test('a walk-in goes early into a held place, but not into a regular one', () => {
    expect(playRooms(one([1, 0]), [at(0, 0.75)], [at(0.75)]).walkInStarts).toEqual([0.75]);
    expect(playRooms(one([1, 1]), [at(0, 0.75), at(1)], [at(0.75)]).walkInStarts).toEqual([2]);
  });

  test('a clinician stays for a patient who was booked within their hours', () => {
    const roster = { clinicians: [1, 1, 0, 0], regular: [1, 1, 0, 0], overtimeClinicians: 1 };
    expect(playRooms(roster, [at(0, 2.5), at(1)], [])).toMatchObject({
      regularStarts: [0, 2.5],
      overtime: 1.5,
    });
  });
});

test.each([
  [{ durationCv: -1 }, 'durationCv: must not be negative'],
  [{ noShow: 5 }, 'noShow: must be at most 1'],
  [{ days: 1 }, 'days: must be at least 2'],
])('refuses %o', (settings, message) => {
  expect(() => simulate(hpb, best, settings)).toThrow(message);
});
