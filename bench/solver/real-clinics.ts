import { evaluate, parseClinic } from '@clinic-blueprint/solver';
import { readJson, realPath } from './examples.ts';
import { freshClinic, KINDS, kindOf } from './fresh-clinics.ts';
import { fixed, percent } from './markdown.ts';
import { measureClinic, measureSolve, median, usageColumns } from './measure.ts';
import { atMost, resultColumns } from './quality.ts';
import type { Section } from './section.ts';

/** The examples without `variation`. `hpb-named` is `hpb-current` again, whose `saa` is in the section `baseline`. */
const EXAMPLES = [
  { name: 'hpb-named', several: false, saa: false },
  { name: 'hpb-before-board', several: false, saa: true },
  { name: 'lengths', several: false, saa: true },
  { name: 'lengths-before-board', several: false, saa: true },
  { name: 'prostate', several: true, saa: true },
  { name: 'lung', several: true, saa: true },
];

export const real: Section = (runs) => {
  const bestKnown = readJson(realPath('best-known'));
  const solved = EXAMPLES.map(({ name, several, saa }) => {
    const known = evaluate(parseClinic(readJson(realPath(name))), bestKnown[name]).expected.cost;
    const exact = measureSolve(realPath(name), [], name === 'lung' ? 1 : runs);
    const paper = saa ? measureSolve(realPath(name), ['--method', 'saa']) : undefined;
    return { name, several, known, exact, paper, times: paper && paper.seconds / exact.seconds };
  });
  const seconds = (several: boolean) =>
    solved.flatMap((run) => (run.several === several ? run.exact.seconds : []));
  const inSeconds = (value: number) => `${fixed(value, 1)} s`;
  return {
    title: 'Real clinics: a default solve, and `saa` with its defaults',
    rows: solved.flatMap(({ name, known, exact, paper, times }) =>
      [exact, ...(paper ? [paper] : [])].map((run) => ({
        Clinic: name,
        Method: run.result.method,
        ...resultColumns(run.result),
        'Above best known': percent(run.result.expected.cost / known - 1),
        ...usageColumns(run),
        'Times as fast': run === exact ? fixed(times, 1) : '',
      })),
    ),
    targets: [
      atMost(
        'Real clinics: cost above the best known',
        0.002,
        solved.map(({ exact, known }) => exact.result.expected.cost / known - 1),
        percent,
      ),
      atMost(
        'Real clinics: proven gap',
        0.01,
        solved.map(({ exact: { result } }) => (result.bound === 'proven' ? (result.gap ?? 1) : 1)),
        percent,
      ),
      atMost('Real clinics: time, one specialist at most', 5, seconds(false), inSeconds),
      atMost('Real clinics: time, several specialists', 30, seconds(true), inSeconds),
      atMost(
        'Real clinics: memory',
        500,
        solved.map(({ exact }) => exact.megabytes),
        (value) => `${fixed(value, 0)} MB`,
      ),
      ...solved.flatMap(({ name, several, times }) => {
        const least = several ? 3 : 20;
        if (times === undefined) return [];
        return {
          what: `Speed against \`saa\`, ${name}`,
          target: `at least ${least} times`,
          measured: `${fixed(times, 1)} times`,
          met: times >= least,
        };
      }),
    ],
  };
};

/** No constant was tuned on these. */
const FRESH_SEEDS = Array.from({ length: 20 }, (_, i) => 1000 + i);

export const fresh: Section = () => {
  const solved = FRESH_SEEDS.map((seed) => {
    const { result, seconds } = measureClinic(freshClinic(seed));
    return { kind: kindOf(seed), gap: result.gap ?? 1, proven: result.bound === 'proven', seconds };
  });
  const row = (label: string, own: typeof solved) => ({
    Kind: label,
    Clinics: own.length,
    'Proven bounds': own.filter(({ proven }) => proven).length,
    'Median gap': percent(median(own, ({ gap }) => gap).gap),
    'Worst gap': percent(Math.max(...own.map(({ gap }) => gap))),
    'Median time (s)': fixed(median(own, ({ seconds }) => seconds).seconds, 1),
    'Worst time (s)': fixed(Math.max(...own.map(({ seconds }) => seconds)), 1),
  });
  return {
    title: 'A default solve of fresh clinics',
    rows: [
      ...KINDS.map((kind) =>
        row(
          kind,
          solved.filter((run) => run.kind === kind),
        ),
      ),
      row('all', solved),
    ],
    targets: [
      atMost(
        'Fresh clinics: gap',
        0.01,
        solved.map(({ gap }) => gap),
        percent,
      ),
    ],
  };
};
