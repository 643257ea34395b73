import type { Results } from './experiments.ts';
import { statisticsOf } from './runs.ts';
import { plot } from './svg.ts';

const METHODS = ['exact', 'saa', 'average, spread', 'average, block'];

type Comparison = Results['tests'][number] | Results['cases'][number];

/** A series per method, in the order of `METHODS`. */
function byMethod(rows: Comparison[], measure: 'cost' | 'waiting' | 'overtime' | 'idle') {
  const scale = (row: Comparison) => (measure === 'cost' ? 1 : row.clinic.slotMinutes);
  const measures = (row: Comparison) => [row.exact.expected, row.saa.expected, row.spread, row.block];
  return METHODS.map((_, m) =>
    rows.map((row) => ({ mean: (measures(row)[m]?.[measure] ?? 0) * scale(row) })),
  );
}

function testClinics({ tests }: Results): string {
  return plot('Expected cost of each method on the nine test clinics', METHODS, [
    {
      title: 'The nine test clinics',
      kind: 'bars',
      xLabel: 'Referral pattern, and NPs and clinicians per discipline (c)',
      yLabel: 'Expected cost (slots)',
      categories: tests.map(({ pattern, capacity }) => `${pattern}, c = ${capacity}`),
      series: byMethod(tests, 'cost'),
    },
  ]);
}

function convergence({ convergence: { exact, samples } }: Results): string {
  const legend = ['exact: cost', 'saa: upper bound', 'saa: lower bound', 'saa: true cost of its blueprint'];
  return plot('The bounds of saa as the sample grows', legend, [
    {
      title: 'Pattern 1, capacity 2, with 95% intervals',
      kind: 'lines',
      xLabel: 'Scenarios per replication (N)',
      yLabel: 'Cost (slots)',
      categories: samples.map(({ sampleSize }) => String(sampleSize)),
      series: [
        samples.map(() => ({ mean: exact.expected.cost })),
        samples.map(({ saa }) => statisticsOf(saa).upper),
        samples.map(({ saa }) => statisticsOf(saa).lower),
        samples.map(({ saa }) => ({ mean: saa.expected.cost })),
      ],
    },
  ]);
}

function caseStudy({ cases }: Results, size: string): string {
  const rows = cases.filter((row) => row.size === size);
  const titles = { waiting: 'Waiting', overtime: 'Overtime', idle: 'Idle time' };
  return plot(
    `The ${size} HPB clinic under four weight settings`,
    METHODS,
    (['waiting', 'overtime', 'idle'] as const).map((measure) => ({
      title: `${titles[measure]}, ${size} clinic`,
      kind: 'bars',
      xLabel: 'Measure that weighs 4',
      yLabel: 'Expected minutes per clinic day',
      categories: rows.map(({ setting }) => (setting === 'equal' ? 'none' : setting.replace(/ .*/, ''))),
      series: byMethod(rows, measure),
    })),
  );
}

/** SVG by file name. */
export function plots(results: Results): Record<string, string> {
  return {
    'test-clinics.svg': testClinics(results),
    'convergence.svg': convergence(results),
    'hpb-current.svg': caseStudy(results, 'current'),
    'hpb-growth.svg': caseStudy(results, 'growth'),
  };
}
