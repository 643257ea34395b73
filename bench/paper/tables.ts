import { type Estimate, type Measures, regularAppointments } from '@clinic-blueprint/solver';
import { fixed, markdownTable, percent, range } from '../solver/markdown.ts';
import type { Results } from './experiments.ts';
import { type Run, statisticsOf } from './runs.ts';

type Comparison = Results['tests'][number] | Results['cases'][number];

const interval = ({ mean, high }: Estimate) => `${fixed(mean, 2)} ± ${fixed(high - mean, 2)}`;

const saaColumns = (saa: Run) => ({
  'saa: lower bound': interval(statisticsOf(saa).lower),
  'saa: upper bound': interval(statisticsOf(saa).upper),
  'saa: true cost': fixed(saa.expected.cost, 3),
});

const costColumns = ({ spread, block, saa, exact }: Comparison) => ({
  'average: block': fixed(block.cost, 2),
  'average: spread': fixed(spread.cost, 2),
  ...saaColumns(saa),
  'exact: cost': fixed(exact.expected.cost, 3),
  'exact: proven gap': percent(exact.bound === 'proven' ? exact.gap : null),
});

function minutesTable({ cases }: Results): string {
  return markdownTable(
    cases.map(({ size, setting, clinic, exact, spread }) => {
      const minutes = (measure: keyof Measures) =>
        [exact.expected, spread].map((of) => fixed(of[measure] * clinic.slotMinutes, 0)).join(' / ');
      return {
        Clinic: size,
        Weights: setting,
        Waiting: minutes('waiting'),
        Overtime: minutes('overtime'),
        'Idle time': minutes('idle'),
        'Regular patients': regularAppointments(exact),
        'Cost saved': percent(1 - exact.expected.cost / spread.cost, 0),
      };
    }),
  );
}

/** What the paper says, beside the same figure from these runs. */
function statements({ tests, cases, convergence }: Results): string {
  const two = (value: number) => fixed(value, 2);
  const whole = (value: number) => fixed(value, 0);
  const byLayout = (
    rows: Comparison[],
    figure: (row: Comparison, average: Measures) => number,
    format = two,
  ) =>
    (['block', 'spread'] as const)
      .map((layout) => {
        const figures = rows.map((row) => figure(row, row[layout]));
        return `${range(figures, format)} (${layout})`;
      })
      .join(', ');
  const cost = ({ saa }: Comparison) => saa.expected.cost;
  const tally = <Row>(rows: Row[], holds: (row: Row) => boolean) =>
    `${rows.filter(holds).length} of ${rows.length}`;
  const all = [...tests, ...cases];
  const [current = [], growth = []] = ['current', 'growth'].map((size) =>
    cases.filter((row) => row.size === size),
  );
  const growthFactors = growth.flatMap((row) =>
    current.filter(({ setting }) => setting === row.setting).map((before) => cost(row) / cost(before)),
  );
  const firstPatternIsDearest = (row: Results['tests'][number]) =>
    tests.every((other) => other.capacity !== row.capacity || cost(other) <= cost(row));
  const firstPattern = tests.filter(({ pattern }) => pattern === 1);
  const gapsAt25 = convergence.samples
    .filter(({ sampleSize }) => sampleSize === 25)
    .map(({ saa }) => statisticsOf(saa).gap.mean / statisticsOf(saa).upper.mean);
  const excess = all.map((row) => cost(row) / row.exact.expected.cost - 1);
  const idleWeighted = cases.filter(({ clinic }) => clinic.weights.idle > 1);
  const beats = ({ saa, spread }: Comparison, measure: keyof Measures) =>
    saa.expected[measure] < spread[measure];

  const rows = [
    [
      '6.2',
      'The average-scenario blueprint costs two to three times the one from `saa`',
      byLayout(tests, (row, average) => average.cost / cost(row)),
    ],
    [
      '6.2',
      'Its idle time equals its overtime',
      `True in ${tally(all, ({ spread, block }) => [spread, block].every((of) => Math.abs(of.idle - of.overtime) < 1e-9))} runs`,
    ],
    [
      '6.2',
      'Pattern 1 costs more than patterns 2 and 3',
      `True at ${tally(firstPattern, firstPatternIsDearest)} capacities`,
    ],
    [
      '6.2',
      'A larger clinic performs somewhat worse',
      `Pattern 1 costs ${firstPattern.map((row) => `${fixed(cost(row), 1)} at capacity ${row.capacity}`).join(', ')}: more in all, less per patient`,
    ],
    [
      '6.2',
      'N = 25 leaves a reasonable gap',
      `The estimated gap is ${range(gapsAt25, (gap) => percent(gap, 1))} on the clinic of the convergence test. Over all clinics the blueprint costs ${range(excess, (share) => percent(share, 1))} more than that of \`exact\``,
    ],
    [
      '7.3',
      'The growth clinic differs from the current one by a factor of 1.48',
      `It costs ${range(growthFactors, two)} times as much, by weight setting`,
    ],
    [
      '7.3',
      'Waiting falls by up to 260 minutes',
      `In the current clinic, by ${byLayout(current, (row, average) => (average.waiting - row.saa.expected.waiting) * row.clinic.slotMinutes, whole)}`,
    ],
    [
      '7.3',
      'Waiting and overtime fall under every weight setting',
      `Against the spread layout, waiting falls in ${tally(cases, (row) => beats(row, 'waiting'))} runs and overtime in ${tally(cases, (row) => beats(row, 'overtime'))}`,
    ],
    [
      '7.3',
      'With a high weight on idle time, all three measures fall',
      `With a weight of 4, in ${tally(idleWeighted, (row) => beats(row, 'waiting') && beats(row, 'overtime') && beats(row, 'idle'))} clinics`,
    ],
    [
      '7.3',
      'The saving is 50 minutes on average, 21% of the clinic time',
      `Not comparable without the paper's weights. In the current clinic the cost falls by ${byLayout(
        current,
        (row, average) => 1 - cost(row) / average.cost,
        (share) => percent(share, 0),
      )}`,
    ],
  ];
  return markdownTable(
    rows.map(([section = '', paper = '', here = '']) => ({
      Section: section,
      'The paper': paper,
      Here: here,
    })),
  );
}

/** Markdown by the name of its marker in the page. */
export function tables(results: Results): Record<string, string> {
  const { tests, convergence, cases } = results;
  return {
    statements: statements(results),
    tests: markdownTable(
      tests.map((row) => ({ Pattern: row.pattern, Capacity: row.capacity, ...costColumns(row) })),
    ),
    convergence: markdownTable(
      convergence.samples.map(({ sampleSize, saa }) => ({
        N: sampleSize,
        ...saaColumns(saa),
        'Estimated gap': interval(statisticsOf(saa).gap),
      })),
    ),
    cases: markdownTable(
      cases.map((row) => ({ Clinic: row.size, Weights: row.setting, ...costColumns(row) })),
    ),
    minutes: minutesTable(results),
  };
}
