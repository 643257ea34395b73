import { randomUUID } from 'node:crypto';
import { DAY_LIMITS } from '@clinic-blueprint/solver';
import { fields, InputError, parseInput, suggestion } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import type { Caller } from '../caller/caller.ts';
import { minuteAt } from '../clinics/wall-clock.ts';
import { onDate } from '../coming-days/on-date.ts';
import { ConflictError } from '../errors/errors.ts';
import { dayClock, minuteOf, slotOf, slotStart, spanOf, timeOf } from './day-clock.ts';
import { changeDay } from './days.ts';
import { clockTime } from './entries.ts';
import type { Changes } from './formats.ts';
import { endedAbsence } from './interruptions.ts';
import { say } from './messages.ts';
import { findStaff, type StaffMember, staffOf, teamOf } from './staff.ts';
import { begunOf, type DayKey, type DayState } from './state.ts';

type Given<Shape> = { [Key in keyof Shape]?: Shape[Key] | null };

/** By id, or as in 0.1.0 by the name of their discipline and their column number. */
type Who = Given<{ staffId: string; discipline: string; number: number }>;

/** By clock time, or as in 0.1.0 by slot. */
type When = Given<{ time: string; slot: number }>;

function requireStaff({ model }: DayState, { staffId, discipline, number }: Who, numberField: string) {
  if (staffId != null || number == null) {
    const member = findStaff(model, staffId ?? '');
    if (!member) throw InputError.at(['staffId'], say('unknownStaff'));
    return member;
  }
  const team = model.disciplines.find(({ name }) => name === discipline);
  if (discipline != null && !team) {
    const names = model.disciplines.map(({ name }) => name);
    throw InputError.at(['discipline'], say('unknownDiscipline', { hint: suggestion(discipline, names) }));
  }
  const members = teamOf(model, team?.id ?? null);
  const member = members[number - 1];
  if (member) return member;
  const max = members.length;
  throw InputError.at(
    [numberField],
    team ? say('fewerClinicians', { max, team: team.name }) : say('fewerNps', { max }),
  );
}

function requireMinute({ model }: DayState, { time, slot }: When): number {
  if (time != null || slot == null)
    return minuteOf(model, parseInput(z.object({ time: clockTime }), { time }).time);
  parseInput(z.object({ slot: fields.wholeNumber(1, slotOf(model, model.closes - 1)) }), { slot });
  return slotStart(model, slot);
}

type Absence = Changes['absences'][number];

function absenceOf({ model }: DayState, { staff, from, until }: Omit<Absence, 'id'>) {
  const name = staffOf(model).find(({ id }) => id === staff)?.name ?? staff;
  return say('absence', { name, from: from ?? 'none', until: until ?? 'none' });
}

const absenceSchema = z.object({
  from: clockTime.nullish().transform((time) => time ?? undefined),
  until: clockTime.nullish().transform((time) => time ?? undefined),
  rebooked: z.boolean().nullish().transform(Boolean),
});

export function addAbsence(caller: Caller, key: DayKey, input: Who & z.input<typeof absenceSchema>) {
  return changeDay(caller, key, 'absence-added', (day) => {
    const { model } = day;
    const absence = { staff: requireStaff(day, input, 'number').id, ...parseInput(absenceSchema, input) };
    const from = absence.from ?? timeOf(model.opens);
    if (absence.until && minuteOf(model, absence.until) <= minuteOf(model, from)) {
      throw InputError.at(['until'], say('laterThan', { time: from }));
    }
    // Reporting the same absence twice keeps the later report.
    const others = day.changes.absences.filter(
      (other) =>
        other.staff !== absence.staff || other.from !== absence.from || other.until !== absence.until,
    );
    // Ending the day takes an absence for each member of staff, and so may its interruptions.
    if (others.length + 2 * staffOf(model).length >= DAY_LIMITS.absences)
      throw new ConflictError(say('tooManyAbsences'));
    const reported = { ...absence, id: randomUUID(), reportedAt: day.clock.minute };
    day.changes = { ...day.changes, absences: [...others, reported] };
    return say('absenceAdded', { absence: absenceOf(day, absence) });
  });
}

export function removeAbsence(caller: Caller, key: DayKey, id: string): Promise<DayState> {
  return changeDay(caller, key, 'absence-removed', (day) => {
    const { absences } = day.changes;
    const absence = absences.find((each) => each.id === id);
    if (!absence) return null;
    day.changes = {
      ...day.changes,
      absences: absences.filter((each) => each !== absence),
      wasAway: [
        ...(day.changes.wasAway ?? []),
        ...endedAbsence(day, absence, absence.reportedAt ?? -Infinity, day.clock.minute),
      ],
    };
    return say('absenceRemoved', { absence: absenceOf(day, absence) });
  });
}

function hasRegularPlace(
  { definition, places, dated }: DayState,
  { id }: StaffMember,
  minute: number,
): boolean {
  const column =
    places && onDate(definition, places, dated).columns.find(({ clinician }) => clinician.id === id);
  return Boolean(column?.places.some(({ start, kind }) => start === minute && kind === 'regular'));
}

export function setPlaceFreed(caller: Caller, key: DayKey, place: Who & When, freed: boolean) {
  return changeDay(caller, key, freed ? 'place-freed' : 'place-booked', (day) => {
    const [staff, minute] = [requireStaff(day, place, 'clinician'), requireMinute(day, place)];
    const where = { name: staff.name, time: timeOf(minute) };
    if (!hasRegularPlace(day, staff, minute)) throw InputError.at([], say('noRegularPlace', where));
    const { freedPlaces } = day.changes;
    const others = freedPlaces.filter((other) => other.staff !== staff.id || other.start !== where.time);
    const wasFreed = others.length < freedPlaces.length;
    if (wasFreed === freed) return null;
    day.changes = {
      ...day.changes,
      freedPlaces: freed ? [...others, { staff: staff.id, start: where.time }] : others,
    };
    return say(freed ? 'placeFreed' : 'placeRestored', where);
  });
}

export function setStart(caller: Caller, key: DayKey, when: When): Promise<DayState> {
  return changeDay(caller, key, 'start-set', (day) => {
    const { opens, closes } = day.model;
    const minute = Math.max(opens, requireMinute(day, when));
    if (minute >= closes) throw InputError.at(['time'], say('earlierThan', { time: timeOf(closes) }));
    const startTime = minute > opens ? timeOf(minute) : undefined;
    if (day.changes.startTime === startTime) return null;
    day.changes = { ...day.changes, startTime };
    return say('startSet', { time: timeOf(minute) });
  });
}

/** In the demo, gives a day a clock of its own, which runs on from `time`. So it can be played at any hour. */
export function setPracticeClock(caller: Caller, key: DayKey, time: string): Promise<DayState> {
  return changeDay(caller, key, 'clock-set', (day) => {
    if (!caller.settings.demo) throw new ConflictError(say('demoOnly'));
    const minute = requireMinute(day, { time });
    const marked = day.patients.flatMap(begunOf).map(({ start, end }) => end ?? start);
    const earliest = Math.max(spanOf(day.model).from, ...marked);
    if (minute < earliest) throw InputError.at(['time'], say('beforeLastMark', { time: timeOf(earliest) }));
    const realMinute = minuteAt(day.definition, day.date, caller.clock.now());
    // One second into the minute, so that it lasts, and rounding cannot give the one before.
    const practiceOffset = minute + 1 / 60 - realMinute;
    day.changes = { ...day.changes, practiceOffset };
    day.clock = dayClock(day.model, realMinute, practiceOffset);
    return say('clockSet', { time: timeOf(minute) });
  });
}
