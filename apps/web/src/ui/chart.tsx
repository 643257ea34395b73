import { ChartLine, Table2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { ResponsiveContainer, Text, type XAxisTickContentProps } from 'recharts';
import { Button } from './button.tsx';
import styles from './chart.module.css';
import { Card } from './layout.tsx';
import { t } from './nl.ts';

const tick = { fill: 'var(--text-muted)', fontSize: 12 };
const LETTER_PIXELS = 6.5;
const TICK_GAP = 4;

/** A name that keeps within its share of the axis: it wraps, and is cut short where that is not enough. */
function NameTick({ x, y, width, visibleTicksCount, payload }: XAxisTickContentProps) {
  const room = Number(width) / visibleTicksCount - TICK_GAP;
  const letters = Math.max(3, Math.floor(room / LETTER_PIXELS));
  const words = String(payload.value)
    .split(' ')
    .map((word) => (word.length > letters ? `${word.slice(0, letters - 1)}…` : word));
  return (
    <Text {...tick} {...{ x, y }} width={room} maxLines={2} textAnchor="middle" verticalAnchor="start">
      {words.join(' ')}
    </Text>
  );
}

/** Props that give Recharts' parts the dashboard's look: `<XAxis {...chartStyle.axis} />`. */
export const chartStyle = {
  axis: { tick, tickLine: false, stroke: 'var(--border-strong)' },
  /** With `axis`, where every category must be named. */
  names: { tick: NameTick, interval: 0, height: 36 },
  grid: { stroke: 'var(--border)', vertical: false },
  tooltip: {
    isAnimationActive: false,
    separator: ': ',
    itemStyle: { padding: 0 },
    contentStyle: { border: '1px solid var(--border)', borderRadius: 6, fontSize: 12, padding: '4px 8px' },
  },
  margin: { top: 8, right: 12, bottom: 0, left: 0 },
} as const;

interface ChartFrameProps {
  title: string;
  description?: ReactNode;
  xLabel: string;
  yLabel: string;
  legend?: { label: string; colour: string; mark?: 'line' | 'dashed' | 'dot' | 'square' | 'diamond' }[];
  /** The same data as a `Table`. */
  table: ReactNode;
  height?: number;
  /** One Recharts chart. */
  children: ReactElement;
}

/** A card with a chart, its axis labels and legend, and a switch to the same data as a table. */
export function ChartFrame(props: ChartFrameProps) {
  const { title, description, xLabel, yLabel, legend = [], table, height = 240, children } = props;
  const [asTable, setAsTable] = useState(false);
  const toggle = (
    <Button
      size="small"
      variant="ghost"
      icon={asTable ? ChartLine : Table2}
      onPress={() => setAsTable(!asTable)}
    >
      {asTable ? t('Show chart') : t('Show table')}
    </Button>
  );
  return (
    <Card title={title} description={description} actions={toggle} flush={asTable}>
      {asTable ? (
        table
      ) : (
        <figure className={styles.figure} aria-label={t('{y} against {x}', { y: yLabel, x: xLabel })}>
          <span className={styles.y}>{yLabel}</span>
          <ResponsiveContainer height={height}>{children}</ResponsiveContainer>
          <span className={styles.x}>{xLabel}</span>
          <figcaption className={styles.legend}>
            {legend.map(({ label, colour, mark = 'square' }) => (
              <span key={label} data-mark={mark} style={{ '--colour': colour }}>
                {label}
              </span>
            ))}
          </figcaption>
        </figure>
      )}
    </Card>
  );
}
