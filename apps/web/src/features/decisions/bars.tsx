import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { Table } from '@/ui';
import { ChartFrame, chartStyle } from '@/ui/chart';

interface BarsProps {
  title: string;
  description?: ReactNode;
  xLabel: string;
  yLabel: string;
  categories: string[];
  series: { label: string; colour: string; values: number[] }[];
  format: (value: number) => string;
  stacked?: boolean;
  /** Where each category has a colour of its own. */
  colourOf?: (index: number) => string;
  /** A line through one category. */
  mark?: { at: string; label: string };
}

/** A bar chart of one or more series over the same categories, with the table that stands in for it. */
export function Bars({ categories, series, format, stacked, colourOf, mark, ...frame }: BarsProps) {
  const rows = categories.map((category, index) => ({
    category,
    index,
    ...(colourOf && { fill: colourOf(index) }),
  }));
  const columns = series.map((each) => ({
    ...each,
    read: (row: { index: number }) => each.values[row.index] ?? 0,
  }));
  const table = (
    <Table
      label={frame.title}
      rows={rows}
      columns={[
        { header: frame.xLabel, cell: ({ category }) => category },
        ...columns.map(({ label, read }) => ({
          header: label,
          numeric: true,
          cell: (row: { index: number }) => format(read(row)),
        })),
      ]}
    />
  );
  return (
    <ChartFrame {...frame} table={table} legend={series.length > 1 ? series : []}>
      <BarChart data={rows} margin={{ ...chartStyle.margin, top: 20 }} title={frame.title}>
        <CartesianGrid {...chartStyle.grid} />
        <XAxis {...chartStyle.axis} dataKey="category" {...(categories.length <= 5 && chartStyle.names)} />
        <YAxis {...chartStyle.axis} tickFormatter={format} width={48} />
        <Tooltip
          {...chartStyle.tooltip}
          cursor={{ fill: 'var(--surface-hover)' }}
          formatter={(value) => format(Number(value))}
        />
        {columns.map(({ label, colour, read }) => (
          <Bar
            key={label}
            name={label}
            dataKey={read}
            fill={colour}
            stackId={stacked ? 'all' : undefined}
            maxBarSize={48}
            isAnimationActive={false}
          />
        ))}
        {mark && (
          <ReferenceLine
            x={mark.at}
            stroke="var(--text)"
            strokeDasharray="4 3"
            label={{ value: mark.label, position: 'top', fill: 'var(--text)', fontSize: 12 }}
          />
        )}
      </BarChart>
    </ChartFrame>
  );
}
