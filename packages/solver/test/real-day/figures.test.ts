import { describe, expect, test } from 'vitest';
import { punctualPlanner } from '../../src/analysis/own-columns.ts';
import { clockTime, columnsOf, expandClinic, sum } from '../../src/clinic/index.ts';
import { planDay } from '../../src/day-plan/index.ts';
import { estimateLengths, pooledSpread } from '../../src/real-day/estimate-lengths.ts';
import { freshDays } from '../../src/real-day/figures.ts';
import { realDayPlanner, remembering } from '../../src/real-day/planner.ts';
import { Player } from '../../src/real-day/player.ts';
import { realDayPrices } from '../../src/real-day/prices.ts';
import { stratifiedLengths } from '../../src/real-day/sample.ts';
import { seededRandom } from '../../src/scenarios/index.ts';
import { evaluate } from '../../src/solve/index.ts';
import { bestAgenda, known, realClinic, SMALL_AGENDA, smallClinic, VARIATION } from './clinics.ts';

const small = { agenda: SMALL_AGENDA };
const realistic = (changes, surgery) => evaluate(smallClinic(changes, surgery), small).realistic;

test.each(['hpb-varying', 'lengths-varying'])('%s meets the figures of the prototype', (name) => {
  const clinic = realClinic(name);
  const figures = evaluate(clinic, bestAgenda(name)).realistic;
  // The prototype settled ties between day plans otherwise, which shifts waiting between walk-ins and others.
  for (const [key, minutes] of Object.entries(known(name).realisticMinutes)) {
    expect(Math.abs((figures[key] * clinic.slotMinutes) / minutes - 1)).toBeLessThan(
      /aiting/.test(key) ? 0.06 : 0.02,
    );
  }
  expect(sum(figures.disciplines.map(({ cost }) => cost)) + figures.npWaiting).toBeCloseTo(figures.cost, 9);
});

test('only a clinic with variation has realistic figures, and with a spread of 0 they are about the planned ones', () => {
  const { expected, realistic: figures } = evaluate(
    realClinic('hpb-named', { variation: { cv: 0, noShow: 0 } }),
    bestAgenda('hpb-named'),
  );
  expect(Math.abs(figures.cost / expected.cost - 1)).toBeLessThan(0.05);
  expect([figures.regularWaiting, figures.npWaiting]).toEqual([0, 0]);
  expect(realistic({})).toBeUndefined();
});

test('a kind of consultation may have its own mean', () => {
  // Nobody walks in, and each of B's eight regular patients takes 5 minutes too long: 0 + 5 + ... + 35.
  const changes = { variation: { cv: 0, noShow: 0 }, demand: [{ patients: 0, probability: 1 }] };
  const { disciplines, regularWait, overtimeChance } = realistic(changes, {
    regularVariation: { meanMinutes: 20 },
  });
  expect(disciplines[0].regularWaiting * 15).toBeCloseTo(140 + 5 + 5, 6);
  expect(disciplines[0].overtime * 15).toBeCloseTo(40 + 10, 6);
  expect([regularWait.mean * 15, regularWait.p90 * 15, overtimeChance]).toEqual([
    expect.closeTo(10, 6),
    30,
    1,
  ]);
});

test('a kind of consultation may have its own spread', () => {
  const figures = realistic({ variation: { cv: 0, noShow: 0 }, npVariation: { cv: 0.45 } });
  expect(figures.npWaiting).toBeGreaterThan(0.5);
  expect(realistic({ variation: VARIATION, npVariation: { cv: 0 } }).npWaiting).toBe(0);
});

test('a return is in the cost, and not in the waiting', () => {
  const staff = ['A', 'B'].map((name) => ({ name, hours: ['13:00-15:00'] }));
  const { cost, overtime, waiting, idle, regularWaiting, returns } = realistic(
    { variation: VARIATION },
    { staff },
  );
  expect(returns).toBeGreaterThan(0.3);
  expect(cost).toBeCloseTo(overtime + waiting + idle + regularWaiting / 4 + (returns * 240) / 15, 9);
});

test('a clinic that is too large to simulate is refused', () => {
  const npStaff = Array.from({ length: 12 }, (_, i) => ({ name: `NP ${i}`, hours: ['08:00-14:00'] }));
  expect(() => smallClinic({ npStaff, variation: VARIATION })).toThrow(
    'variation: real days are simulated for up to 120 NP places',
  );
});

describe('the plans behind the figures', () => {
  const example = (name, changes) => {
    const clinic = realClinic(name, { variation: VARIATION, ...changes });
    const [expanded, columns] = [expandClinic(clinic), columnsOf(clinic, bestAgenda(name))];
    return {
      clinic,
      expanded,
      columns,
      planner: realDayPlanner(expanded, columns, realDayPrices(expanded, columns)),
    };
  };

  test.each([
    ['hpb-varying'],
    ['lengths-varying'],
    ['lengths-before-board'],
    ['prostate'],
    ['lung'],
    ['lengths-varying', { weights: { waiting: 0, overtime: 3, idle: 1 } }],
  ])('are those that the scheduler gets: %s %j', async (name, changes) => {
    const { clinic, expanded, columns, planner } = example(name, changes);
    const { npPlaces, nps, pathways, closes } = expanded;
    function words({ talk, seats }) {
      const stops = seats.map(({ column, nth }) => {
        const { clinician, discipline, places } = columns[column];
        const held = places.filter(({ kind }) => kind === 'held');
        const late = closes + (nth - held.length) * expanded.disciplines[discipline].walkInMinutes;
        return `${clinician.name} ${clockTime(held[nth]?.start ?? late)}`;
      });
      return [`${nps[npPlaces[talk].np].name} ${clockTime(npPlaces[talk].start)}`, ...stops].join(', ');
    }
    for (const list of freshDays(expanded, 1, 12 * npPlaces.length ** 2)[0].lists) {
      const patients = list.map((p, i) => ({
        reference: `P${i}`,
        discipline: pathways[p].name,
        ...(clinic.npTimes && { npTime: clockTime(npPlaces[i].start) }),
      }));
      const { visits } = await planDay(clinic, bestAgenda(name), { patients });
      const scheduled = visits.map(({ npName, npTime, consultations }) =>
        [`${npName} ${npTime}`, ...consultations.map(({ clinician, start }) => `${clinician} ${start}`)].join(
          ', ',
        ),
      );
      expect(scheduled.sort()).toEqual(planner(list).visits.map(words).sort());
    }
  });

  test.each(['lengths-varying', 'prostate'])(
    'cost less on real days than the best for punctual ones: %s',
    (name) => {
      const { expanded, columns, planner } = example(name);
      const [player, samples] = [new Player(expanded, columns), freshDays(expanded, 6)];
      const costWith = (own) => sum(samples.map((sample) => player.play(sample, remembering(own))));
      expect(costWith(planner)).toBeLessThan(0.995 * costWith(punctualPlanner(expanded, columns)));
    },
  );
});

describe('recorded lengths', () => {
  const drawn = (meanMinutes, count) => [
    ...stratifiedLengths({ meanMinutes, cv: 0.4 }, 0, count, seededRandom(1)),
  ];

  test('give their mean and spread, without marks that were forgotten or pressed twice', () => {
    expect(estimateLengths([...drawn(25, 400), 900, 0.2, 0, Number.NaN])).toEqual({
      count: 400,
      meanMinutes: expect.closeTo(25, 0),
      cv: expect.closeTo(0.4, 1),
    });
  });

  test('give one spread for kinds of different length, once there are enough', () => {
    const around = (mean) => Array.from({ length: 20 }, (_, i) => mean * (i % 2 ? 1.4 : 0.6));
    expect(pooledSpread([around(10), around(45), []])).toEqual({
      count: 40,
      cv: expect.closeTo(0.4 * Math.sqrt(40 / 38), 9),
    });
    expect([estimateLengths(drawn(25, 29)), estimateLengths([])]).toEqual([null, null]);
  });
});
