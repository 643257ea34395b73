import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import type { BoundKind } from '@/generated/graphql.ts';
import { formatMinutes, formatNumber } from '@/lib';
import { Table, weightedMinutes } from '@/ui';
import { ChartFrame, chartStyle } from '@/ui/chart';
import { t } from './nl.ts';
import type { SolveState } from './solve-state.ts';

export const BOUNDS: Record<BoundKind, string> = {
  PROVEN: t('Proven lower bound'),
  STATISTICAL: t('Estimated lower bound'),
  NONE: t('Lower bound'),
};

const COST = { label: t('Best so far'), colour: 'var(--accent)', mark: 'line' } as const;

interface TraceChartProps {
  clinic: Clinic;
  trace: SolveState['trace'];
  bound: BoundKind;
}

export function TraceChart({ clinic, bound, ...props }: TraceChartProps) {
  const trace = props.trace.map(({ seconds, cost, lowerBound }) => ({
    seconds,
    cost: weightedMinutes(clinic, cost),
    lowerBound: lowerBound === null ? null : weightedMinutes(clinic, lowerBound),
  }));
  const floor = { label: BOUNDS[bound], colour: 'var(--success)', mark: 'dashed' } as const;
  const dot = trace.length < 3;
  const line = { type: 'stepAfter', strokeWidth: 2, dot, isAnimationActive: false } as const;
  return (
    <ChartFrame
      title={t('Progress')}
      xLabel={t('Seconds')}
      yLabel={t('Minutes lost a day')}
      height={190}
      legend={trace.some(({ lowerBound }) => lowerBound !== null) ? [COST, floor] : [COST]}
      table={
        <Table
          label={t('Minutes lost and their bound over time')}
          rows={trace}
          columns={[
            { header: t('Seconds'), cell: ({ seconds }) => formatNumber(seconds, 2) },
            { header: t('Minutes lost a day'), numeric: true, cell: ({ cost }) => formatMinutes(cost) },
            {
              header: t('Bound'),
              numeric: true,
              cell: ({ lowerBound }) => (lowerBound === null ? t('none yet') : formatMinutes(lowerBound)),
            },
          ]}
        />
      }
    >
      <LineChart data={trace} margin={chartStyle.margin} title={t('Minutes lost and their bound over time')}>
        <CartesianGrid {...chartStyle.grid} />
        <XAxis
          {...chartStyle.axis}
          niceTicks="snap125"
          tickFormatter={(value) => formatNumber(value, 2)}
          dataKey="seconds"
          type="number"
          domain={[0, 'auto']}
          height={22}
        />
        <YAxis
          {...chartStyle.axis}
          niceTicks="snap125"
          tickFormatter={(value) => formatNumber(value, 2)}
          domain={['auto', 'auto']}
          width="auto"
        />
        <Tooltip
          {...chartStyle.tooltip}
          formatter={(value) => formatMinutes(Number(value))}
          labelFormatter={(seconds) => t('After {seconds} s', { seconds: formatNumber(Number(seconds), 2) })}
        />
        <Line {...line} dataKey="cost" name={COST.label} stroke={COST.colour} />
        <Line {...line} dataKey="lowerBound" name={floor.label} stroke={floor.colour} strokeDasharray="4 3" />
      </LineChart>
    </ChartFrame>
  );
}
