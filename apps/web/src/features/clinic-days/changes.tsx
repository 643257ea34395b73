import { clockTime, expandClinic } from '@clinic-blueprint/solver/clinic';
import { X } from 'lucide-react';
import { Button } from '@/ui';
import styles from './day.module.css';
import { useDay, useDayAction } from './day.ts';
import { FREE_PLACE, REMOVE_ABSENCE, SET_START } from './mutations.ts';
import { t } from './nl.ts';
import { absenceText } from './words.ts';

/** How the day differs from the blueprint, each with a way to take it back. */
export function DayChanges() {
  const { day, key, canEdit } = useDay();
  const removeAbsence = useDayAction(REMOVE_ABSENCE);
  const freePlace = useDayAction(FREE_PLACE);
  const setStart = useDayAction(SET_START);
  const changes = [
    ...(day.startTime ? [day.startTime] : []).map((time) => ({
      text: t('Late start at {time}', { time }),
      undo: () => setStart.run({ ...key, time: clockTime(expandClinic(day.definition).opens) }),
    })),
    ...day.absences.map((absence) => ({
      text: absenceText(absence),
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
      {changes.map(({ text, undo }) => (
        <li key={text}>
          {text}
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
