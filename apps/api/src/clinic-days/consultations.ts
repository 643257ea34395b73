import type { PatientStatus } from '@clinic-blueprint/db';
import type { Stop } from '@clinic-blueprint/solver';
import { InputError } from '@clinic-blueprint/solver/clinic';
import { ConflictError } from '../errors/errors.ts';
import { minuteOf } from './day-clock.ts';
import type { Begun } from './formats.ts';
import { say } from './messages.ts';
import { endOf } from './planning.ts';
import { findStaff, type StaffMember, teamOf } from './staff.ts';
import { begunOf, type DayState, type Patient, stopsOf, visitOf } from './state.ts';

/** A consultation that no mark has recorded yet, with the plan's stop for it if it has one. */
interface Step {
  /** Null for the NP's talk. */
  discipline: string | null;
  staff: StaffMember;
  stop?: Stop;
}

/** In the order of the plan, then those for which it has no place. */
function stepsAhead(day: DayState, patient: Patient): Step[] {
  const stops = stopsOf(visitOf(day.plan, patient));
  const told = stopsOf(visitOf(day.latest?.plan, patient));
  const talk = patient.returning ? [] : [null];
  const all = new Set([...talk, ...stops.map(({ disciplineId }) => disciplineId), ...patient.disciplines]);
  for (const { discipline } of begunOf(patient)) all.delete(discipline);
  return [...all].flatMap((discipline) => {
    const isIt = ({ disciplineId }: Stop) => disciplineId === discipline;
    const [stop, team] = [stops.find(isIt), teamOf(day.model, discipline)];
    const staff = team.find(({ id }) => id === (stop ?? told.find(isIt))?.staffId) ?? team[0];
    return staff ? [{ discipline, staff, stop }] : [];
  });
}

/** What a mark implies was skipped: as the plan presumed it, or else back to back up to the mark. */
function infer(day: DayState, before: Begun[], skipped: Step[], at: number): Begun[] {
  const earliest = before.at(-1)?.end ?? day.model.opens;
  const inferred: Begun[] = [];
  let until = at;
  for (const { discipline, staff, stop } of skipped.toReversed()) {
    const presumed = stop?.state === 'planned' ? undefined : stop;
    const end = Math.min(until, Math.max(earliest, presumed ? minuteOf(day.model, presumed.end) : until));
    const start = presumed ? minuteOf(day.model, presumed.start) : end - staff.minutes;
    until = Math.min(end, Math.max(earliest, start));
    inferred.unshift({
      staff: staff.id,
      discipline,
      start: until,
      end,
      place: presumed?.place,
      inferred: true,
    });
  }
  return [...before, ...inferred];
}

/** Unless the mark names someone: the one in the plan, or a free colleague of an NP who is with someone else. */
function staffFor(day: DayState, patient: Patient, { discipline, staff }: Step): StaffMember {
  const busy = (day.plan?.visits ?? [])
    .filter(({ reference }) => reference !== patient.id)
    .flatMap(({ talk }) => (talk?.state === 'under-way' ? [talk] : []));
  if (discipline !== null || !busy.some((talk) => talk.staffId === staff.id && !talk.presumed)) return staff;
  const isOnDuty = ({ start, minutes, state }: { start: string; minutes: number; state: string }) => {
    const since = day.clock.minute - minuteOf(day.model, start);
    return state === 'open' && since >= 0 && since < minutes;
  };
  const free = day.plan?.agendas.find(
    ({ disciplineId, staffId, blocks }) =>
      disciplineId === null && blocks.some(isOnDuty) && !busy.some((talk) => talk.staffId === staffId),
  );
  return (free && findStaff(day.model, free.staffId)) ?? staff;
}

/** All that has begun of a patient's visit once they are given a status, at the minute `at`. */
export function consultationsAfter(
  day: DayState,
  patient: Patient,
  { status, staffId }: { status: PatientStatus; staffId?: string | null },
  at: number,
): Begun[] {
  const ended = begunOf(patient).map((begun) =>
    begun.end === undefined && day.clock.phase === 'over'
      ? { ...begun, end: endOf(day, begun), inferred: true }
      : { ...begun, end: begun.end ?? Math.max(at, begun.start) },
  );
  const ahead = stepsAhead(day, patient);
  const talk = ahead.filter(({ discipline }) => discipline === null);
  const specialists = ahead.filter(({ discipline }) => discipline !== null);

  if (status === 'ABSENT') return ahead.length > 0 ? ended : [];
  if (status === 'EXPECTED' && ended.length === 0) return [];
  if (status === 'WAITING' && specialists.length > 0) return infer(day, ended, talk, at);
  if (status === 'DONE') {
    // A consultation for which nobody is left today is not done by going home.
    const leavesRest = day.clock.phase !== 'over' && visitOf(day.plan, patient);
    return infer(day, ended, leavesRest ? ahead.filter(({ stop }) => stop) : ahead, at);
  }

  const candidates = status === 'WITH_NP' ? talk : status === 'WITH_CLINICIAN' ? specialists : [];
  if (candidates.length === 0) throw new ConflictError(say('furtherOn'));
  const named = staffId ? findStaff(day.model, staffId) : undefined;
  const step = candidates.find(
    ({ discipline }) => !staffId || (named && (named.discipline?.id ?? null) === discipline),
  );
  if (!step) throw InputError.at(['staffId'], say('notTheirs'));
  const staff = named ?? staffFor(day, patient, step);
  const place = step.stop?.staffId === staff.id ? step.stop.place : undefined;
  return [
    ...infer(day, ended, status === 'WITH_NP' ? [] : talk, at),
    { staff: staff.id, discipline: step.discipline, start: at, place },
  ];
}
