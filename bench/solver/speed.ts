import { averageBlueprint, evaluate } from '@clinic-blueprint/solver';
import { bestKnown, clinicOfSize, example, examplePath, fallingShares } from './examples.ts';
import { fixed, percent } from './markdown.ts';
import { measureClinic, measureSolve, median, usageColumns } from './measure.ts';
import { aboveBestKnown, resultColumns } from './quality.ts';
import type { Section } from './section.ts';

export const baseline: Section = (runs) => {
  const solved = ['hpb-current', 'hpb-growth'].map((name) => ({
    name,
    exact: measureSolve(examplePath(name), [], runs),
    saa: measureSolve(examplePath(name), ['--method', 'saa']),
    average: measureSolve(examplePath(name), ['--method', 'average'], runs),
  }));
  return {
    title: "Beside the paper's methods, all with their defaults",
    rows: solved.flatMap(({ name, ...methods }) =>
      Object.entries(methods).map(([method, run]) => ({
        Clinic: name,
        Method: method,
        ...resultColumns(run.result),
        'Above best known': percent(aboveBestKnown(name, run.result)),
        ...usageColumns(run),
      })),
    ),
    targets: solved.map(({ name, exact, saa }) => ({
      what: `Speed against \`saa\`, ${name}`,
      target: 'at least 50 times',
      measured: `${fixed(saa.seconds / exact.seconds, 1)} times`,
      met: saa.seconds >= 50 * exact.seconds,
    })),
  };
};

export const evaluation: Section = () => {
  const timed = Object.entries({ 'hpb-current': 500, 'hpb-growth': 100, 'pattern1-c4': 50, large: 5 }).map(
    ([name, calls]) => {
      const clinic = example(name);
      const blueprint = bestKnown[name] ?? averageBlueprint(clinic);
      const all = Array.from({ length: 2 * calls }, () => {
        const start = performance.now();
        const { scenarios, sampled } = evaluate(clinic, blueprint);
        return { scenarios, sampled, milliseconds: performance.now() - start };
      });
      return { name, ...median(all.slice(calls), ({ milliseconds }) => milliseconds) };
    },
  );
  return {
    title: 'One warm call of `evaluate`',
    rows: timed.map(({ name, scenarios, sampled, milliseconds }) => ({
      Clinic: name,
      Scenarios: `${scenarios}${sampled ? ' sampled' : ''}`,
      'Time (ms)': fixed(milliseconds, 2),
      'Per scenario (µs)': fixed((1000 * milliseconds) / scenarios, 2),
    })),
    targets: timed.slice(0, 1).map(({ name, milliseconds }) => ({
      what: `\`evaluate\`, ${name}, warm`,
      target: 'at most 0.4 ms',
      measured: `${fixed(milliseconds, 2)} ms`,
      met: milliseconds <= 0.4,
    })),
  };
};

const HPB_SIZE = { slots: 8, nps: 2, disciplines: 4 };
const SIZES = [
  HPB_SIZE,
  ...[4, 16, 32, 48].map((slots) => ({ ...HPB_SIZE, slots })),
  ...[1, 4, 8, 12].map((nps) => ({ ...HPB_SIZE, nps })),
  ...[2, 6, 8, 12].map((disciplines) => ({ ...HPB_SIZE, disciplines })),
  { slots: 48, nps: 12, disciplines: 12 },
];

export const growth: Section = () => {
  const rows = SIZES.map((size) => {
    const run = measureClinic(clinicOfSize(size.slots, size.nps, fallingShares(size.disciplines)));
    const { scenarios, sampled, bound, gap, saving } = run.result;
    return {
      Slots: size.slots,
      NPs: size.nps,
      Disciplines: size.disciplines,
      Scenarios: `${scenarios}${sampled ? ' sampled' : ''}`,
      Bound: bound,
      Gap: percent(gap),
      Saving: percent(saving, 0),
      ...usageColumns(run),
    };
  });
  return { title: 'Growth of a default solve in slots, NPs and disciplines', rows, targets: [] };
};
