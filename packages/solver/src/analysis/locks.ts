import * as z from 'zod';
import { list, name, saying, strictObject, wholeNumber } from '../clinic/fields.ts';
import {
  type BlueprintAgenda,
  type Clinic,
  clockTime,
  columnsOf,
  expandClinic,
  type Grid,
  InputError,
  isNamed,
  LIMITS,
  namedFile,
  parseBlueprint,
  parseClinic,
  parseInput,
  placesOf,
  suggestion,
} from '../clinic/index.ts';
import { say as sayOfClinic } from '../clinic/messages.ts';
import { placesNotIn } from '../clinic/places-changed.ts';
import { say } from './messages.ts';

/** Per discipline name and clinician slot, how many places must stay regular and how many held. */
export interface Locks {
  lockedRegular?: Grid;
  lockedHeld?: Grid;
  /** In place of those counts, and for any clinic: the places of an agenda that must stay. */
  locked?: BlueprintAgenda;
}

const grid = z
  .record(
    name,
    list(wholeNumber(0, LIMITS.clinicians), 0, LIMITS.slots + 1),
    saying(() => say('lockShape')),
  )
  .default({});
const locksSchema = strictObject({ lockedRegular: grid, lockedHeld: grid, locked: z.unknown().optional() });

/** The places become fixed places of their clinicians, or counts where the clinic fixes places by count. */
function lockAgenda(clinic: Clinic, agenda: unknown): Clinic {
  const columns = columnsOf(clinic, { agenda: parseBlueprint(clinic, { agenda }).agenda ?? {} });
  const { opens, slotMinutes, disciplines } = expandClinic(clinic);
  if (
    !isNamed(clinic) &&
    disciplines.every((own) => own.walkInMinutes === slotMinutes && own.regularMinutes === slotMinutes)
  ) {
    const counts = (kind: string, rule: 'fixedRegular' | 'fixedHeld') =>
      Object.fromEntries(
        clinic.disciplines.map((discipline, s) => {
          const starts = columns
            .flatMap((own) => (own.discipline === s ? own.places : []))
            .filter((place) => place.kind === kind)
            .map(({ start }) => start);
          const lockedAt = (t: number) => starts.filter((start) => start === opens + t * slotMinutes).length;
          return [discipline.name, placesOf(clinic, discipline)[rule].map((_, t) => lockedAt(t))];
        }),
      );
    return lockPlaces(clinic, {
      lockedRegular: counts('regular', 'fixedRegular'),
      lockedHeld: counts('held', 'fixedHeld'),
    });
  }
  const file = namedFile(clinic);
  const withLocks = file.disciplines.map((discipline) => ({
    ...discipline,
    staff: discipline.staff!.map((person) => {
      const { clinician, places } = columns.find((column) => column.clinician.name === person.name)!;
      const added = placesNotIn(places, clinician.fixed).map(({ start, kind }) => ({
        start: clockTime(start),
        kind,
      }));
      return added.length > 0 ? { ...person, fixed: [...(person.fixed ?? []), ...added] } : person;
    }),
  }));
  return parseClinic({ ...file, disciplines: withLocks });
}

/** The clinic with locked places added to its rules, so that solving it fills in only the rest. */
export function lockPlaces(clinic: Clinic, given: Locks): Clinic {
  const locks = parseInput(locksSchema, given);
  if (locks.locked != null) return lockAgenda(clinic, locks.locked);
  const names = clinic.disciplines.map(({ name }) => name);
  for (const kind of ['lockedRegular', 'lockedHeld'] as const) {
    for (const [name, counts] of Object.entries(locks[kind])) {
      const path = [kind, name];
      if (isNamed(clinic)) throw InputError.at(path, say('lockByName'));
      if (!names.includes(name))
        throw InputError.at(path, sayOfClinic('unknownDiscipline', { hint: suggestion(name, names) }));
      if (counts.length !== clinic.slots + 1) {
        throw InputError.at(path, say('lockCounts', { slots: clinic.slots + 1 }));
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
