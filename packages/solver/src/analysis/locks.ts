import { z } from 'zod';
import { list, name, strictObject, wholeNumber } from '../clinic/fields.ts';
import {
  type Clinic,
  type Grid,
  InputError,
  LIMITS,
  parseClinic,
  parseInput,
  placesOf,
  suggest,
} from '../clinic/index.ts';

/** Per discipline name and clinician slot, how many places must stay regular and how many held. */
export interface Locks {
  lockedRegular?: Grid;
  lockedHeld?: Grid;
}

const grid = z
  .record(
    name,
    list(wholeNumber(0, LIMITS.clinicians), 0, LIMITS.slots + 1),
    'must map disciplines to counts',
  )
  .default({});
const locksSchema = strictObject({ lockedRegular: grid, lockedHeld: grid });

/** The clinic with locked places added to its rules, so that solving it fills in only the rest. */
export function lockPlaces(clinic: Clinic, given: Locks): Clinic {
  const locks = parseInput(locksSchema, given);
  const names = clinic.disciplines.map(({ name }) => name);
  for (const kind of ['lockedRegular', 'lockedHeld'] as const) {
    for (const [name, counts] of Object.entries(locks[kind])) {
      const path = [kind, name];
      if (!names.includes(name)) throw InputError.at(path, `unknown discipline: ${suggest(name, names)}`);
      if (counts.length !== clinic.slots + 1) {
        throw InputError.at(path, `must have ${clinic.slots + 1} counts, one per clinician slot`);
      }
    }
  }
  const disciplines = clinic.disciplines.map((discipline) => {
    const places = placesOf(clinic, discipline);
    const locked = { ...discipline };
    for (const [rule, grid] of [
      ['fixedRegular', locks.lockedRegular],
      ['fixedHeld', locks.lockedHeld],
    ] as const) {
      const counts = Object.hasOwn(grid, discipline.name) ? grid[discipline.name]! : [];
      if (counts.some((count) => count > 0))
        locked[rule] = places[rule].map((n, t) => Math.max(n, counts[t]!));
    }
    return locked;
  });
  return parseClinic({ ...clinic, disciplines });
}
