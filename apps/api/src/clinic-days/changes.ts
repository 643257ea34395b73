import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Absence, type Day, type FreedPlace, parseDay } from '@clinic-blueprint/solver';
import { fields, InputError, parseInput, slotTime } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { blueprintOf } from '../blueprints/blueprints.ts';
import type { Caller } from '../caller/caller.ts';
import { changeDay, type DayKey } from './days.ts';
import { type DayState, definitionOn, type PlannedDay } from './state.ts';

/** Validates a list of one change, with paths that start at the change's own fields. */
function check(day: PlannedDay, change: Pick<Day, 'absences' | 'freedPlaces'>): Day {
  try {
    return parseDay(definitionOn(day), blueprintOf(day.blueprint), { patients: [], ...change });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.issues.map(({ path, message }) => ({ path: path.slice(2), message })));
  }
}

function describe({ discipline = 'NP', number, from, until }: Absence): string {
  return `the absence of ${discipline} ${number}${from ? ` from ${from}` : ''}${until ? ` until ${until}` : ''}`;
}

export function addAbsence(caller: Caller, key: DayKey, input: Absence): Promise<DayState> {
  return changeDay(caller, key, 'absence-added', (day) => {
    const [absence = input] = check(day, { absences: [input] }).absences ?? [];
    const { absences = [] } = day.changes;
    // Reporting the same absence twice keeps the later report.
    const others = absences.filter((other) => describe(other) !== describe(absence));
    day.changes = { ...day.changes, absences: [...others, { ...absence, id: randomUUID() }] };
    return `Added ${describe(absence)}`;
  });
}

export function removeAbsence(caller: Caller, key: DayKey, id: string): Promise<DayState> {
  return changeDay(caller, key, 'absence-removed', (day) => {
    const { absences = [] } = day.changes;
    const absence = absences.find((each) => each.id === id);
    if (!absence) return null;
    day.changes = { ...day.changes, absences: absences.filter((each) => each !== absence) };
    return `Removed ${describe(absence)}`;
  });
}

export function setPlaceFreed(caller: Caller, key: DayKey, input: FreedPlace, freed: boolean) {
  return changeDay(caller, key, freed ? 'place-freed' : 'place-booked', (day) => {
    const [place = input] = check(day, { freedPlaces: [input] }).freedPlaces ?? [];
    const { freedPlaces = [] } = day.changes;
    const others = freedPlaces.filter((other) => !isDeepStrictEqual(other, place));
    const wasFreed = others.length < freedPlaces.length;
    if (wasFreed === freed) return null;
    day.changes = { ...day.changes, freedPlaces: freed ? [...others, place] : others };
    const time = slotTime(definitionOn(day), place.slot);
    return `${freed ? 'Freed' : 'Restored'} the regular place of ${place.discipline} ${place.clinician} at ${time}`;
  });
}

export function setStart(caller: Caller, key: DayKey, slot: number): Promise<DayState> {
  return changeDay(caller, key, 'start-set', (day) => {
    const clinic = definitionOn(day);
    parseInput(z.object({ slot: fields.wholeNumber(1, clinic.slots) }), { slot });
    if ((day.changes.startSlot ?? 1) === slot) return null;
    day.changes = { ...day.changes, startSlot: slot };
    return `Set the start to ${slotTime(clinic, slot)}`;
  });
}
