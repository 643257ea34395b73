import { slotTime } from '@clinic-blueprint/solver/clinic';
import { X } from 'lucide-react';
import { Button } from '@/ui';
import styles from './day.module.css';
import { useDay, useDayAction } from './day.ts';
import { FREE_PLACE, REMOVE_ABSENCE, SET_START } from './mutations.ts';
import { absenceText } from './words.ts';

/** How the day differs from the blueprint, each with a way to take it back. */
export function DayChanges() {
  const { day, key, canEdit } = useDay();
  const removeAbsence = useDayAction(REMOVE_ABSENCE);
  const freePlace = useDayAction(FREE_PLACE);
  const setStart = useDayAction(SET_START);
  const time = (slot: number) => slotTime(day.definition, slot);
  const changes = [
    ...(day.startSlot > 1
      ? [{ text: `Late start at ${time(day.startSlot)}`, undo: () => setStart.run({ ...key, slot: 1 }) }]
      : []),
    ...day.absences.map((absence) => ({
      text: absenceText(absence),
      undo: () => removeAbsence.run({ ...key, id: absence.id }),
    })),
    ...day.freedPlaces.map(({ discipline, clinician, slot }) => ({
      text: `${discipline} ${clinician} is free at ${time(slot)}`,
      undo: () => freePlace.run({ ...key, discipline, clinician, slot, freed: false }),
    })),
  ];
  if (changes.length === 0) return null;

  return (
    <ul className={styles.changes} aria-label="Changes to the blueprint">
      {changes.map(({ text, undo }) => (
        <li key={text}>
          {text}
          {canEdit && (
            <Button variant="ghost" size="small" icon={X} aria-label={`Take back: ${text}`} onPress={undo} />
          )}
        </li>
      ))}
    </ul>
  );
}
