import {
  clockTime,
  type ExpandedClinician,
  type ExpandedDiscipline,
  isWithin,
  type TimedPlace,
  timedPlace,
} from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { quote } from '../text/names.ts';
import { isBlank, readCount, readPlace } from './cells.ts';
import { say } from './messages.ts';

/** One step of the grid in one column of a sheet. */
export interface Cell {
  start: number;
  text: string;
  refuse: (fault: Message) => void;
}

interface Rules {
  discipline: ExpandedDiscipline;
  slotMinutes: number;
  /** A time at which no place may be held. */
  bookedInFull?: number;
}

/** A clinician's places. One starts in the row of its word; its later rows are blank, or repeat the word. */
export function readColumn(cells: Cell[], clinician: ExpandedClinician, rules: Rules): TimedPlace[] {
  const { name, hours, takesWalkIns } = clinician;
  const places: TimedPlace[] = [];
  for (const { start, text, refuse } of cells) {
    const [kind, time, running] = [readPlace(text), clockTime(start), places.at(-1)];
    if (running && start < running.end) {
      if (isBlank(text) || kind === running.kind) continue;
      refuse(say('insideAPlace', { from: clockTime(running.start), until: clockTime(running.end) }));
    } else if (!isWithin(hours, start, start + rules.slotMinutes)) {
      if (!isBlank(text)) refuse(say('notAtWork', { name, time }));
    } else if (!kind) {
      refuse(isBlank(text) ? say('emptyCell') : say('notAPlace', { text: quote(text) }));
    } else if (kind !== 'buffer') {
      const place = timedPlace(rules.discipline, start, kind);
      if (!isWithin(hours, start, place.end)) refuse(say('pastHours', { name, until: clockTime(place.end) }));
      else if (kind === 'held' && !takesWalkIns) refuse(say('noWalkIns', { name }));
      else if (kind === 'held' && start === rules.bookedInFull) refuse(say('mustBeRegular', { time }));
      else places.push(place);
    }
  }
  return places;
}

/** A column that counts a discipline's regular patients, as a column per clinician. The first have them. */
export function spreadCounts(cells: Cell[], clinicians: ExpandedClinician[], slotMinutes: number): Cell[][] {
  const works = ({ hours }: ExpandedClinician, start: number) => isWithin(hours, start, start + slotMinutes);
  const counted = cells.flatMap((cell) => {
    const booked = readCount(cell.text);
    const present = clinicians.filter((clinician) => works(clinician, cell.start)).length;
    if (booked !== undefined && booked <= present) return { ...cell, booked };
    const time = clockTime(cell.start);
    cell.refuse(
      booked === undefined
        ? say('notACount', { text: quote(cell.text) })
        : say('overbooked', { booked, time, present }),
    );
    return [];
  });
  return clinicians.map((clinician, i) =>
    counted
      .filter(({ start }) => works(clinician, start))
      .map(({ booked, ...cell }) => ({ ...cell, text: i < booked ? 'regular' : 'held' })),
  );
}
