import { type Clinic, clockTime, expandClinic, MINUTES_A_DAY } from '@clinic-blueprint/solver/clinic';
import type { KeyboardEventHandler, ReactNode } from 'react';
import type { PlaceState } from '@/generated/graphql.ts';
import { cx, disciplineColour, Scroller } from '@/ui';
import agendaStyles from '@/ui/agenda/agenda.module.css';
import type { Plan } from '../day.ts';
import { t } from '../nl.ts';
import { disciplineIndex } from '../words.ts';
import { type Cell, cellsOf, LABELS, LEGEND, stateLabel } from './cells.ts';
import styles from './timeline.module.css';

interface TimelineProps {
  clinic: Clinic;
  plan: Plan;
  /** Black and white, and no wider than the page. */
  print?: boolean;
  /** The minute at which to draw the line of the clock. */
  now?: number;
  moved?: Set<string>;
  /** Wraps what is written on a cell, to make it a control. */
  renderCell?: (cell: Cell, face: ReactNode) => ReactNode;
  onKeyDown?: KeyboardEventHandler<HTMLTableElement>;
}

const LOOKS: Record<PlaceState, string | undefined> = {
  OFF: undefined,
  ABSENT: styles.away,
  OPEN: agendaStyles.held,
  FREED: agendaStyles.held,
  REGULAR: styles.regular,
  COVERING: styles.regular,
  UNCOVERED: styles.rebook,
};

function lookOf({ walkIn, agenda, state }: Cell) {
  if (walkIn)
    return cx(
      styles.visit,
      walkIn.stop.state === 'DONE' && styles.over,
      walkIn.stop.start !== walkIn.stop.booked && styles.shifted,
    );
  return !agenda.discipline && state === 'OPEN' ? agendaStyles.buffer : LOOKS[state];
}

const faceOf = (cell: Cell) =>
  cell.walkIn ? (
    <>
      <b>{cell.walkIn.visit.reference}</b> <small>{cell.start}</small>
    </>
  ) : (
    stateLabel(cell)
  );

/** In rem: the least height of a walk-in and of any place, and of the whole on paper at most. */
const HEIGHTS = { walkIn: 2.25, place: 1.7, paper: 52 };
const PAPER_SCALE = 0.85;
const TICK_MINUTES = 30;

/** The scale at which the day fits, with its overtime. */
function axisOf(clinic: Clinic, cells: Cell[], print?: boolean) {
  const { opens, closes, npMinutes, disciplines } = expandClinic(clinic);
  const from = Math.min(opens, ...cells.map((cell) => cell.from));
  const until = Math.max(closes, ...cells.map((cell) => cell.until));
  const onScreen = Math.max(
    HEIGHTS.walkIn / Math.min(npMinutes, ...disciplines.map(({ walkInMinutes }) => walkInMinutes)),
    HEIGHTS.place / Math.min(...disciplines.map(({ regularMinutes }) => regularMinutes)),
  );
  const remPerMinute = print ? Math.min(PAPER_SCALE * onScreen, HEIGHTS.paper / (until - from)) : onScreen;
  const first = Math.ceil(from / TICK_MINUTES);
  const ticks = Array.from(
    { length: Math.ceil(until / TICK_MINUTES) - first },
    (_, i) => (first + i) * TICK_MINUTES,
  );
  return { from, until, closes, remPerMinute, ticks };
}

/** The height of the timeline on paper, in rem. */
export function printedHeight(clinic: Clinic, plan: Plan): number {
  const { from, until, remPerMinute } = axisOf(
    clinic,
    plan.agendas.flatMap((agenda) => cellsOf(plan, agenda)),
    true,
  );
  return (until - from) * remPerMinute;
}

/** Time down the side, to scale, and a column for each NP and each clinician, as in the blueprint's agenda. */
export function Timeline({ clinic, plan, print, now, moved, renderCell, onKeyDown }: TimelineProps) {
  const lanes = plan.agendas.map((agenda) => ({ agenda, cells: cellsOf(plan, agenda) }));
  const { from, until, closes, remPerMinute, ticks } = axisOf(
    clinic,
    lanes.flatMap(({ cells }) => cells),
    print,
  );
  const rem = (minutes: number) => `${minutes * remPerMinute}rem`;
  const teams = [...new Set(plan.agendas.map(({ discipline }) => discipline))];
  const colour = (name: string | null | undefined) => ({
    '--colour': print ? '#000' : name ? disciplineColour(disciplineIndex(clinic, name)) : 'var(--text-muted)',
  });
  const firstOfTeam = (i: number) =>
    cx(plan.agendas[i - 1]?.discipline !== plan.agendas[i]?.discipline && agendaStyles.first);
  const line = (minute: number | undefined, className: string | undefined) =>
    minute !== undefined &&
    minute >= from &&
    minute < until && <span className={className} style={{ top: rem(minute - from) }} />;
  const legend = LEGEND.filter(({ state }) =>
    lanes.some(({ cells }) =>
      cells.some((cell) => cell.state === state && cell.agenda.discipline && !cell.walkIn),
    ),
  );
  const longest = Math.max(0, ...plan.visits.map(({ reference }) => reference.length));

  return (
    <div
      className={cx(agendaStyles.agenda, styles.timeline, print && cx(agendaStyles.print, styles.print))}
      style={{ '--reference-length': longest }}
    >
      <Scroller>
        <table aria-label={t('Timeline')} style={{ '--columns': lanes.length }} onKeyDown={onKeyDown}>
          <thead>
            <tr>
              <th scope="col" rowSpan={2} className={agendaStyles.time}>
                <span className="visually-hidden">{t('Time')}</span>
              </th>
              {teams.map((name) => (
                <th
                  key={name ?? ''}
                  scope="colgroup"
                  colSpan={plan.agendas.filter(({ discipline }) => discipline === name).length}
                  className={agendaStyles.first}
                  style={colour(name)}
                >
                  <div className={agendaStyles.discipline}>{name ?? t('NPs')}</div>
                </th>
              ))}
            </tr>
            <tr className={agendaStyles.names}>
              {plan.agendas.map(({ staffId, staffName }, i) => (
                <th key={staffId} scope="col" className={firstOfTeam(i)}>
                  {staffName}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr>
              <td className={agendaStyles.time}>
                {ticks.map((tick) => (
                  <span
                    key={tick}
                    aria-hidden
                    className={agendaStyles.tick}
                    style={{ top: rem(tick - from) }}
                  >
                    {clockTime(tick + MINUTES_A_DAY)}
                  </span>
                ))}
              </td>
              {lanes.map(({ agenda, cells }, i) => (
                <td
                  key={agenda.staffId}
                  className={cx(firstOfTeam(i), styles.column)}
                  style={colour(agenda.discipline)}
                >
                  <ol
                    className={agendaStyles.lane}
                    aria-label={agenda.staffName}
                    style={{ height: rem(until - from) }}
                  >
                    {cells.map((cell) => (
                      <li
                        key={cell.key}
                        className={cx(
                          agendaStyles.block,
                          styles.cell,
                          lookOf(cell),
                          moved?.has(cell.walkIn?.visit.patientId ?? '') && agendaStyles.changed,
                        )}
                        style={{
                          top: rem(cell.from - from),
                          '--height': rem(cell.until - cell.from),
                          ...(cell.walkIn &&
                            colour(cell.walkIn.stop.discipline ?? cell.walkIn.visit.stops[1]?.discipline)),
                        }}
                      >
                        {renderCell?.(cell, faceOf(cell)) ?? (
                          <span className={styles.face}>{faceOf(cell)}</span>
                        )}
                      </li>
                    ))}
                  </ol>
                  {line(closes, styles.closing)}
                  {line(now, styles.now)}
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      </Scroller>
      <div className={agendaStyles.legend}>
        <span>
          <span className={cx(styles.visit, agendaStyles.sample)}>0000</span>
          {t('a walk-in, at the real or expected time')}
        </span>
        {Boolean(moved?.size) && (
          <span>
            <span className={cx(agendaStyles.changed, agendaStyles.sample)} />
            {t('moved')}
          </span>
        )}
        {legend.map(({ state, meaning }) => (
          <span key={state}>
            <span className={cx(LOOKS[state], agendaStyles.sample)}>{LABELS[state]}</span>
            {meaning}
          </span>
        ))}
        {until > closes && <span>{t('Below the dashed line: overtime.')}</span>}
      </div>
    </div>
  );
}
