import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  clinicFile,
  columnsOf,
  expandClinic,
  misfits,
  namedFile,
  parseClinic,
  ruleBreaches,
  sum,
} from '../../src/clinic/index.ts';
import { columnEvaluator } from '../../src/day/index.ts';
import { averageBlueprint, evaluate, solve } from '../../src/index.ts';
import { gridModel } from '../../src/model/grid-model.ts';
import { seeds } from '../exact/clinics.ts';
import { example } from '../methods/tiny-clinics.ts';
import { bestKnown, everyColumn, product, realClinic, tinyClinic } from './tiny-clinics.ts';

const count = (columns, kind) =>
  sum(columns.map(({ places }) => places.filter((place) => place.kind === kind).length));

/** The least cost of all agendas that keep the rules. Of those with the same held times, the fullest is tried. */
function leastCost(clinic) {
  const expanded = expandClinic(clinic);
  const teams = expanded.disciplines.map((discipline, s) => {
    const own = discipline.clinicians.map((clinician) =>
      everyColumn(discipline, clinician).map((places) => ({ discipline: s, clinician, places })),
    );
    const fullest = new Map();
    for (const team of product(own).sort((a, b) => count(a, 'regular') - count(b, 'regular'))) {
      const held = team.flatMap(({ places }) =>
        places.filter(({ kind }) => kind === 'held').map(({ start }) => start),
      );
      if (count(team, 'regular') >= discipline.minRegular) fullest.set(String(held.sort()), team);
    }
    return [...fullest.values()];
  });
  const evaluator = columnEvaluator(expanded);
  return Math.min(...product(teams).map((agenda) => evaluator(agenda.flat()).expected.cost));
}

function expectSound(clinic, result) {
  expect([...misfits(clinic, result), ...ruleBreaches(clinic, result)], clinic.name).toEqual([]);
  expect(evaluate(clinic, result).expected.cost, clinic.name).toBeCloseTo(result.expected.cost, 7);
}

describe('against trying every agenda of a tiny clinic', () => {
  const cases = seeds(40)
    .map(tinyClinic)
    .map((clinic) => ({ clinic, least: leastCost(clinic) }));

  it('solve finds the best, and proves it', async () => {
    for (const { clinic, least } of cases) {
      const bounds = [];
      const result = await solve(clinic, { gap: 0, onProgress: ({ lowerBound }) => bounds.push(lowerBound) });
      expectSound(clinic, result);
      expect(result.expected.cost, clinic.name).toBeCloseTo(least, 5);
      expect(result.optimal, clinic.name).toBe(true);
      expect(Math.max(...bounds), clinic.name).toBeLessThanOrEqual(least + 1e-5);
    }
  });

  it('average gives an agenda that keeps the rules, in both layouts', async () => {
    for (const { clinic } of cases) {
      for (const layout of ['spread', 'block'])
        expectSound(clinic, await solve(clinic, { method: 'average', layout }));
    }
  });

  it('saa comes close with large samples, and bounds the cost', async () => {
    for (const { clinic, least } of cases.slice(0, 12)) {
      const result = await solve(clinic, { method: 'saa', sampleSize: 400, replications: 2 });
      expectSound(clinic, result);
      expect(result.expected.cost, clinic.name).toBeLessThanOrEqual(1.05 * least + 1e-9);
      expect(Math.abs(result.statistics.lower.mean - least), clinic.name).toBeLessThan(0.15 * least + 0.05);
    }
  });
});

describe('a default solve', () => {
  it.each(['hpb-before-board', 'lengths', 'lengths-before-board', 'prostate'])(
    'of %s is within 0.2% of the best known, with a proven gap of 1% at most',
    async (name) => {
      const clinic = realClinic(name);
      const known = evaluate(clinic, bestKnown[name]).expected.cost;
      const result = await solve(clinic);
      expectSound(clinic, result);
      expect(result.expected.cost).toBeLessThanOrEqual(1.002 * known);
      expect(result.lowerBound).toBeLessThanOrEqual(known + 1e-6);
      expect(result.gap).toBeLessThanOrEqual(0.01);
      expect(result.bound).toBe('proven');
    },
  );

  it('gives an agenda when it is stopped at once', async () => {
    const clinic = realClinic('lung');
    const result = await solve(clinic, { signal: AbortSignal.abort() });
    expectSound(clinic, result);
    expect(result.ended).toBe('stopped');
  });

  it('samples a clinic with several specialists whose days are too many, and says so', async () => {
    const clinic = { ...realClinic('prostate'), npTimes: 'before-board' };
    const result = await solve(clinic, { gap: 0.1 });
    expectSound(clinic, result);
    expect(result).toMatchObject({ bound: 'statistical', optimal: false });
    expect(result.saving).toBeGreaterThan(0.1);
  });
});

describe('an unusual clinic', () => {
  const prostate = clinicFile(realClinic('prostate'));
  const nobodyLate = prostate.disciplines.map((own) => ({
    ...own,
    staff: own.staff.map((person) => ({ ...person, staysLate: false })),
  }));
  const [surgery, oncology] = example('two-disciplines').disciplines;
  const clinics = {
    'whose NPs work past closing': { ...prostate, npStaff: [{ name: 'NP', hours: ['16:00-18:00'] }] },
    'in which nothing can cost anything': {
      ...prostate,
      pathways: [{ name: 'None', disciplines: [], share: 0.6 }],
      disciplines: nobodyLate,
      weights: { overtime: 1, waiting: 0, idle: 0 },
    },
    'with counted staff and unequal lengths': {
      ...example('two-disciplines'),
      slots: 8,
      slotMinutes: 15,
      npMinutes: 30,
      disciplines: [
        { ...surgery, walkInMinutes: 45, minRegular: 4 },
        { ...oncology, regularMinutes: 30 },
      ],
    },
  };

  it.each(Object.keys(clinics))('%s is solved to a proof', async (name) => {
    const clinic = parseClinic(clinics[name]);
    const result = await solve(clinic, { gap: 0 });
    expectSound(clinic, result);
    expect(result.optimal).toBe(true);
  });
});

describe('a counted clinic', () => {
  const names = readdirSync(new URL('../../../../examples/clinics', import.meta.url)).map((file) =>
    file.replace('.json', ''),
  );

  it.each(names)('%s has the model and the measures of its named twin, also on a finer grid', (name) => {
    const clinic = example(name);
    const twin = parseClinic(namedFile(clinic));
    const { agenda } = averageBlueprint(clinic);
    expect(gridModel(expandClinic(twin)).plain).toBe(true);
    expect(averageBlueprint(twin).agenda).toEqual(agenda);
    expect(evaluate(twin, { agenda })).toEqual(evaluate(clinic, { agenda }));

    const finer = { ...expandClinic(twin), slotMinutes: 5 };
    expect(gridModel(finer)).toMatchObject({ plain: true, stepMinutes: clinic.slotMinutes });
  });

  it('is solved to the same blueprint as its twin, with held places shared evenly between colleagues', async () => {
    const [counted, named] = [example('hpb-current'), realClinic('hpb-named')];
    const [own, twins] = [await solve(counted), await solve(named)];
    expect(twins.regular).toEqual(own.regular);
    for (const columns of [columnsOf(counted, own), columnsOf(named, twins)]) {
      const held = columns.map((column) => count([column], 'held'));
      for (let s = 0; s < 4; s++) expect(Math.abs(held[2 * s] - held[2 * s + 1])).toBeLessThanOrEqual(1);
    }
  });
});

it('refuses at once a clinic whose pathways are too many for its grid', async () => {
  const names = [...'ABCDEFGH'];
  const pathways = names.flatMap((_, s) =>
    [1, 3].map((by) => [0, by, by + 1].map((i) => names[(s + i) % 8])),
  );
  const clinic = parseClinic({
    name: 'Intricate',
    slotMinutes: 5,
    npStaff: [{ name: 'NP', hours: ['08:00-09:00'] }],
    disciplines: names.map((name) => ({
      name,
      share: 0,
      staff: [{ name: `${name}1`, hours: ['08:00-16:00'] }],
    })),
    pathways: pathways.map((disciplines) => ({ name: disciplines.join(''), disciplines, share: 1 / 16 })),
  });
  const refusal = /pathways: are too many to plan in steps of 5 minutes/;
  await expect(solve(clinic)).rejects.toThrow(refusal);
  expect(() => evaluate(clinic, { agenda: {} })).toThrow(refusal);
});
