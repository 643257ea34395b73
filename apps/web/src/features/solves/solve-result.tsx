import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { describeWeights } from '@/features/weight-profiles/weight-fields.tsx';
import { formatCost, formatNumber, formatPercent, locale } from '@/lib';
import { Card, Details, Facts, Table, Text } from '@/ui';
import { t } from './nl.ts';
import type { SolveResult } from './solve-state.ts';
import { BOUNDS } from './trace-chart.tsx';

/** Rounded up, so that a guarantee is never made to look better than it is. */
export function formatGap(gap: number): string {
  const steps = gap < 0.01 ? 1e4 : 1e3;
  return formatPercent(Math.ceil(Math.max(0, gap) * steps) / steps, 2);
}

function verdict({ optimal, bound, gap, evaluation: { realistic } }: SolveResult): string {
  if (realistic) {
    return t(
      'The figures are averages over {days, number} simulated days that the search did not see. On real days no blueprint can be proven to be the best.',
      { days: realistic.days },
    );
  }
  if (optimal)
    return t('Proven to be the best blueprint for this clinic, if every consultation runs on time.');
  if (bound === 'NONE' || gap === null)
    return t('This solve does not say how close to the best blueprint it came.');
  return bound === 'PROVEN'
    ? t('Proven to be within {gap} of the best possible.', { gap: formatGap(gap) })
    : t('Estimated from samples to be within {gap} of the best possible.', { gap: formatGap(gap) });
}

const range = ({ low, high }: { low: number; high: number }) =>
  t('{low} to {high}', { low: formatCost(low), high: formatCost(high) });

const ENDINGS = {
  FINISHED: '',
  TIME_LIMIT: t('It ran into its time limit.'),
  STOPPED: t('It was stopped early.'),
};

export function Quality({ clinic, result }: { clinic: Clinic; result: SolveResult }) {
  const { evaluation, lowerBound, bound, gap, baseline } = result;
  const { realistic } = evaluation;
  return (
    <Card title={t('How good is it?')}>
      <Text small>
        {verdict(result)} {ENDINGS[result.ended]}
      </Text>
      <Details summary={t('Cost and bounds')}>
        <Facts
          facts={{
            [t('Cost on real days')]: realistic && formatCost(realistic.cost),
            [t('95% interval')]: realistic && range(realistic.interval),
            [realistic ? t('Cost if all runs on time') : t('Expected cost')]: formatCost(
              evaluation.expected.cost,
            ),
            [t('Standard error')]: evaluation.sampled && formatCost(evaluation.standardError),
            [BOUNDS[bound]]: lowerBound !== null && formatCost(lowerBound),
            [t('Gap')]: gap !== null && formatGap(gap),
            [t('Average-day blueprint, on time')]: formatCost(baseline.cost),
            [t('Scenarios')]: evaluation.sampled
              ? t('A sample of {count, number}', { count: evaluation.scenarios })
              : t('All {count, number}', { count: evaluation.scenarios }),
            [t('Time')]: `${formatNumber(result.seconds, 2)} s`,
            [t('Seed')]: result.seed,
          }}
        />
        <Text small>
          {t(
            'Cost is the weighted sum per clinic day, in time steps of {minutes} minutes. Weights: {weights}.',
            { minutes: clinic.slotMinutes, weights: describeWeights(clinic.weights) },
          )}
        </Text>
      </Details>
    </Card>
  );
}

export function Statistics({ statistics }: { statistics: NonNullable<SolveResult['statistics']> }) {
  const { lower, upper, gap, replications, sampleSize, evaluationSize } = statistics;
  return (
    <Card
      flush
      title={t('Statistical bounds on the cost')}
      description={t(
        'From {replications} samples of {sampleSize, plural, one {# clinic day} other {# clinic days}}, evaluated on {evaluationSize, number} days.',
        { replications, sampleSize, evaluationSize },
      )}
    >
      <Table
        label={t('Statistical bounds')}
        rows={[
          { name: t('Lower bound'), ...lower },
          { name: t('Upper bound'), ...upper },
          { name: t('Gap'), ...gap },
        ]}
        columns={[
          { header: t('Estimate'), cell: ({ name }) => name },
          { header: t('Mean'), numeric: true, cell: ({ mean }) => formatCost(mean) },
          {
            header: t('Variance'),
            numeric: true,
            cell: ({ variance }) => variance.toLocaleString(locale, { maximumSignificantDigits: 3 }),
          },
          {
            header: t('95% interval'),
            numeric: true,
            cell: range,
          },
        ]}
      />
    </Card>
  );
}
