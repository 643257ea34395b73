import { CartesianGrid, Scatter, ScatterChart, useXAxisScale, useYAxisScale, XAxis, YAxis } from 'recharts';
import { formatMinutes, formatNumber } from '@/lib';
import { Button, Table, withSampleNote } from '@/ui';
import { ChartFrame, chartStyle } from '@/ui/chart';
import styles from '../decisions.module.css';
import { LOST_TIME } from '../minutes.ts';
import { t } from '../nl.ts';
import { coincide, type Point } from './points.ts';

const KINDS = {
  solved: { label: t('Solved for its weights'), colour: 'var(--accent)', mark: 'dot' },
  average: { label: t('Average day'), colour: 'var(--warning)', mark: 'diamond' },
  'in-use': { label: t('In use today'), colour: 'var(--success)', mark: 'square' },
} as const;

/** The room that the overtime beside a mark takes. */
const LABEL_PIXELS = 48;

interface ChartProps {
  points: Point[];
  selected: Point | undefined;
  onSelect: (point: Point) => void;
}

export function TradeOffChart({ points, selected, onSelect }: ChartProps) {
  return (
    <ChartFrame
      title={t('Waiting against idle time')}
      description={`${t('Each mark is a blueprint, with its regular appointments inside and its overtime beside it. Lower left is better.')} ${points[0]?.isRealistic ? t('The figures are those of real days.') : t('The figures hold if every consultation runs on time.')}`}
      xLabel={t('Idle time (minutes per clinic day)')}
      yLabel={t('Wait per patient (minutes)')}
      legend={Object.entries(KINDS).flatMap(([kind, entry]) =>
        points.some((point) => point.kind === kind) ? entry : [],
      )}
      height={380}
      table={<PointTable points={points} selected={selected} onSelect={onSelect} />}
    >
      <ScatterChart margin={chartStyle.margin} accessibilityLayer={false}>
        <CartesianGrid {...chartStyle.grid} />
        <XAxis {...chartStyle.axis} type="number" dataKey="idle" padding={{ left: 16, right: 56 }} />
        <YAxis
          {...chartStyle.axis}
          type="number"
          dataKey="waitPerPatient"
          tickCount={7}
          width={44}
          padding={{ top: 36, bottom: 20 }}
        />
        <Scatter data={points} shape={<g />} isAnimationActive={false} />
        <Marks points={points} selected={selected} onSelect={onSelect} />
      </ScatterChart>
    </ChartFrame>
  );
}

/** The scatter only sets the axes: it remakes its shapes at each change, which drops the keyboard's focus. */
function Marks({ points, ...props }: ChartProps) {
  const [x, y] = [useXAxisScale(), useYAxisScale()];
  if (!x || !y) return null;
  const rightmost = Math.max(...points.map(({ idle }) => idle));
  const isCrowded = (point: Point) =>
    points.some((other) => {
      const right = (x(other.idle) ?? 0) - (x(point.idle) ?? 0);
      const up = (y(point.waitPerPatient) ?? 0) - (y(other.waitPerPatient) ?? 0);
      return !coincide(point, other) && right > 0 && right < LABEL_PIXELS && Math.abs(up) < LABEL_PIXELS / 3;
    });
  return points
    .toSorted((a, b) => a.idle - b.idle)
    .map((point) => {
      const together = points.filter((other) => coincide(point, other));
      if (together[0] !== point) return null;
      return (
        <g
          key={point.id}
          className={styles.mark}
          transform={`translate(${x(point.idle)} ${y(point.waitPerPatient)})`}
        >
          <Mark
            {...props}
            point={point}
            points={together}
            nameToLeft={point.idle > 0.8 * rightmost}
            overtimeToLeft={isCrowded(point)}
          />
        </g>
      );
    });
}

function Mark(props: ChartProps & { point: Point; nameToLeft: boolean; overtimeToLeft: boolean }) {
  const { point, points, selected, onSelect, nameToLeft, overtimeToLeft } = props;
  const has = (kind: Point['kind']) => points.some((each) => each.kind === kind);
  const isSelected = points.some(({ id }) => id === selected?.id);
  const name = points.map(({ label }) => label).join(', ');
  const corner = has('in-use') ? 20 : 11;
  const look = (kind: Point['kind']) => ({
    fill: isSelected ? KINDS[kind].colour : 'var(--surface)',
    stroke: KINDS[kind].colour,
    strokeWidth: 2,
  });
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: SVG has no button element. */}
      <g
        role="button"
        tabIndex={0}
        aria-label={name}
        aria-pressed={isSelected}
        onClick={() => onSelect(point)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== ' ') return;
          event.preventDefault();
          onSelect(point);
        }}
      >
        {has('in-use') && <rect x={-17} y={-17} width={34} height={34} {...look('in-use')} />}
        {has('average') && <path d="M0 -17L17 0L0 17L-17 0Z" {...look('average')} />}
        {has('solved') && <circle r={12} {...look('solved')} />}
      </g>
      <text y={4} textAnchor="middle" fill={isSelected ? 'var(--surface)' : 'var(--text)'} fontWeight={600}>
        {point.appointments}
      </text>
      <text
        x={overtimeToLeft ? -corner : corner}
        textAnchor={overtimeToLeft ? 'end' : 'start'}
        y={-corner}
        fill="var(--text-muted)"
      >
        {formatMinutes(point.overtime)}
      </text>
      <text
        className={styles.name}
        x={nameToLeft ? corner + 36 : corner}
        y={-corner - 14}
        textAnchor={nameToLeft ? 'end' : 'start'}
      >
        {name}
      </text>
    </>
  );
}

const WAITS = [
  { key: 'waitP90', label: t('Nine in ten wait at most') },
  { key: 'regularWait', label: t('Regular patients wait') },
] as const;

function PointTable({ points, selected, onSelect }: ChartProps) {
  return (
    <Table
      label={t('Blueprints, with their minutes per clinic day')}
      rows={points.toSorted((a, b) => a.waiting - b.waiting)}
      rowKey={({ id }) => id}
      isSelected={({ id }) => id === selected?.id}
      columns={[
        {
          header: t('Blueprint'),
          cell: (point) => (
            <Button size="small" variant="ghost" onPress={() => onSelect(point)}>
              {point.label}
            </Button>
          ),
        },
        {
          header: t('Wait per patient'),
          numeric: true,
          cell: ({ waitPerPatient }) => formatMinutes(waitPerPatient),
        },
        ...WAITS.filter(({ key }) => points.some((point) => point[key] !== undefined)).map(
          ({ key, label }) => ({
            header: withSampleNote(label, key === 'waitP90' && points.some((point) => point.isP90Sampled)),
            numeric: true,
            cell: (point: Point) => formatMinutes(point[key] ?? 0),
          }),
        ),
        ...LOST_TIME.filter(({ key }) => key !== 'waiting').map(({ key, label }) => ({
          header: label,
          numeric: true,
          cell: (point: Point) => formatMinutes(point[key]),
        })),
        ...(points.some(({ returns }) => returns)
          ? [
              {
                header: t('Consultations moved to another day'),
                numeric: true,
                cell: ({ returns }: Point) => formatNumber(returns ?? 0, 2),
              },
            ]
          : []),
        {
          header: t('Regular appointments'),
          numeric: true,
          cell: ({ appointments }) => formatNumber(appointments),
        },
      ]}
    />
  );
}
