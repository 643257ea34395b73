import { expect, test } from 'vitest';
import { parseClinic, solve } from '../../src/index.ts';

const clinicOf = (slots, staff, shares, more = {}) =>
  parseClinic({
    name: 'Extreme',
    start: '13:00',
    slotMinutes: 15,
    slots,
    nursePractitioners: staff,
    disciplines: shares.map((share, s) => ({ name: `D${s}`, clinicians: staff, share })),
    ...more,
  });

test('tiny weights give the optimum of ordinary ones', async () => {
  const costAt = async (weight) => {
    const weights = { overtime: weight, waiting: weight, idle: weight };
    const result = await solve(clinicOf(6, 1, [0.5, 0.3, 0.2], { weights }), { gap: 0 });
    expect(result.optimal).toBe(true);
    return result.expected.cost / weight;
  };
  expect(await costAt(1e-13)).toBeCloseTo(await costAt(1), 6);
});

test.each([7, 8])('a best cost of 0 is proven, with %i slots and a large weight', async (slots) => {
  const clinic = clinicOf(slots, 2, [0.5, 0.3, 0.2], { weights: { overtime: 0, waiting: 0, idle: 1000 } });
  expect(await solve(clinic, { gap: 0.01 })).toMatchObject({ gap: 0, optimal: true, ended: 'finished' });
});

test('a very small share does not stall the bound', async () => {
  const clinic = clinicOf(3, [0, 1, 1], [], {
    disciplines: [
      {
        name: 'A',
        clinicians: [1, 2, 1, 1],
        overtimeClinicians: 2,
        share: 0.9998000399920015,
        fixedRegular: [0, 1, 0, 0],
        minRegular: 1,
      },
      { name: 'B', clinicians: [1, 0, 1, 0], overtimeClinicians: 2, share: 0, minRegular: 1 },
      { name: 'C', clinicians: [1, 1, 0, 1], share: 0.0001999600079984003, minRegular: 2 },
    ],
    demand: [
      { patients: 0, probability: 0.7 },
      { patients: 5, probability: 0.3 },
    ],
    weights: { overtime: 0.1, waiting: 0.0001, idle: 0 },
  });
  expect((await solve(clinic, { gap: 0 })).ended).toBe('finished');
});

test('a sampled solve copes with days that are nearly always empty', async () => {
  const clinic = clinicOf(2, 12, [], {
    disciplines: Array.from({ length: 7 }, (_, s) => ({ name: `D${s}`, clinicians: 3, share: 1 / 7 })),
    demand: [
      { patients: 0, probability: 0.99 },
      { patients: 24, probability: 0.01 },
    ],
  });
  const { sampled, expected, baseline } = await solve(clinic, { seed: 2 });
  expect(sampled).toBe(true);
  expect(expected.cost).toBeLessThanOrEqual(baseline.cost);
});
