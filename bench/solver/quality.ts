import { type SolveResult, toModel } from '@clinic-blueprint/solver';
import { bestKnown, clinicOfSize, example, examplePath, fallingShares } from './examples.ts';
import { fixed, percent, range } from './markdown.ts';
import { measureClinic, measureSolve, usageColumns } from './measure.ts';
import type { Section, Target } from './section.ts';

export const aboveBestKnown = (name: string, { expected }: SolveResult): number =>
  expected.cost / (bestKnown[name]?.expected.cost ?? Number.NaN) - 1;

export const resultColumns = ({ expected, lowerBound, bound, gap }: SolveResult) => ({
  Cost: fixed(expected.cost, 3),
  'Lower bound': fixed(lowerBound, 3),
  Bound: bound,
  Gap: percent(gap),
});

export function atMost(
  what: string,
  limit: number,
  values: number[],
  format: (value: number) => string,
): Target {
  const met = values.every((value) => value <= limit);
  return { what, target: `at most ${format(limit)}`, measured: range(values, format), met };
}

export const clinics: Section = () => {
  const solved = Object.keys(bestKnown)
    .toSorted()
    .map((name) => ({
      name,
      oneNp: Math.max(...toModel(example(name)).nursePractitioners) === 1,
      ...measureSolve(examplePath(name)),
    }));
  const gaps = (oneNp: boolean) =>
    solved
      .filter((run) => run.oneNp === oneNp)
      .map(({ result }) => (result.bound === 'proven' ? (result.gap ?? 1) : 1));
  const excess = solved.map(({ name, result }) => aboveBestKnown(name, result));
  const seconds = solved.map((run) => run.seconds);
  const megabytes = solved.map((run) => run.megabytes);
  return {
    title: "The paper's clinics: a default solve",
    rows: solved.map((run) => ({
      Clinic: run.name,
      Scenarios: run.result.scenarios,
      ...resultColumns(run.result),
      'Above best known': percent(aboveBestKnown(run.name, run.result)),
      Saving: percent(run.result.saving, 0),
      ...usageColumns(run),
    })),
    targets: [
      atMost('Cost above the best known', 0.001, excess, percent),
      atMost('Proven gap, two or more NPs', 0.01, gaps(false), percent),
      atMost('Proven gap, one NP', 0.04, gaps(true), percent),
      atMost('Time, any of these clinics', 5, seconds, (value) => `${fixed(value, 1)} s`),
      atMost('Memory, any of these clinics', 500, megabytes, (value) => `${fixed(value, 0)} MB`),
    ],
  };
};

export const effort: Section = () => {
  const solved = ['hpb-growth', 'pattern1-c4', 'pattern2-c4'].flatMap((name) =>
    [2, 10].map((limit) => ({
      name,
      limit,
      ...measureSolve(examplePath(name), ['--gap', '0', '--time-limit', String(limit)]),
    })),
  );
  const overrun = Math.max(0, ...solved.map(({ seconds, limit }) => seconds - limit));
  return {
    title: 'Pushing on with `--gap 0` and a time limit',
    rows: solved.map((run) => ({
      Clinic: run.name,
      'Limit (s)': run.limit,
      ...resultColumns(run.result),
      Ended: run.result.optimal ? 'optimal' : run.result.ended,
      ...usageColumns(run),
    })),
    targets: [atMost('Time past a time limit', 1, [overrun], (value) => `${fixed(value, 2)} s`)],
  };
};

export const large: Section = () => {
  const average = measureSolve(examplePath('large'), ['--method', 'average']);
  const byDefault = measureSolve(examplePath('large'));
  const minute = measureSolve(examplePath('large'), ['--time-limit', '60']);
  const saving = 1 - minute.result.expected.cost / average.result.expected.cost;
  return {
    title: 'The large clinic, whose scenarios are sampled',
    rows: Object.entries({ '`--method average`': average, none: byDefault, '`--time-limit 60`': minute }).map(
      ([flags, run]) => ({
        Flags: flags,
        ...resultColumns(run.result),
        Saving: percent(run.result.saving, 1),
        ...usageColumns(run),
      }),
    ),
    targets: [
      atMost('Statistical gap, large clinic by default', 0.0074, [byDefault.result.gap ?? 1], percent),
      atMost('Time, large clinic by default', 4, [byDefault.seconds], (value) => `${fixed(value, 1)} s`),
      atMost('Statistical gap, large clinic in 60 s', 0.03, [minute.result.gap ?? 1], percent),
      {
        what: 'Saving against `average`, large clinic in 60 s',
        target: 'at least 25%',
        measured: percent(saving, 1),
        met: saving >= 0.25,
      },
    ],
  };
};

const WIDE = [
  { nps: 1, slots: 12, shares: [32, 31, 19, 18], aim: 0.01 },
  { nps: 1, slots: 16, shares: [32, 31, 19, 18], aim: 0.01 },
  { nps: 1, slots: 10, shares: [30, 25, 20, 15, 10], aim: 0.01 },
  { nps: 1, slots: 12, shares: [25, 20, 20, 15, 10, 10], aim: 0.01 },
  { nps: 2, slots: 8, shares: [25, 20, 20, 15, 10, 10], aim: 0.01 },
  { nps: 2, slots: 8, shares: fallingShares(7), aim: 0.01 },
  { nps: 2, slots: 8, shares: fallingShares(8), aim: 0.02 },
];

export const wide: Section = () => {
  const solved = WIDE.map((own) => ({
    ...own,
    ...measureClinic(clinicOfSize(own.slots, own.nps, own.shares), [
      '--gap',
      String(own.aim),
      '--time-limit',
      '10',
    ]),
  }));
  const gaps = (aim: number) => solved.filter((run) => run.aim === aim).map(({ result }) => result.gap ?? 1);
  return {
    title: 'Wide clinics, within ten seconds',
    rows: solved.map((run) => ({
      NPs: run.nps,
      Slots: run.slots,
      'Shares, in parts': run.shares.join(' : '),
      ...resultColumns(run.result),
      ...usageColumns(run),
    })),
    targets: [
      atMost('Proven gap in 10 s, up to 7 disciplines', 0.01, gaps(0.01), percent),
      atMost('Proven gap in 10 s, 8 disciplines', 0.02, gaps(0.02), percent),
    ],
  };
};
