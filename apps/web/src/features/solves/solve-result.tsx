import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { describeWeights } from '@/features/weight-profiles/weight-fields.tsx';
import { formatCost, formatNumber, formatPercent, plural } from '@/lib';
import { Card, Details, Facts, inMinutes, Table, Text } from '@/ui';
import type { SolveResult } from './solve-state.ts';
import { BOUNDS } from './trace-chart.tsx';

const minutes = (value: number) => plural(Number(value.toFixed(value < 10 ? 1 : 0)), 'minute');

/** Rounded up, so that a guarantee is never made to look better than it is. */
export function formatGap(gap: number): string {
  const steps = gap < 0.01 ? 1e4 : 1e3;
  return formatPercent(Math.ceil(Math.max(0, gap) * steps) / steps, 2);
}

/** "Patients wait 3 minutes on average, down from 16" */
export function headline(clinic: Clinic, { evaluation, baseline }: SolveResult): string {
  const now = inMinutes(clinic, evaluation.expected).waitPerPatient;
  const then = inMinutes(clinic, baseline).waitPerPatient;
  const change =
    minutes(now) === minutes(then) ? '' : `, ${now < then ? 'down' : 'up'} from ${minutes(then)}`;
  return `Patients wait ${minutes(now)} on average${change}`;
}

export function describeSaving({ saving }: SolveResult): string {
  const baseline = 'a blueprint that is made for the average day, with its held places spread evenly';
  return formatPercent(saving) === '0%'
    ? `In waiting, overtime and idle time together, it costs the same as ${baseline}.`
    : `In waiting, overtime and idle time together, it costs ${formatPercent(Math.abs(saving))} ${saving > 0 ? 'less' : 'more'} than ${baseline}.`;
}

function verdict({ optimal, bound, gap }: SolveResult): string {
  if (optimal) return 'Proven to be the best blueprint for this clinic.';
  if (bound === 'NONE' || gap === null)
    return 'This solve does not say how close to the best blueprint it came.';
  return bound === 'PROVEN'
    ? `Proven to be within ${formatGap(gap)} of the best possible.`
    : `Estimated from samples to be within ${formatGap(gap)} of the best possible.`;
}

const ENDINGS = {
  FINISHED: '',
  TIME_LIMIT: ' It ran into its time limit.',
  STOPPED: ' It was stopped early.',
};

export function Quality({ clinic, result }: { clinic: Clinic; result: SolveResult }) {
  const { evaluation, lowerBound, bound, gap, baseline } = result;
  return (
    <Card title="How good is it?">
      <Text small>
        {verdict(result)}
        {ENDINGS[result.ended]}
      </Text>
      <Details summary="Cost and bounds">
        <Facts
          facts={{
            'Expected cost': formatCost(evaluation.expected.cost),
            'Standard error': evaluation.sampled && formatCost(evaluation.standardError),
            [BOUNDS[bound]]: lowerBound !== null && formatCost(lowerBound),
            Gap: gap !== null && formatGap(gap),
            'Average-day cost': formatCost(baseline.cost),
            Scenarios: `${evaluation.sampled ? 'A sample of' : 'All'} ${formatNumber(evaluation.scenarios)}`,
            Time: `${formatNumber(result.seconds, 2)} s`,
            Seed: result.seed,
          }}
        />
        <Text small>
          Cost is the weighted sum per clinic day, in slots of {clinic.slotMinutes} minutes. Weights:{' '}
          {describeWeights(clinic.weights)}.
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
      title="Statistical bounds on the cost"
      description={`From ${plural(replications, 'sample')} of ${plural(sampleSize, 'clinic day')}, evaluated on ${plural(evaluationSize, 'day')}.`}
    >
      <Table
        label="Statistical bounds"
        rows={[
          { name: 'Lower bound', ...lower },
          { name: 'Upper bound', ...upper },
          { name: 'Gap', ...gap },
        ]}
        columns={[
          { header: 'Estimate', cell: ({ name }) => name },
          { header: 'Mean', numeric: true, cell: ({ mean }) => formatCost(mean) },
          { header: 'Variance', numeric: true, cell: ({ variance }) => variance.toPrecision(3) },
          {
            header: '95% interval',
            numeric: true,
            cell: ({ low, high }) => `${formatCost(low)} to ${formatCost(high)}`,
          },
        ]}
      />
    </Card>
  );
}
