import { CartesianGrid, Scatter, ScatterChart, Tooltip, XAxis, YAxis } from 'recharts';
import { formatMinutes, formatNumber } from '@/lib';
import { Button, Table } from '@/ui';
import { ChartFrame, chartStyle } from '@/ui/chart';
import styles from '../decisions.module.css';
import { LOST_TIME } from '../minutes.ts';
import { coincide, type Point } from './points.ts';

const KINDS = {
  solved: { label: 'Best for its weights', colour: 'var(--accent)', mark: 'dot' },
  average: { label: 'Average scenario', colour: 'var(--warning)', mark: 'diamond' },
  'in-force': { label: 'In force', colour: 'var(--success)', mark: 'square' },
} as const;

interface ChartProps {
  points: Point[];
  selected: Point | undefined;
  onSelect: (point: Point) => void;
}

export function TradeOffChart({ points, selected, onSelect }: ChartProps) {
  const together = (point: Point) => points.filter((other) => coincide(point, other));
  const marks = points.filter((point) => together(point)[0] === point);
  return (
    <ChartFrame
      title="Waiting against idle time"
      description="Each mark is a blueprint, with its regular appointments inside and its overtime above. Lower left is better."
      xLabel="Idle time (minutes per clinic day)"
      yLabel="Waiting, all patients (minutes per clinic day)"
      legend={Object.entries(KINDS).flatMap(([kind, entry]) =>
        points.some((point) => point.kind === kind) ? entry : [],
      )}
      height={380}
      table={<PointTable points={points} selected={selected} onSelect={onSelect} />}
    >
      <ScatterChart margin={chartStyle.margin} accessibilityLayer={false}>
        <CartesianGrid {...chartStyle.grid} />
        <XAxis {...chartStyle.axis} type="number" dataKey="idle" padding={{ left: 16, right: 40 }} />
        <YAxis
          {...chartStyle.axis}
          type="number"
          dataKey="waiting"
          width={44}
          padding={{ top: 40, bottom: 20 }}
        />
        <Tooltip
          cursor={false}
          isAnimationActive={false}
          content={({ payload: [entry] }) => entry && <Summary points={together(entry.payload)} />}
        />
        <Scatter
          data={marks}
          isAnimationActive={false}
          shape={({ cx = 0, cy = 0, payload }: { cx?: number; cy?: number; payload?: Point }) => (
            <g transform={`translate(${cx} ${cy})`}>
              {payload && <Mark points={together(payload)} selected={selected} onSelect={onSelect} />}
            </g>
          )}
        />
      </ScatterChart>
    </ChartFrame>
  );
}

function Mark({ points, selected, onSelect }: ChartProps) {
  const [point] = points;
  if (!point) return null;
  const has = (kind: Point['kind']) => points.some((each) => each.kind === kind);
  const isSelected = points.some(({ id }) => id === selected?.id);
  const { colour } = KINDS[point.kind];
  const look = { fill: isSelected ? colour : 'var(--surface)', stroke: colour, strokeWidth: 2 };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
    <g
      className={styles.point}
      role="button"
      tabIndex={0}
      aria-label={points.map(({ label }) => label).join(', ')}
      aria-pressed={isSelected}
      onClick={() => onSelect(point)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        onSelect(point);
      }}
    >
      {has('in-force') && (
        <rect
          x={-17}
          y={-17}
          width={34}
          height={34}
          {...look}
          stroke={KINDS['in-force'].colour}
          {...(points.length > 1 && { fill: 'none' })}
        />
      )}
      {has('average') && <path d="M0 -17L17 0L0 17L-17 0Z" {...look} stroke={KINDS.average.colour} />}
      {has('solved') && <circle r={12} {...look} stroke={KINDS.solved.colour} />}
      <text y={4} fill={isSelected ? 'var(--surface)' : 'var(--text)'} fontWeight={600}>
        {point.appointments}
      </text>
      <text x={8} y={has('in-force') || has('average') ? -22 : -17} fill="var(--text-muted)">
        {formatMinutes(point.overtime)}
      </text>
    </g>
  );
}

function Summary({ points }: { points: Point[] }) {
  const [point] = points;
  if (!point) return null;
  return (
    <div className={styles.tooltip}>
      {points.map(({ id, label }) => (
        <strong key={id}>{label}</strong>
      ))}
      {LOST_TIME.map(({ key, label }) => (
        <span key={key}>{`${label}: ${formatMinutes(point[key])}`}</span>
      ))}
      <span>Regular appointments: {point.appointments}</span>
    </div>
  );
}

function PointTable({ points, selected, onSelect }: ChartProps) {
  return (
    <Table
      label="Blueprints, with their minutes per clinic day"
      rows={points.toSorted((a, b) => a.waiting - b.waiting)}
      rowKey={({ id }) => id}
      isSelected={({ id }) => id === selected?.id}
      columns={[
        {
          header: 'Blueprint',
          cell: (point) => (
            <Button size="small" variant="ghost" onPress={() => onSelect(point)}>
              {point.label}
            </Button>
          ),
        },
        ...LOST_TIME.map(({ key, label }) => ({
          header: label,
          numeric: true,
          cell: (point: Point) => formatMinutes(point[key]),
        })),
        {
          header: 'Regular appointments',
          numeric: true,
          cell: ({ appointments }) => formatNumber(appointments),
        },
      ]}
    />
  );
}
