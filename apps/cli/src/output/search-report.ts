import type { Clinic, Estimate, SampleStatistics, SolveResult } from '@clinic-blueprint/solver/clinic';
import { count, decimal, minutes, percent } from '../text.ts';
import { table } from './table.ts';

const ENDINGS: Record<SolveResult['ended'], string> = {
  finished: 'finished in',
  'time-limit': 'reached its time limit after',
  stopped: 'was stopped after',
};

/** How the search ended and what its bound is worth, for people. */
export function searchReport(result: SolveResult): string {
  const { method, ended, seconds, seed, statistics } = result;
  return [
    `Method ${method} ${ENDINGS[ended]} ${decimal(seconds, 1)} s, with seed ${seed}.`,
    boundSentence(result),
    ...(statistics ? [statisticsTable(statistics)] : []),
  ].join('\n');
}

/** What each number of changed places saves, if the solve had a limit on them. */
export function stepsReport(clinic: Clinic, { steps, realistic }: SolveResult): string | undefined {
  if (!steps) return undefined;
  const rows = steps.map(({ changes, saving }) => [changes, minutes(clinic, saving)]);
  return `${table(['Places changed', 'Weighted minutes saved a day'], rows)}\nAgainst the blueprint to start from, ${realistic ? 'on real days' : 'if every consultation runs on time'}.`;
}

function boundSentence({ optimal, bound, lowerBound, gap, realistic }: SolveResult): string {
  if (optimal) return 'This blueprint is proven optimal.';
  if (lowerBound === null) return 'There is no lower bound: a better blueprint may exist.';
  // Rounded down, so that the printed bound holds too.
  const least = decimal(Math.floor(lowerBound * 1000) / 1000, 3);
  const worth = bound === 'proven' ? 'Proven:' : 'With 95% confidence,';
  if (realistic) {
    return `${worth} no blueprint costs less than ${least} if every consultation runs on time. No bound is known for varying lengths.`;
  }
  return `${worth} no blueprint costs less than ${least}, a gap of ${percent(gap ?? 0, 2)}.`;
}

function statisticsTable({ lower, upper, gap, ...sizes }: SampleStatistics): string {
  const cells = ({ mean, variance, low, high }: Estimate) => [
    decimal(mean, 3),
    decimal(variance, 5),
    `${decimal(low, 3)} to ${decimal(high, 3)}`,
  ];
  const drawn = table(
    ['Estimate', 'Mean', 'Variance', '95% interval'],
    [
      ['Lower bound', ...cells(lower)],
      ['Upper bound', ...cells(upper)],
      ['Gap', ...cells(gap)],
    ],
  );
  return `${drawn}\nFrom ${sizes.replications} replications of ${count(sizes.sampleSize)} scenarios, and ${count(sizes.evaluationSize)} more for the upper bound.`;
}
