import { clockTime, expandClinic } from '@clinic-blueprint/solver/clinic';
import { X } from 'lucide-react';
import { Button } from '@/ui';
import styles from './day.module.css';
import { type Day, useDay, useDayAction } from './day.ts';
import { ADD_ABSENCE, FREE_PLACE, REMOVE_ABSENCE, SET_START } from './mutations.ts';
import { t } from './nl.ts';
import { absenceText } from './words.ts';

/** How the day differs from the blueprint, each with a way to take it back. */
export function DayChanges() {
  const { day, key, canEdit } = useDay();
  const removeAbsence = useDayAction(REMOVE_ABSENCE);
  const freePlace = useDayAction(FREE_PLACE);
  const setStart = useDayAction(SET_START);
  const addAbsence = useDayAction(ADD_ABSENCE);

  /** Taking an absence back says that it never was. Someone who returns has still been away. */
  function endNow({ id, staffId, from, until, rebooked }: Day['absences'][number]) {
    const { phase, time } = day.clock;
    if (phase !== 'UNDER_WAY' || (from ?? '') >= time || (until && until <= time)) return undefined;
    return async () =>
      (await addAbsence.run({ ...key, staffId, from, until: time, rebooked })) &&
      removeAbsence.run({ ...key, id });
  }

  const changes: { text: string; undo: () => unknown; end?: () => unknown }[] = [
    ...(day.startTime ? [day.startTime] : []).map((time) => ({
      text: t('Late start at {time}', { time }),
      undo: () => setStart.run({ ...key, time: clockTime(expandClinic(day.definition).opens) }),
    })),
    ...day.absences.map((absence) => ({
      text: absenceText(absence),
      end: endNow(absence),
      undo: () => removeAbsence.run({ ...key, id: absence.id }),
    })),
    ...day.freedPlaces.map(({ staffId, staffName: name, start: time }) => ({
      text: t('{name} is free at {time}', { name, time }),
      undo: () => freePlace.run({ ...key, staffId, time, freed: false }),
    })),
  ];
  if (changes.length === 0) return null;

  return (
    <ul className={styles.changes} aria-label={t('Changes to the blueprint')}>
      {changes.map(({ text, undo, end }) => (
        <li key={text}>
          {text}
          {canEdit && end && (
            <Button size="small" onPress={end}>
              {t('Is back')}
            </Button>
          )}
          {canEdit && (
            <Button
              variant="ghost"
              size="small"
              icon={X}
              aria-label={t('Take back: {text}', { text })}
              onPress={undo}
            />
          )}
        </li>
      ))}
    </ul>
  );
}
