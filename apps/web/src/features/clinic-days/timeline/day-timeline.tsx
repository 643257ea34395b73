import { Check } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { cx } from '@/ui';
import { movesOf, type Plan, useDay, useDayAction } from '../day.ts';
import { FREE_PLACE } from '../mutations.ts';
import { t } from '../nl.ts';
import { withWhom } from '../words.ts';
import { type Cell, cellsOf } from './cells.ts';
import styles from './timeline.module.css';
import { Timeline } from './timeline.tsx';

const STEPS: Record<string, [along: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Up and down go through a person's day; left and right to the nearest time in the next column. */
function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const [along, across] = STEPS[event.key] ?? [];
  const { target } = event;
  if (along === undefined || across === undefined || event.altKey || !(target instanceof HTMLButtonElement))
    return;
  event.preventDefault();
  const lanes = [...event.currentTarget.querySelectorAll('ol')]
    .map((lane) => [...lane.querySelectorAll('button')])
    .filter(({ length }) => length > 0);
  const lane = lanes[lanes.findIndex((buttons) => buttons.includes(target)) + across] ?? [];
  const distance = (other: Element) =>
    Math.abs(other.getBoundingClientRect().top - target.getBoundingClientRect().top);
  const next =
    across === 0 ? lane[lane.indexOf(target) + along] : lane.sort((a, b) => distance(a) - distance(b))[0];
  next?.focus();
}

/** The timeline with the day's progress. Pointing at a patient shows all their consultations. */
export function DayTimeline({ plan }: { plan: Plan }) {
  const { day, key, canEdit, editPatient } = useDay();
  const freePlace = useDayAction(FREE_PLACE);
  const [pointedAt, pointAt] = useState<string>();
  const [focused, setFocused] = useState<string>();
  const keys = plan.agendas.flatMap((agenda) => cellsOf(plan, agenda).map((cell) => cell.key));
  const tabStop = keys.find((each) => each === focused) ?? keys[0];

  function actionAt({ agenda: { staffId }, start: time, state, walkIn }: Cell) {
    if (!canEdit) return undefined;
    if (walkIn) return () => editPatient(walkIn.visit.patientId);
    const isFreedHere = day.freedPlaces.some((place) => place.staffId === staffId && place.start === time);
    if (!isFreedHere && state !== 'REGULAR' && state !== 'UNCOVERED') return undefined;
    return () => freePlace.run({ ...key, staffId, time, freed: !isFreedHere });
  }

  function renderCell(cell: Cell, face: ReactNode) {
    const id = cell.walkIn?.visit.patientId;
    const action = actionAt(cell);
    return (
      <button
        type="button"
        className={cx(styles.face, id && id === pointedAt && styles.pointedAt)}
        aria-disabled={!action}
        tabIndex={cell.key === tabStop ? 0 : -1}
        onClick={action}
        onFocus={() => {
          setFocused(cell.key);
          pointAt(id);
        }}
        onBlur={() => pointAt(undefined)}
        onPointerEnter={() => pointAt(id)}
        onPointerLeave={() => pointAt(undefined)}
      >
        <span className="visually-hidden">{withWhom(cell.agenda.staffName, cell.start)}: </span>
        {face}
        {cell.walkIn?.stop.state === 'DONE' && <Check aria-label={t('over')} className={styles.tick} />}
      </button>
    );
  }

  return (
    <Timeline
      clinic={day.definition}
      plan={plan}
      now={day.clock.phase === 'UNDER_WAY' ? day.clock.minute : undefined}
      moved={new Set(movesOf(day).map(({ patientId }) => patientId))}
      renderCell={renderCell}
      onKeyDown={moveFocus}
    />
  );
}
