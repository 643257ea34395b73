import { describe, expect, test } from 'vitest';
import { misfits, placesChanged, ruleBreaches } from '../../src/clinic/index.ts';
import { evaluate, solve } from '../../src/solve/index.ts';
import { exampleClinic } from '../analysis/clinics.ts';
import { places, SMALL_AGENDA, smallClinic, VARIATION } from './clinics.ts';

const varying = smallClinic({ variation: VARIATION });
const from = { agenda: SMALL_AGENDA };
const RULES = {
  minRegular: 12,
  staff: [
    { name: 'A', hours: ['13:00-15:00'], staysLate: true, fixed: places('14:45r') },
    { name: 'B', hours: ['13:00-15:00'], fixed: places('13:45h') },
  ],
};

describe('with variation', async () => {
  const seen = [];
  const result = await solve(varying, { onProgress: (progress) => seen.push(progress) });

  test('the blueprint beats the best one for punctual days, on days that it was not searched on', async () => {
    const punctual = evaluate(varying, await solve(smallClinic())).realistic;
    expect(result.realistic).toEqual(evaluate(varying, result).realistic);
    expect(result.realistic.interval.high).toBeLessThan(punctual.interval.low);
  });

  test('nothing is called proven, at the end or on the way', () => {
    expect(result).toMatchObject({
      optimal: false,
      bound: 'none',
      lowerBound: null,
      gap: null,
      ended: 'finished',
    });
    expect(new Set(seen.map(({ bound }) => bound))).toEqual(new Set(['none']));
    expect(seen.at(-1)).toMatchObject({ agenda: result.agenda, cost: result.realistic.cost });
  });

  test('a seed gives the same blueprint again', async () => {
    expect((await solve(varying)).agenda).toEqual(result.agenda);
  });

  test('the rules are kept', async () => {
    const clinic = smallClinic({ variation: VARIATION }, RULES);
    const ruled = await solve(clinic);
    expect([...misfits(clinic, ruled), ...ruleBreaches(clinic, ruled)]).toEqual([]);
    expect(ruleBreaches(clinic, result)).not.toEqual([]);
  });

  test.each([
    [{ signal: AbortSignal.abort() }, 'stopped'],
    [{ timeLimit: 0.001 }, 'time-limit'],
  ])('a solve that is cut short still has realistic figures', async (options, ended) => {
    const short = await solve(varying, options);
    expect(short).toMatchObject({ ended, realistic: evaluate(varying, short).realistic });
  });
});

describe('within a number of changes', () => {
  test.each([
    ['expected', smallClinic()],
    ['realistic', varying],
  ])('each step lowers the %s cost by what it says', async (key, clinic) => {
    const { steps, agenda } = await solve(clinic, { from, maxChanges: 4 });
    const before = evaluate(clinic, from)[key].cost;
    expect(steps[0]).toMatchObject({ changes: 0, saving: 0, agenda: SMALL_AGENDA });
    expect(steps.length).toBeGreaterThan(1);
    for (const [i, step] of steps.entries()) {
      expect(placesChanged(clinic, from, step)).toBe(step.changes);
      expect(step.saving).toBeCloseTo(before - evaluate(clinic, step)[key].cost, 9);
      expect(step.saving).toBeGreaterThan(steps[i - 1]?.saving ?? -1);
    }
    expect(steps.at(-1).changes).toBeLessThanOrEqual(4);
    expect(agenda).toEqual(steps.at(-1).agenda);
  });

  test('up to two changes, it finds what trying them all does, and with many it finds the best', async () => {
    const clinic = exampleClinic('two-disciplines');
    const start = (await solve(clinic, { method: 'average', layout: 'block' })).regular;
    const toggled = (grid) =>
      clinic.disciplines
        .flatMap(({ name }) =>
          grid[name].flatMap((count, t) =>
            [-1, 1].map((step) => ({ ...grid, [name]: grid[name].with(t, count + step) })),
          ),
        )
        .filter(
          (regular) =>
            Object.values(regular)
              .flat()
              .every((count) => count >= 0) && misfits(clinic, { regular }).length === 0,
        );
    const least = (grids) => Math.min(...grids.map((regular) => evaluate(clinic, { regular }).expected.cost));
    const { steps, expected } = await solve(clinic, { from: { regular: start }, maxChanges: 30 });
    const within = (most) => steps.findLast(({ changes }) => changes <= most).expected.cost;
    const once = [start, ...toggled(start)];
    expect(within(1)).toBeCloseTo(least(once), 9);
    expect(within(2)).toBeCloseTo(least([...once, ...once.flatMap(toggled)]), 9);
    expect(expected.cost).toBeCloseTo((await solve(clinic)).expected.cost, 9);
  });

  test('what new rules need counts as changes', async () => {
    const clinic = smallClinic({}, RULES);
    const result = await solve(clinic, { from, maxChanges: 5 });
    expect(ruleBreaches(clinic, result)).toEqual([]);
    await expect(solve(clinic, { from, maxChanges: 1 })).rejects.toThrow(
      "maxChanges: is too low: the clinic's rules",
    );
  });

  test.each([
    [{ maxChanges: 2 }, 'maxChanges: needs a blueprint'],
    [{ from }, 'from: needs the most places'],
    [{ from, maxChanges: 2, method: 'saa' }, 'method exact only'],
    [{ from: { agenda: { Z: [] } }, maxChanges: 2 }, 'from.agenda.Z: unknown clinician'],
  ])('refuses %#', async (settings, message) => {
    await expect(solve(smallClinic(), settings)).rejects.toThrow(message);
  });
});
