import {
  assessLeave,
  type Clinic,
  evaluate,
  parseClinic,
  regularAppointments,
  release,
} from '@clinic-blueprint/solver';
import { readJson, realPath } from './examples.ts';
import { fixed, percent } from './markdown.ts';
import { measureClinic, usageColumns } from './measure.ts';
import { atMost } from './quality.ts';
import type { Section } from './section.ts';

/** `punctual` names the clinic's best known agenda if every consultation runs on time. */
const EXAMPLES = [
  { name: 'hpb-varying', punctual: 'hpb-named' },
  { name: 'lengths-varying', punctual: 'lengths' },
  { name: 'prostate', punctual: 'prostate' },
];
const VARIATION = { cv: 0.45, noShow: 0.07 };

const inSeconds = (value: number) => `${fixed(value, 1)} s`;

function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export const varying: Section = () => {
  const bestKnown = readJson(realPath('best-known'));
  const solved = EXAMPLES.map(({ name, punctual }) => {
    const file = { variation: VARIATION, ...readJson(realPath(name)) };
    const clinic = parseClinic(file);
    const run = measureClinic(file);
    const minutes = (slots = Number.NaN) => slots * clinic.slotMinutes;
    const cost = minutes(run.result.realistic?.cost);
    const known: number | undefined = bestKnown[name].realisticMinutes?.cost;
    const forPunctual = minutes(evaluate(clinic, bestKnown[punctual]).realistic?.cost);
    const row = {
      Clinic: name,
      'Cost (min)': `${fixed(cost, 0)} ± ${fixed(minutes(run.result.realistic?.interval.high) - cost, 0)}`,
      'Above best known': percent(known && cost / known - 1, 1),
      'Below the best for punctual days': percent(1 - cost / forPunctual, 1),
      'Regular places': regularAppointments(run.result),
      ...usageColumns(run),
    };
    return { row, run, above: known ? [cost / known - 1] : [] };
  });
  const above = solved.flatMap((own) => own.above);
  return {
    title: 'Real days: a default solve with a spread of 0.45 and 7% no-shows',
    rows: solved.map(({ row }) => row),
    targets: [
      atMost('Real days: cost above the best known', 0.01, above, percent),
      atMost('Real days: the same, as aimed for', -0.05, above, percent),
      atMost(
        'Real days: time',
        30,
        solved.map(({ run }) => run.seconds),
        inSeconds,
      ),
      atMost(
        'Real days: memory',
        500,
        solved.map(({ run }) => run.megabytes),
        (value) => `${fixed(value, 0)} MB`,
      ),
    ],
  };
};

const lengthsOfList = (clinic: Clinic) => clinic.demand?.map(({ patients }) => patients) ?? [4, 8, 12, 16];

export const dated: Section = () => {
  const bestKnown = readJson(realPath('best-known'));
  const measured = ['hpb-named', 'hpb-varying', 'lengths', 'lengths-before-board', 'prostate', 'lung'].map(
    (name) => {
      const clinic = parseClinic(readJson(realPath(name)));
      const blueprint = { agenda: bestKnown[name].agenda };
      const [staff = ''] = Object.keys(blueprint.agenda);
      return {
        name,
        evaluate: cpuSeconds(() => evaluate(clinic, blueprint)),
        release: Math.max(
          ...lengthsOfList(clinic).map((patients) =>
            cpuSeconds(() => release(clinic, blueprint, { patients })),
          ),
        ),
        leave: cpuSeconds(() => assessLeave(clinic, blueprint, { away: [{ staff }] })),
      };
    },
  );
  return {
    title: 'One date: CPU seconds of a call',
    rows: measured.map((own) => ({
      Clinic: own.name,
      '`evaluate`': fixed(own.evaluate, 2),
      '`release`, slowest list': fixed(own.release, 2),
      '`assessLeave`': fixed(own.leave, 2),
    })),
    targets: [
      atMost(
        'Release: time',
        1,
        measured.map((own) => own.release),
        inSeconds,
      ),
    ],
  };
};
