import { type Clinic, slotTime } from '@clinic-blueprint/solver/clinic';
import type { ReactNode } from 'react';
import { cx, disciplineColour, moveFocusInTable, Scroller } from '@/ui';
import agendaStyles from '@/ui/agenda/agenda.module.css';
import type { Plan } from '../day.ts';
import { disciplineIndex, slotsUpTo, staffName } from '../words.ts';
import { LABELS, LEGEND, lastSlotOf, type Place, placeAt, stateLabel } from './places.ts';
import styles from './timeline.module.css';

interface TimelineProps {
  clinic: Clinic;
  plan: Plan;
  /** Black and white, and no wider than the page. */
  print?: boolean;
  currentSlot?: number | null;
  showsMoves?: boolean;
  /** Wraps the content of a place, to make it a control. */
  renderPlace?: (place: Place, look: PlaceLook) => ReactNode;
}

export interface PlaceLook {
  className: string;
  children: ReactNode;
}

const LOOKS = {
  OFF: agendaStyles.absent,
  ABSENT: cx(agendaStyles.place, styles.away),
  OPEN: cx(agendaStyles.place, agendaStyles.held),
  FREED: cx(agendaStyles.place, agendaStyles.held),
  REGULAR: cx(agendaStyles.place, styles.regular),
  COVERING: cx(agendaStyles.place, styles.regular),
  UNCOVERED: cx(agendaStyles.place, styles.rebook),
};

function lookOf(place: Place): PlaceLook {
  const { visit, agenda, state } = place;
  const isFreeNp = !agenda.discipline && state === 'OPEN';
  const empty = isFreeNp ? cx(agendaStyles.place, styles.free) : LOOKS[state];
  if (!visit) return { className: empty ?? '', children: stateLabel(place) };
  const note = agenda.discipline
    ? visit.waitMinutes > 0 && `${visit.waitMinutes} min`
    : `→ ${visit.appointment.clinicianTime}`;
  return {
    className: cx(agendaStyles.place, styles.visit),
    children: (
      <>
        <b>{visit.reference}</b> {note && <small>{note}</small>}
      </>
    ),
  };
}

/** Time down the side, and a column for each NP and each clinician, as in the blueprint's agenda. */
export function Timeline({ clinic, plan, print, currentSlot, showsMoves, renderPlace }: TimelineProps) {
  const teams = [null, ...clinic.disciplines.map(({ name }) => name)]
    .map((name) => ({
      name,
      agendas: plan.agendas.filter(({ discipline }) => (discipline ?? null) === name),
    }))
    .filter(({ agendas }) => agendas.length > 0);
  const colour = (name: string | null | undefined) => ({
    '--colour': print ? '#000' : name ? disciplineColour(disciplineIndex(clinic, name)) : 'var(--text-muted)',
  });
  const legend = LEGEND.filter(({ state }) => plan.agendas.some(({ places }) => places.includes(state)));

  return (
    <div
      className={cx(agendaStyles.agenda, styles.timeline, print && styles.print)}
      style={{ '--reference-length': Math.max(0, ...plan.visits.map(({ reference }) => reference.length)) }}
    >
      <Scroller>
        <table
          aria-label="Timeline"
          role={renderPlace && 'grid'}
          style={{ '--columns': plan.agendas.length, '--groups': teams.length }}
          onKeyDown={renderPlace && moveFocusInTable}
        >
          <colgroup>
            <col className={agendaStyles.timeColumn} />
          </colgroup>
          <thead>
            <tr>
              <th scope="col" rowSpan={2} className={agendaStyles.time}>
                <span className="visually-hidden">Time</span>
              </th>
              {teams.map(({ name, agendas }) => (
                <th
                  key={name}
                  scope="colgroup"
                  colSpan={agendas.length}
                  className={agendaStyles.first}
                  style={colour(name)}
                >
                  <div className={agendaStyles.discipline}>{name ?? 'NPs'}</div>
                </th>
              ))}
            </tr>
            <tr>
              {plan.agendas.map((agenda) => (
                <th
                  key={staffName(agenda)}
                  scope="col"
                  className={cx(agendaStyles.clinician, agenda.number === 1 && agendaStyles.first)}
                >
                  {agenda.number}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {slotsUpTo(lastSlotOf(clinic, plan.visits)).map((slot) => (
              <tr
                key={slot}
                className={cx(
                  slot === currentSlot && styles.now,
                  slot === clinic.slots + 2 && styles.closing,
                )}
              >
                <th scope="row" className={agendaStyles.time}>
                  {slotTime(clinic, slot)}
                  {slot > clinic.slots + 1 && <small className={styles.overtime}>overtime</small>}
                </th>
                {plan.agendas.map((agenda) => {
                  const place = placeAt(plan, agenda, slot);
                  const look = lookOf(place);
                  return (
                    <td
                      key={staffName(agenda)}
                      className={cx(agenda.number === 1 && agendaStyles.first)}
                      style={colour(place.visit?.discipline ?? agenda.discipline)}
                    >
                      {renderPlace?.(place, look) ?? <div {...look} />}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className={agendaStyles.legend}>
        <span>
          <span className={cx(agendaStyles.place, styles.visit, agendaStyles.sample)}>Reference</span>a
          walk-in, with the clinician’s time or the wait
        </span>
        {showsMoves && (
          <span>
            <span className={cx(agendaStyles.place, agendaStyles.changed, agendaStyles.sample)} />
            moved
          </span>
        )}
        {legend.map(({ state, meaning }) => (
          <span key={state}>
            <span className={cx(LOOKS[state], agendaStyles.sample)}>{LABELS[state]}</span>
            {meaning}
          </span>
        ))}
      </div>
    </div>
  );
}
