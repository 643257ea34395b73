import {
  type BlueprintInput,
  type Clinic,
  clockTime,
  columnsOf,
  expandClinic,
  sum,
} from '@clinic-blueprint/solver/clinic';
import type { ReactNode } from 'react';
import { t } from '../nl.ts';
import { Scroller } from '../scroller.tsx';
import { cx, disciplineColour } from '../style.ts';
import styles from './agenda.module.css';
import { BlockFace, Legend } from './block-face.tsx';
import { type Block, blocksOf } from './blocks.ts';
import { compactWidths, evenWidth, shortName } from './column-widths.ts';
import { timeAxis } from './time-axis.ts';

export interface AgendaGridProps {
  clinic: Clinic;
  blueprint: BlueprintInput;
  label?: string;
  /** Compare: marks what differs from this blueprint of the same clinic. */
  before?: BlueprintInput;
  /** Edit or annotate: draws the inside of a block, around what is written on it. */
  renderBlock?: (block: Block, face: ReactNode) => ReactNode;
  /** Black and white, and never scrolling. */
  print?: boolean;
  /** Smaller, for agendas side by side. The default for a clinic with many clinicians. */
  compact?: boolean;
  hideLegend?: boolean;
}

/** In rem: the least width of a column, and the height of the shortest consultation. */
const SIZES = {
  roomy: { width: 4.6, height: 1.4 },
  withControls: { width: 7.5, height: 1.7 },
};
const COMPACT_HEIGHT = 1.1;
const ROOMY_COLUMNS = 12;
/** A wider agenda asks a `Split` around it for the whole page, and a taller one scrolls under its names. */
const WIDE_REM = 40;
const TALL_REM = 48;

function ShortName({ name, discipline }: { name: string; discipline: string }) {
  const short = shortName(name, discipline);
  return (
    <>
      <span className="visually-hidden">{name.slice(0, name.length - short.length)}</span>
      {short}
    </>
  );
}

/** A blueprint as a calendar, drawn to scale: time down the side, and a column per clinician. */
export function AgendaGrid(props: AgendaGridProps) {
  const { clinic, blueprint, label = t('Agenda'), before, renderBlock, print } = props;
  const expanded = expandClinic(clinic);
  const columns = columnsOf(clinic, blueprint);
  const blocks = blocksOf(columns, before && columnsOf(clinic, before));
  const compact = props.compact ?? columns.length > ROOMY_COLUMNS;
  const size = SIZES[renderBlock ? 'withControls' : 'roomy'];
  const widths = compact && !renderBlock ? compactWidths(expanded) : undefined;
  const width = widths ? sum(widths) / widths.length : evenWidth(expanded, size.width);
  const { from, until, remPerMinute, ticks } = timeAxis(
    expanded,
    columns,
    widths ? COMPACT_HEIGHT : size.height,
  );
  const rem = (minutes: number) => `${minutes * remPerMinute}rem`;
  const colour = (s: number) => ({ '--colour': print ? '#000' : disciplineColour(s) });
  const cellOf = (column: number, s: number) => ({
    className: cx(columns[column - 1]?.discipline !== s && styles.first),
    style: colour(s),
  });
  const teams = expanded.disciplines.map(({ name, clinicians }, s) => ({
    name,
    span: clinicians.length,
    s,
  }));
  const count = (s: number, kind: Block['kind']) =>
    blocks.flat().filter((block) => block.kind === kind && columns[block.column]?.discipline === s).length;

  return (
    <div
      data-wide={columns.length * width > WIDE_REM || undefined}
      className={cx(styles.agenda, print && styles.print)}
    >
      <Scroller
        className={cx(
          widths && styles.fitted,
          !print && (until - from) * remPerMinute > TALL_REM && styles.tall,
        )}
      >
        <table aria-label={label} style={{ '--columns': columns.length, '--column-width': `${width}rem` }}>
          {widths && (
            <colgroup>
              <col />
              {columns.map(({ clinician }, column) => (
                <col key={clinician.id} className={styles.own} style={{ '--own': `${widths[column]}rem` }} />
              ))}
            </colgroup>
          )}
          <thead>
            <tr>
              <th scope="col" rowSpan={2} className={styles.time}>
                <span className="visually-hidden">{t('Time')}</span>
              </th>
              {teams.map(({ name, span, s }) => (
                <th key={name} scope="colgroup" colSpan={span} className={styles.first} style={colour(s)}>
                  <div className={styles.discipline}>{name}</div>
                </th>
              ))}
            </tr>
            <tr className={styles.names}>
              {columns.map(({ clinician, discipline }, column) => (
                <th key={clinician.id} scope="col" {...cellOf(column, discipline)}>
                  {compact ? (
                    <ShortName name={clinician.name} discipline={teams[discipline]?.name ?? ''} />
                  ) : (
                    clinician.name
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr style={{ height: rem(until - from) }}>
              <td className={styles.time}>
                {ticks.map((tick) => (
                  <span key={tick} aria-hidden className={styles.tick} style={{ top: rem(tick - from) }}>
                    {clockTime(tick)}
                  </span>
                ))}
              </td>
              {columns.map(({ clinician, discipline }, column) => (
                <td key={clinician.id} {...cellOf(column, discipline)}>
                  <ol
                    className={styles.lane}
                    aria-label={clinician.name}
                    data-from={from}
                    data-until={until}
                    style={{ height: rem(until - from) }}
                  >
                    {blocks[column]?.map((block) => (
                      <li
                        key={block.start}
                        data-kind={block.kind}
                        className={cx(styles.block, styles[block.kind], block.changed && styles.changed)}
                        style={{ top: rem(block.start - from), '--height': rem(block.end - block.start) }}
                      >
                        {renderBlock ? (
                          renderBlock(block, <BlockFace block={block} />)
                        ) : (
                          <BlockFace block={block} />
                        )}
                      </li>
                    ))}
                  </ol>
                </td>
              ))}
            </tr>
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" className={styles.time}>
                <span className="visually-hidden">{t('Total')}</span>
              </th>
              {teams.map(({ name, span, s }) => (
                <td key={name} colSpan={span} className={styles.first}>
                  <span className={styles.count}>
                    {t('{count} regular,', { count: count(s, 'regular') })}
                  </span>{' '}
                  <span className={styles.count}>{t('{count} held', { count: count(s, 'held') })}</span>
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </Scroller>
      {!props.hideLegend && (
        <Legend buffers={blocks.flat().some(({ kind }) => kind === 'buffer')} compared={Boolean(before)} />
      )}
    </div>
  );
}
