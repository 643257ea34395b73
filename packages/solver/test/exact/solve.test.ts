import { describe, expect, it } from 'vitest';
import {
  averageBlueprint,
  evaluate,
  InputError,
  parseClinic,
  ruleBreaches,
  solve,
  solveInThread,
  sum,
} from '../../dist/index.js';
import { example } from '../methods/tiny-clinics.ts';
import { bestKnown, clinicWith } from './clinics.ts';

const hpb = example('hpb-current');
const large = example('large');

describe('a default solve', () => {
  it.each(Object.keys(bestKnown))(
    'of %s is within 0.1% of the best known, with a proven gap of 1% at most',
    async (name) => {
      const known = bestKnown[name].expected.cost;
      const result = await solve(example(name));
      expect(result.expected.cost).toBeLessThanOrEqual(known * 1.001);
      expect(result.lowerBound).toBeLessThanOrEqual(known + 1e-6);
      expect(result.gap).toBeLessThanOrEqual(0.01);
      expect(result).toMatchObject({ bound: 'proven', ended: 'finished', optimal: result.gap === 0 });
    },
  );

  it('reports what evaluate says of its blueprint, and its saving on the average-day blueprint', async () => {
    const result = await solve(hpb);
    const baseline = evaluate(hpb, averageBlueprint(hpb)).expected;
    expect(result).toMatchObject({ ...evaluate(hpb, result), baseline, method: 'exact', statistics: null });
    expect(result.saving).toBeCloseTo(1 - result.expected.cost / baseline.cost, 12);
  });

  it('gives the same result for a seed, in a thread or not', async () => {
    const clinic = example('hpb-growth');
    const [own, inThread] = await Promise.all([
      solve(clinic, { seed: 7 }),
      solveInThread(clinic, { seed: 7 }),
    ]);
    expect({ ...inThread, seconds: 0 }).toEqual({ ...own, seconds: 0, seed: 7 });
  });

  it('samples a large clinic, with a statistical gap of 3% at most', async () => {
    const result = await solve(large, { gap: 0.03 });
    expect(result).toMatchObject({
      bound: 'statistical',
      sampled: true,
      optimal: false,
      ...evaluate(large, result),
    });
    expect(result.gap).toBeLessThanOrEqual(0.03);
    expect(result.saving).toBeGreaterThan(0.25);
    expect(result.lowerBound).toBeGreaterThanOrEqual(result.statistics.lower.low);
  });
});

describe('edge cases', () => {
  const best = (shares, rest) => solve(clinicWith(shares, rest), { gap: 0 });

  it('one discipline holds a place for each patient', async () => {
    const result = await best([1], { nursePractitioners: 2, clinicians: 3 });
    expect(result).toMatchObject({
      regular: { A: [3, 1, 1, 1, 1] },
      expected: { cost: 0 },
      optimal: true,
      saving: 0,
    });
  });

  it('a discipline with a share of 0 holds nothing and changes nothing', async () => {
    const [three, two] = [await best([0.6, 0, 0.4]), await best([0.6, 0.4])];
    expect(three.regular.B).toEqual([1, 1, 1, 1, 1]);
    expect(three.expected.cost).toBeCloseTo(two.expected.cost, 9);
  });

  it('when only idle time counts nothing is left idle, and when it is free nobody waits', async () => {
    expect((await best([0.6, 0.4], { weights: { overtime: 0, waiting: 0 } })).expected).toMatchObject({
      cost: 0,
      idle: 0,
    });
    expect((await best([0.6, 0.4], { weights: { idle: 0 } })).expected).toMatchObject({
      cost: 0,
      overtime: 0,
      waiting: 0,
    });
  });

  it('no place is held after a slot without NPs', async () => {
    expect((await best([1], { nursePractitioners: [1, 0, 1, 0] })).regular).toEqual({ A: [1, 0, 1, 0, 1] });
  });

  it.each([
    ['patients', { demand: [{ patients: 0, probability: 1 }] }],
    ['NPs', { nursePractitioners: 0 }],
  ])('a day without %s is booked in full', async (_, rest) => {
    const full = [1, 1, 1, 1, 1];
    expect(await best([0.5, 0.5], rest)).toMatchObject({
      regular: { A: full, B: full },
      expected: { cost: 0 },
      gap: 0,
    });
  });
});

describe("the clinic's rules", () => {
  const withRules = (clinic) => {
    const only = (slot, count) =>
      Array.from({ length: clinic.slots + 1 }, (_, t) => (t === slot ? count : 0));
    const [first, second, third, ...rest] = clinic.disciplines;
    const disciplines = [
      { ...first, minRegular: first.clinicians * (clinic.slots + 1) - 3 },
      { ...second, fixedRegular: only(2, second.clinicians) },
      { ...third, fixedHeld: only(4, third.clinicians) },
    ];
    return parseClinic({ ...clinic, disciplines: [...disciplines, ...rest] });
  };

  it.each(['hpb-current', 'large'])('are kept in %s by the result and by all progress', async (name) => {
    const clinic = withRules(example(name));
    const breaches = [];
    const result = await solve(clinic, {
      gap: 0.005,
      timeLimit: 3,
      onProgress: (progress) => breaches.push(...ruleBreaches(clinic, progress)),
    });
    expect([...breaches, ...ruleBreaches(clinic, result)]).toEqual([]);
    expect(sum(result.regular.Surgery)).toBe(clinic.disciplines[0].minRegular);
  });
});

describe.each([
  ['solve', solve],
  ['solveInThread', solveInThread],
])('%s', (_, run) => {
  it('reports a first blueprint, then costs that fall and bounds that rise to the result', async () => {
    const seen = [];
    const result = await run(hpb, { onProgress: (progress) => seen.push(progress) });
    expect(seen[0].cost).toBeGreaterThan(result.expected.cost);
    for (const [i, progress] of seen.entries()) {
      expect(evaluate(hpb, progress).expected.cost).toBeCloseTo(progress.cost, 7);
      expect(progress.cost).toBeLessThanOrEqual((seen[i - 1]?.cost ?? Infinity) + 1e-7);
      expect(progress.lowerBound).toBeGreaterThanOrEqual((seen[i - 1]?.lowerBound ?? 0) - 1e-7);
    }
    expect(seen.at(-1)).toMatchObject({ regular: result.regular, lowerBound: result.lowerBound });
  });

  it('keeps the best so far when stopped', async () => {
    const stopper = new AbortController();
    const costs = [];
    const onProgress = ({ cost }) => {
      if (costs.push(cost) === 2) setTimeout(() => stopper.abort());
    };
    const result = await run(example('pattern1-c4'), { gap: 0, signal: stopper.signal, onProgress });
    expect(result).toMatchObject({ ended: 'stopped', bound: 'proven', optimal: false });
    expect(result.expected.cost).toBeCloseTo(Math.min(...costs), 7);
  });

  it.each([
    ['exact', hpb, { signal: AbortSignal.abort() }, 'stopped'],
    ['exact', large, { timeLimit: 0.001 }, 'time-limit'],
    ['saa', hpb, { timeLimit: 0.001 }, 'time-limit'],
  ])('gives a blueprint when %s is ended at once', async (method, clinic, options, ended) => {
    const result = await run(clinic, { method, ...options });
    expect(result).toMatchObject({ method, ended, expected: evaluate(clinic, result).expected });
    expect(result.saving).toBeGreaterThanOrEqual(0);
  });

  it('gives the average-day blueprint in the layout asked for, with no bound', async () => {
    const result = await run(hpb, { method: 'average', layout: 'block' });
    expect(result).toMatchObject({
      ...averageBlueprint(hpb, 'block'),
      lowerBound: null,
      bound: 'none',
      gap: null,
    });
    expect(result.saving).toBeLessThan(0);
  });

  it.each([
    [hpb, { gap: -1 }, 'gap: must not be negative'],
    [{ ...hpb, slots: 49 }, {}, 'slots: must be at most 48'],
    [large, { method: 'saa', sampleSize: 1000 }, 'sampleSize: must be at most'],
  ])('refuses bad input with its place and cause', async (clinic, options, message) => {
    const error = await run(clinic, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });

  it('fails with the error of a progress listener', async () => {
    const onProgress = () => {
      throw new Error('The screen is gone');
    };
    await expect(run(hpb, { onProgress })).rejects.toThrow('The screen is gone');
  });
});

it('solveInThread keeps the last blueprint when it is stopped deep inside a long run of HiGHS', async () => {
  const stopper = new AbortController();
  let last: object | undefined;
  const onProgress = ({ regular }) => {
    if (!last) setTimeout(() => stopper.abort(), 1500);
    last = regular;
  };
  const result = await solveInThread(large, {
    method: 'saa',
    sampleSize: 300,
    signal: stopper.signal,
    onProgress,
  });
  expect(result).toMatchObject({ regular: last, ended: 'stopped', ...evaluate(large, result) });
});
