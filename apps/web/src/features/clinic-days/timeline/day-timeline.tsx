import { slotTime } from '@clinic-blueprint/solver/clinic';
import { Check } from 'lucide-react';
import { useState } from 'react';
import { cx } from '@/ui';
import agendaStyles from '@/ui/agenda/agenda.module.css';
import { movesOf, type Plan, useDay, useDayAction } from '../day.ts';
import { FREE_PLACE } from '../mutations.ts';
import { staffName } from '../words.ts';
import { lastSlotOf, type Place, stateLabel } from './places.ts';
import styles from './timeline.module.css';
import { type PlaceLook, Timeline } from './timeline.tsx';

/** The timeline with the day's progress. Pointing at a patient shows both of their consultations. */
export function DayTimeline({ plan }: { plan: Plan }) {
  const { day, key, canEdit, editPatient } = useDay();
  const freePlace = useDayAction(FREE_PLACE);
  const [pointedAt, pointAt] = useState<string>();
  const [focused, setFocused] = useState<Place>();
  const moved = new Set(movesOf(day).map(({ patientId }) => patientId));
  const statuses = new Map(day.patients.map(({ id, status }) => [id, status]));
  const nameOf = ({ agenda, slot }: Pick<Place, 'agenda' | 'slot'>) =>
    `${staffName(agenda)} at ${slotTime(day.definition, slot)}`;
  const [firstAgenda] = plan.agendas;
  const stillShown = focused && focused.slot <= lastSlotOf(day.definition, plan.visits);
  const tabStop = stillShown ? nameOf(focused) : firstAgenda && nameOf({ agenda: firstAgenda, slot: 1 });

  function actionAt({ agenda: { discipline, number }, slot, state, visit }: Place) {
    if (!canEdit) return undefined;
    if (visit) return () => editPatient(visit.patientId);
    if (!discipline || !['REGULAR', 'UNCOVERED', 'FREED'].includes(state)) return undefined;
    return () => freePlace.run({ ...key, discipline, clinician: number, slot, freed: state !== 'FREED' });
  }

  function renderPlace(place: Place, { className, children }: PlaceLook) {
    const { visit, agenda } = place;
    const id = visit?.patientId ?? '';
    const status = statuses.get(id) ?? 'EXPECTED';
    const isOver =
      status === 'DONE' || (!agenda.discipline && ['WAITING', 'WITH_CLINICIAN'].includes(status));
    const action = actionAt(place);
    return (
      <button
        type="button"
        className={cx(
          className,
          styles.control,
          isOver && styles.over,
          moved.has(id) && agendaStyles.changed,
          id === pointedAt && styles.pointedAt,
        )}
        title={visit?.reference}
        aria-disabled={!action}
        tabIndex={nameOf(place) === tabStop ? 0 : -1}
        onClick={action}
        onFocus={() => {
          setFocused(place);
          pointAt(visit?.patientId);
        }}
        onBlur={() => pointAt(undefined)}
        onPointerEnter={() => pointAt(visit?.patientId)}
        onPointerLeave={() => pointAt(undefined)}
      >
        <span className="visually-hidden">
          {nameOf(place)}: {!visit && stateLabel(place) === '' && 'off duty'}
        </span>
        {children}
        {isOver && <Check aria-label="over" className={styles.tick} />}
      </button>
    );
  }

  const now = day.currentSlot && day.currentSlot > 1 && !day.lockedBecause ? day.currentSlot : null;
  return (
    <Timeline
      clinic={day.definition}
      plan={plan}
      currentSlot={now}
      showsMoves={moved.size > 0}
      renderPlace={renderPlace}
    />
  );
}
