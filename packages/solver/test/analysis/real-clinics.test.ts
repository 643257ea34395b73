import { describe, expect, test } from 'vitest';
import {
  assessDrift,
  assessRisk,
  clinicFromHistory,
  lockPlaces,
  meanPostponed,
  simulate,
  toggleCosts,
  varyClinic,
} from '../../src/analysis/index.ts';
import {
  columnsOf,
  fromColumns,
  namedFile,
  parseClinic,
  pathwayShares,
  sum,
} from '../../src/clinic/index.ts';
import { evaluate, solve } from '../../src/solve/index.ts';
import { bestAgenda, places, realClinic, SMALL_AGENDA, smallClinic, VARIATION } from '../real-day/clinics.ts';
import { bestKnown, exampleClinic } from './clinics.ts';

const small = { agenda: SMALL_AGENDA };

describe('bad days', () => {
  test.each(['lengths', 'lung', 'lengths-before-board'])('the queues of %s add up to its waiting', (name) => {
    const { disciplines, sampled } = assessRisk(realClinic(name), bestAgenda(name));
    const { waiting } = evaluate(realClinic(name), bestAgenda(name)).expected;
    expect(sum(disciplines.flatMap(({ queue }) => queue)) / waiting).toBeCloseTo(1, sampled ? 1 : 3);
  });

  test('a named clinic has those of its counted twin', () => {
    const [counted, grid] = [exampleClinic('hpb-current'), bestKnown('hpb-current')];
    const { agenda } = fromColumns(counted, columnsOf(counted, grid));
    expect(assessRisk(parseClinic(namedFile(counted)), { agenda })).toEqual(assessRisk(counted, grid));
  });

  test('real ones agree with the realistic figures', () => {
    const clinic = smallClinic({ variation: VARIATION });
    const [risk, { realistic }] = [assessRisk(clinic, small).realistic, evaluate(clinic, small)];
    expect(risk.overtimeChance).toBeCloseTo(realistic.overtimeChance, 9);
    expect(sum(risk.disciplines.flatMap(({ queue }) => queue))).toBeCloseTo(
      realistic.waiting - realistic.npWaiting,
      2,
    );
  });
});

test.each([
  ['expected', {}, 9],
  ['realistic', { variation: VARIATION }, 0],
])('a toggle changes the %s cost by what it says', (key, changes, digits) => {
  const clinic = smallClinic(changes);
  const { places: toggles, realDays } = toggleCosts(clinic, small);
  const switched = {
    agenda: { ...SMALL_AGENDA, A: places('13:00r 13:15r 13:30r 13:45r 14:00h 14:30r 14:45r') },
  };
  const { change } = toggles.find(({ clinician, start }) => clinician === 'A' && start === '13:30');
  expect(change.cost).toBeCloseTo(
    evaluate(clinic, switched)[key].cost - evaluate(clinic, small)[key].cost,
    digits,
  );
  expect(realDays).toBe(key === 'realistic');
  expect(toggles.some(({ start }) => start === '13:00')).toBe(false);
});

test('locked places stay, in a named and in a counted clinic', async () => {
  const locked = { B: places('13:45h 14:15r') };
  expect((await solve(lockPlaces(smallClinic(), { locked }))).agenda.B).toEqual(
    expect.arrayContaining(locked.B),
  );
  const counted = lockPlaces(exampleClinic('hpb-current'), { locked: { 'Surgery 2': places('13:30h') } });
  expect(counted.disciplines[0].fixedHeld.slice(0, 3)).toEqual([0, 1, 0]);
  expect(() => lockPlaces(smallClinic(), { locked: { B: places('14:45h') } })).toThrow('14:45');
  expect(() => lockPlaces(smallClinic(), { lockedHeld: { Surgery: [1] } })).toThrow(
    'locks places by clinician',
  );
});

test('a what-if adds a colleague with the same hours, or takes the last away', () => {
  const varied = varyClinic(smallClinic(), {
    nursePractitioners: 1,
    clinicians: { Surgery: -1 },
    patients: 4,
  });
  expect(varied.npStaff[1]).toEqual({ name: 'NP +1', hours: ['13:00-14:30'] });
  expect(varied.disciplines[0].staff.map(({ name }) => name)).toEqual(['A']);
  expect(meanPostponed(varied)).toBe(1);
  expect(() => varyClinic(smallClinic(), { clinicians: { Radiotherapy: -1 } })).toThrow('one must stay');
});

test('a history counts pathways', () => {
  const days = [{ Urology: 1, 'Surgery or radiation': 2 }, { Surveillance: 1 }];
  expect(pathwayShares(clinicFromHistory(realClinic('prostate'), days))).toEqual([0.25, 0, 0.5, 0.25]);
});

test.each([[{}], [{ npTimes: 'before-board' }], [{ variation: VARIATION }]])(
  'drift to another discipline is flagged: %j',
  async (changes) => {
    const days = Array.from({ length: 8 }, () => ({ Radiotherapy: 3 }));
    const { material, beyondNoise, redesign } = await assessDrift(smallClinic(changes), small, days);
    expect([material, beyondNoise]).toEqual([true, true]);
    expect(redesign.agenda.A.some(({ kind }) => kind === 'held')).toBe(false);
  },
);

describe('simulate', () => {
  test("takes the clinic's variation, and meets the realistic figures", () => {
    const clinic = smallClinic({ variation: VARIATION });
    const [{ mean, intervals, durationCv }, { realistic }] = [
      simulate(clinic, small),
      evaluate(clinic, small),
    ];
    expect(durationCv).toBe(0.45);
    for (const key of Object.keys(mean)) {
      expect(Math.abs(mean[key] - realistic[key])).toBeLessThan(4 * Math.sqrt(intervals[key].variance));
    }
  });

  test('keeps the shared queue for the paper’s clinics only', () => {
    const settings = { durationCv: 0.45, noShow: 0.07, days: 1000 };
    const shared = simulate(exampleClinic('hpb-current'), bestKnown('hpb-current'), settings);
    const own = simulate(realClinic('hpb-named'), bestAgenda('hpb-named'), settings);
    expect(own.regularWaiting.low).toBeGreaterThan(1.3 * shared.regularWaiting.high);
  });
});
