import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import type { BoundKind } from '@/generated/graphql.ts';
import { formatCost, formatNumber } from '@/lib';
import { Table } from '@/ui';
import { ChartFrame, chartStyle } from '@/ui/chart';
import type { SolveState } from './solve-state.ts';

export const BOUNDS: Record<BoundKind, string> = {
  PROVEN: 'Proven lower bound',
  STATISTICAL: 'Estimated lower bound',
  NONE: 'Lower bound',
};

const COST = { label: 'Best cost so far', colour: 'var(--accent)', mark: 'line' } as const;

export function TraceChart({ trace, bound }: { trace: SolveState['trace']; bound: BoundKind }) {
  const floor = { label: BOUNDS[bound], colour: 'var(--success)', mark: 'dashed' } as const;
  const dot = trace.length < 3;
  const line = { type: 'stepAfter', strokeWidth: 2, dot, isAnimationActive: false } as const;
  return (
    <ChartFrame
      title="Progress"
      xLabel="Seconds"
      yLabel="Cost"
      height={190}
      legend={[COST, floor]}
      table={
        <Table
          label="Cost and bound over time"
          rows={trace}
          columns={[
            { header: 'Seconds', cell: ({ seconds }) => formatNumber(seconds, 2) },
            { header: 'Cost', numeric: true, cell: ({ cost }) => formatCost(cost) },
            {
              header: 'Bound',
              numeric: true,
              cell: ({ lowerBound }) => (lowerBound === null ? 'none yet' : formatCost(lowerBound)),
            },
          ]}
        />
      }
    >
      <LineChart data={trace} margin={chartStyle.margin} title="Cost and lower bound over time">
        <CartesianGrid {...chartStyle.grid} />
        <XAxis
          {...chartStyle.axis}
          niceTicks="snap125"
          dataKey="seconds"
          type="number"
          domain={[0, 'auto']}
          height={22}
        />
        <YAxis {...chartStyle.axis} niceTicks="snap125" domain={['auto', 'auto']} width="auto" />
        <Tooltip
          {...chartStyle.tooltip}
          formatter={(value) => formatCost(Number(value))}
          labelFormatter={(seconds) => `After ${formatNumber(Number(seconds), 2)} s`}
        />
        <Line {...line} dataKey="cost" name={COST.label} stroke={COST.colour} />
        <Line {...line} dataKey="lowerBound" name={floor.label} stroke={floor.colour} strokeDasharray="4 3" />
      </LineChart>
    </ChartFrame>
  );
}
