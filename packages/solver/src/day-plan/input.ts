import {
  type BlueprintInput,
  type Clinic,
  type Column,
  clockTime,
  columnsOf,
  expandClinic,
  InputError,
  parseInput,
} from '../clinic/index.ts';
import type { Facts } from './facts.ts';
import { patientsOf } from './input-patients.ts';
import { Lookup, type Path } from './lookup.ts';
import { say } from './messages.ts';
import { daySchema } from './schema.ts';
import { NP, type Person, type Seat } from './staff.ts';
import { readingOn, slotStart, timeOn } from './times.ts';
import type { Day, StaffAbsence } from './types.ts';

function awayOf(lookup: Lookup, { away = [], absences = [] }: Day): Facts['away'] {
  const { clinic } = lookup;
  function period(path: Path, person: Person | undefined, absence: Omit<StaffAbsence, 'staff'>) {
    const { from, until, rebooked = false } = absence;
    const start = from ? timeOn(clinic, from) : -Infinity;
    const end = until ? timeOn(clinic, until) : Infinity;
    if (end <= (from ? start : clinic.opens)) {
      lookup.refuse([...path, 'until'], say('laterThan', { time: from ?? clockTime(clinic.opens) }));
    }
    return person ? [{ person, start, end, rebooked }] : [];
  }
  return [
    ...away.flatMap((each, i) => period(['away', i], lookup.person(['away', i, 'staff'], each.staff), each)),
    ...absences.flatMap((each, i) => {
      const path = ['absences', i];
      const team = each.discipline ? lookup.team([...path, 'discipline'], each.discipline) : NP;
      return period(path, lookup.numbered([...path, 'number'], team, each.number), each);
    }),
  ];
}

function unbookedOf(lookup: Lookup, columns: Column[], { unbooked = [], freedPlaces = [] }: Day): Seat[] {
  const { clinic } = lookup;
  function regularPlace(path: Path, person: Person | undefined, place: number): Seat[] {
    if (!person) return [];
    const column = columns.find(({ clinician }) => clinician.id === person.id);
    if (!column?.places.some(({ start, kind }) => start === place && kind === 'regular')) {
      lookup.refuse(path, say('noRegularPlace', { name: person.name, time: clockTime(place) }));
    }
    return [{ person, place }];
  }
  return [
    ...unbooked.flatMap(({ staff, start }, i) =>
      regularPlace(['unbooked', i], lookup.person(['unbooked', i, 'staff'], staff), timeOn(clinic, start)),
    ),
    ...freedPlaces.flatMap(({ discipline, clinician, slot }, i) => {
      const path = ['freedPlaces', i];
      const team = lookup.team([...path, 'discipline'], discipline);
      return regularPlace(
        path,
        lookup.numbered([...path, 'clinician'], team, clinician),
        slotStart(clinic, slot),
      );
    }),
  ];
}

/** Validates a day and translates it into minutes and people. Throws an `InputError` that names each fault. */
export function readDay(file: Clinic, blueprint: BlueprintInput, input: unknown): { day: Day; facts: Facts } {
  const day = parseInput(daySchema, input) as Day;
  const clinic = expandClinic(file);
  const columns = columnsOf(file, blueprint);
  const lookup = new Lookup(clinic);
  const ofSlot = (slot: number | undefined) => (slot ? slotStart(clinic, slot) : -Infinity);
  const now = day.now ? readingOn(clinic, day.now) : ofSlot(day.currentSlot);
  const facts: Facts = {
    clinic,
    counted: !file.npStaff,
    staff: lookup.staff,
    columns,
    patients: patientsOf(lookup, day, now),
    away: awayOf(lookup, day),
    unbooked: unbookedOf(lookup, columns, day),
    booked: (day.booked ?? []).flatMap(({ staff, start, minutes }, i) => {
      const person = lookup.person(['booked', i, 'staff'], staff);
      return person ? [{ person, start: timeOn(clinic, start), end: timeOn(clinic, start) + minutes }] : [];
    }),
    startTime: day.startTime ? timeOn(clinic, day.startTime) : ofSlot(day.startSlot),
    now,
    live: day.now !== undefined,
    published: day.published ?? false,
  };
  if (lookup.issues.length > 0) throw new InputError(lookup.issues);
  return { day, facts };
}

/** Validates a day against its clinic and blueprint. Throws an `InputError` that names each fault. */
export function parseDay(clinic: Clinic, blueprint: BlueprintInput, input: unknown): Day {
  return readDay(clinic, blueprint, input).day;
}
