import { type Clinic, type Grid, slotTime, sum } from '@clinic-blueprint/solver/clinic';
import { type ReactNode, useState } from 'react';
import { moveFocusInTable } from '../arrow-keys.ts';
import { Scroller } from '../scroller.tsx';
import { cx, disciplineColour } from '../style.ts';
import styles from './agenda.module.css';
import { type Cell, layOut } from './cells.ts';
import { Legend, PlaceCell } from './place-cell.tsx';
import { type Place, samePlace } from './places.ts';
import { columnWidths } from './widths.ts';

export interface AgendaGridProps {
  clinic: Clinic;
  regular: Grid;
  label?: string;
  /** Compare: marks the places that differ from this grid. */
  before?: Grid;
  /** Edit: called with the place as it is now. `togglePlace` gives the new grid. */
  onToggle?: (place: Place) => void;
  locks?: readonly Place[];
  /** Edit: called to lock a place, and to unlock it. */
  onLock?: (place: Place) => void;
  /** A few characters under a place's label. */
  note?: (place: Place) => ReactNode;
  /** Black and white, and never scrolling. */
  print?: boolean;
  /** Letters for labels. The default for a clinic with many clinicians. */
  compact?: boolean;
  hideLegend?: boolean;
}

const ROOMY_COLUMNS = 12;
const ROOMY_SLOTS = 24;
/** A wider grid asks a `Split` around it for the whole page. */
const WIDE_REM = 36;
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** A blueprint as an agenda: time down the side, and a column per clinician under each discipline. */
export function AgendaGrid(props: AgendaGridProps) {
  const { clinic, regular, label = 'Agenda', before, onToggle, locks = [], onLock, note, print } = props;
  const [chosen, setChosen] = useState<Place[]>([]);
  const [focused, setFocused] = useState<Place>();

  const groups = layOut(clinic, regular, { before, locks, chosen });
  const columns = sum(groups.map(({ width }) => width));
  const compact = props.compact ?? columns > ROOMY_COLUMNS;
  const widths = columnWidths(groups, compact, Boolean(onLock));
  const leastWidth = sum(widths.map(({ rem }) => rem));
  const editable = Boolean(onToggle || onLock);
  const cells = groups.flatMap(({ rows }) => rows.flat());
  const tabStop =
    cells.find(({ place }) => focused && samePlace(place, focused)) ?? cells.find(({ fixed }) => !fixed);
  const colour = (s: number) => ({ '--colour': print ? '#000' : disciplineColour(s) });

  function toggle(place: Place, row: Cell[]) {
    const others = chosen.filter(
      (other) => other.discipline !== place.discipline || other.slot !== place.slot,
    );
    const neighbours = row.map((cell) => cell.place).filter((other) => other !== place);
    setChosen([...others, ...neighbours]);
    onToggle?.(place);
  }

  return (
    <div
      data-wide={leastWidth > WIDE_REM || undefined}
      className={cx(
        styles.agenda,
        compact && styles.compact,
        print && styles.print,
        onLock && styles.lockable,
      )}
    >
      <Scroller className={cx(clinic.slots > ROOMY_SLOTS && styles.tall)}>
        <table
          role={editable ? 'grid' : undefined}
          aria-label={label}
          style={{ '--columns': columns, '--least-width': `${leastWidth}rem` }}
          onKeyDown={editable ? moveFocusInTable : undefined}
        >
          <colgroup>
            <col className={styles.timeColumn} />
            {widths.map(({ key, rem }) => (
              <col key={key} style={{ width: `${(rem / leastWidth) * 100}%` }} />
            ))}
          </colgroup>
          <thead>
            <tr>
              <th scope="col" rowSpan={2} className={styles.time}>
                <span className="visually-hidden">Time</span>
              </th>
              {groups.map(({ name, width }, s) => (
                <th key={name} scope="colgroup" colSpan={width} className={styles.first} style={colour(s)}>
                  <div className={styles.discipline} title={name}>
                    {name}
                  </div>
                </th>
              ))}
            </tr>
            <tr>
              {groups.flatMap(({ name, width }) =>
                range(width).map((c) => (
                  <th
                    key={`${name} ${c}`}
                    scope="col"
                    className={cx(styles.clinician, c === 0 && styles.first)}
                  >
                    <span className="visually-hidden">Clinician </span>
                    {c + 1}
                  </th>
                )),
              )}
            </tr>
          </thead>
          <tbody>
            {range(clinic.slots + 1).map((slot) => (
              <tr key={slot}>
                <th scope="row" className={styles.time}>
                  {slotTime(clinic, slot + 1)}
                </th>
                {groups.flatMap(({ name, width, rows }, s) =>
                  range(width).map((c) => {
                    const row = rows[slot] ?? [];
                    const cell = row[c];
                    return (
                      <td key={`${name} ${c}`} className={cx(c === 0 && styles.first)} style={colour(s)}>
                        <PlaceCell
                          cell={cell}
                          name={`${name} ${c + 1}, ${slotTime(clinic, slot + 1)}`}
                          compact={compact}
                          note={cell && note?.(cell.place)}
                          isTabStop={cell === tabStop}
                          onFocus={setFocused}
                          onToggle={onToggle && ((place) => toggle(place, row))}
                          onLock={onLock}
                        />
                      </td>
                    );
                  }),
                )}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" className={styles.time}>
                Total
              </th>
              {groups.map(({ name, width, regular, held }) => (
                <td key={name} colSpan={width} className={styles.first}>
                  <span className={styles.count}>{regular} regular,</span>{' '}
                  <span className={styles.count}>{held} held</span>
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </Scroller>
      {!props.hideLegend && (
        <Legend
          compact={compact}
          compared={Boolean(before)}
          toggles={Boolean(onToggle)}
          locks={Boolean(onLock)}
        />
      )}
    </div>
  );
}
