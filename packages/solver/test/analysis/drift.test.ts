import { describe, expect, test } from 'vitest';
import { assessDrift } from '../../src/analysis/drift.ts';
import { clinicFromHistory } from '../../src/analysis/history.ts';
import { disciplineShares, parseClinic, toModel } from '../../src/clinic/index.ts';
import { randomIndex, sampleScenarios, scenarioAt, seededRandom } from '../../src/scenarios/index.ts';
import { solve } from '../../src/solve/index.ts';

const clinic = (share) =>
  parseClinic({
    name: 'Small',
    start: '13:00',
    slotMinutes: 30,
    slots: 4,
    nursePractitioners: 2,
    disciplines: [
      { name: 'A', clinicians: 2, share },
      { name: 'B', clinicians: 2, share: 1 - share },
    ],
  });

function history(truth, days, seed) {
  const random = seededRandom(seed);
  const pool = sampleScenarios(toModel(truth), 2000, random);
  return Array.from({ length: days }, () => {
    const [A, B] = scenarioAt(pool, randomIndex(random, pool.size));
    return { A, B };
  });
}

describe('a clinic from its history', () => {
  const days = [{ A: 3, B: 1 }, { A: 4 }, {}, { A: 2, B: 10 }];

  test('takes the recorded shares and patients per day', () => {
    const updated = clinicFromHistory(clinic(0.5), days);
    expect(disciplineShares(updated)).toEqual([0.45, 0.55]);
    expect(updated.demand).toEqual([
      { patients: 0, probability: 0.25 },
      { patients: 4, probability: 0.5 },
      { patients: 12, probability: 0.25 },
    ]);
  });

  test('keeps its tumour types, scaled to the recorded shares', () => {
    const typed = parseClinic({
      ...clinic(0.5),
      disciplines: ['A', 'B'].map((name) => ({ name, clinicians: 2 })),
      tumourTypes: [
        { name: 'Liver', share: 0.6, referrals: { A: 1 } },
        { name: 'Pancreas', share: 0.4, referrals: { A: 0.5, B: 0.5 } },
      ],
    });
    const updated = clinicFromHistory(typed, days);
    expect(disciplineShares(updated)[0]).toBeCloseTo(0.45, 4);
    expect(updated.tumourTypes[0]).toEqual({ name: 'Liver', share: 0.3375, referrals: { A: 1 } });
  });

  test('names a discipline that the clinic lacks', () => {
    expect(() => clinicFromHistory(clinic(0.5), [{ C: 1 }])).toThrow('days[0]: counts patients for "C"');
  });
});

describe('drift', async () => {
  const assumed = clinic(0.5);
  const blueprint = await solve(assumed);
  const checks = async (truth, days, count) => {
    const drifts = [];
    for (let seed = 0; seed < count; seed++) {
      drifts.push(await assessDrift(assumed, blueprint, history(truth, days, seed)));
    }
    return drifts;
  };
  const flagged = (drifts) => drifts.filter(({ material, beyondNoise }) => material && beyondNoise).length;

  test('noise that looks like a material saving is seldom flagged', async () => {
    const drifts = await checks(assumed, 8, 40);
    expect(flagged(drifts)).toBeLessThanOrEqual(2);
    expect(drifts.filter(({ material }) => material).length).toBeGreaterThan(flagged(drifts));
  });

  test('a real shift in the mix is flagged', async () => {
    expect(flagged(await checks(clinic(0.8), 26, 10))).toBe(10);
  });

  test('a certain saving is counted in minutes, whatever the scale of the weights', async () => {
    const days = Array.from({ length: 8 }, () => ({ A: 0 }));
    const holdsThree = { regular: { A: [2, 1, 1, 1, 2], B: [2, 2, 2, 2, 2] } };
    const heavy = { ...assumed, weights: { overtime: 5, waiting: 5, idle: 5 } };
    expect(await assessDrift(heavy, holdsThree, days)).toMatchObject({
      savingMinutes: 90,
      heldOutMinutes: { low: 90, high: 90 },
      redesigned: { cost: 0 },
      material: true,
      beyondNoise: true,
    });
  });

  test('days with more patients than places count as full', async () => {
    const days = (A, B) => Array.from({ length: 8 }, () => ({ A, B }));
    const overfull = await assessDrift(assumed, blueprint, days(12, 4));
    const full = await assessDrift(assumed, blueprint, days(6, 2));
    expect(overfull).toEqual({ ...full, clinic: overfull.clinic });
  });

  test('needs enough days', async () => {
    await expect(assessDrift(assumed, blueprint, history(assumed, 7, 1))).rejects.toThrow('at least 8');
  });
});
