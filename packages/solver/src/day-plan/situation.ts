import type { Facts, ListedPatient, Step } from './facts.ts';
import { forecast } from './forecast.ts';
import { recordedSteps } from './records.ts';
import { Roster, Seats, spanOf } from './roster.ts';
import { NP, type Person, type Seat } from './staff.ts';

/** Someone who ended a consultation at most this many minutes ago is still there, also after their hours. */
const LINGERS = 15;

export interface Patient extends ListedPatient {
  /** What is no longer open to planning: it has begun, or it is running late in its place. */
  fixed: Step[];
  /** The teams with which they still need a place. */
  todo: number[];
  /** The disciplines that they cannot see today. */
  returns: number[];
}

/** A day as it stands when planning starts. */
export interface Situation extends Facts {
  patients: Patient[];
  roster: Roster;
  /** The places of fixed steps. */
  taken: Seats;
  /** No new place starts before this time. */
  from: number;
}

export const hasBegun = ({ state }: Step): boolean => state !== 'planned';

export const urgentFirst = <Each extends ListedPatient>(patients: Each[]): Each[] =>
  patients.toSorted((a, b) => Number(b.urgent) - Number(a.urgent));

/** The time before which a patient is not expected for their first consultation. */
export const arrivalOf = ({ notBefore, pinnedSlot }: ListedPatient, place: number): number =>
  Math.min(place, Math.max(notBefore ?? -Infinity, pinnedSlot ?? -Infinity));

/** The teams that a patient has yet to see. Once they have seen a specialist, the talk is behind them. */
const todoAfter = ({ teams }: ListedPatient, steps: Step[]) =>
  teams.filter((team) =>
    team === NP ? steps.length === 0 : steps.every(({ person }) => person.team !== team),
  );

/** The places that a patient was going to take next, for as far as those still hold. */
function stillAhead(facts: Facts, patient: ListedPatient, begun: Step[], isFree: (seat: Seat) => boolean) {
  const { notBefore = -Infinity, pinnedSlot, postpone, presumable } = patient;
  const todo = todoAfter(patient, begun);
  const seats = patient.previous?.seats.filter(({ person }) => todo.includes(person.team)) ?? [];
  const [first] = seats;
  if (!first || !(presumable || facts.live)) return [];
  if (begun.length === 0) {
    const pinHolds = pinnedSlot === undefined || pinnedSlot === first.place || pinnedSlot < facts.now;
    const skipsTalk = todo.includes(NP) && first.person.team !== NP;
    if (postpone || notBefore > first.place || !pinHolds || skipsTalk) return [];
  } else if (!facts.live && first.place < begun.at(-1)!.end) return [];
  const lost = seats.findIndex((seat) => seat.place < facts.startTime || !isFree(seat));
  return lost < 0 ? seats : seats.slice(0, lost);
}

/** A patient whose given time has only just passed takes that place late, as if it had been planned. */
function lateInvitation(facts: Facts, patient: ListedPatient, claim: (seat: Seat) => boolean): Seat[] {
  const { invited, pinnedSlot: place, previous, recorded, postpone, teams } = patient;
  if (!facts.live || !invited || previous || postpone || recorded.length > 0 || teams[0] !== NP) return [];
  if (place! >= facts.now || place! + facts.clinic.npMinutes <= facts.now || place! < facts.startTime)
    return [];
  const seat = facts.staff
    .of(NP)
    .map((person) => ({ person, place: place! }))
    .find(claim);
  return seat ? [seat] : [];
}

/**
 * Settles what has happened. Records come first. Then the plan that people work from is played up to now, to
 * see what must be presumed, and who is running late. A patient who is running late keeps their place, and
 * so delays those after them, unless a free place is no later.
 */
export function situationOf(facts: Facts): Situation {
  const { now, startTime, live } = facts;
  const roster = new Roster(facts);
  const promised = new Seats(facts.patients.flatMap(({ previous }) => previous?.seats ?? []));
  const recorded = recordedSteps(facts, roster, promised);
  const taken = new Seats(recorded.flat());
  roster.coverForAbsentees(taken, promised);

  const isFree = (seat: Seat) => roster.offers(seat) && !taken.has(seat);
  function claim(seat: Seat): boolean {
    if (!isFree(seat) || promised.has(seat)) return false;
    promised.add(seat);
    return true;
  }
  const journeys = facts.patients.map((patient, i) => {
    const begun = recorded[i]!;
    const ahead = [...stillAhead(facts, patient, begun, isFree), ...lateInvitation(facts, patient, claim)];
    const presumable = patient.presumable && patient.previous !== undefined;
    return { begun, ahead, presumable, arrival: arrivalOf(patient, ahead[0]?.place ?? 0) };
  });
  const played = forecast(facts, roster, journeys);
  const from = Math.max(now, startTime);

  const recent = played.flat().filter((step) => hasBegun(step) && step.end >= now - LINGERS);
  const isThere = (person: Person) =>
    now < (person.hours.at(-1)?.until ?? 0) ||
    roster.staysLate(person) ||
    recent.some((step) => step.person === person);
  function runsLate(patient: ListedPatient, step: Step, last: Step | undefined): boolean {
    const { person, place, start } = step;
    const ready = Math.max(from, last?.end ?? from);
    if (
      !live ||
      place >= ready ||
      !isThere(person) ||
      roster.isAway(person, spanOf({ person, place: start }))
    ) {
      return false;
    }
    if (person.team === NP && patient.pinnedSlot !== undefined) return true;
    return !roster.seats(person.team, ready, start + 1).some((seat) => seat.place <= start && claim(seat));
  }

  const patients = facts.patients.map((patient, i): Patient => {
    const steps = played[i]!;
    const open = steps.findIndex((step, s) => !hasBegun(step) && !runsLate(patient, step, steps[s - 1]));
    const fixed = open < 0 ? steps : steps.slice(0, open);
    for (const step of fixed) taken.add(step);
    return { ...patient, fixed, todo: todoAfter(patient, fixed), returns: [] };
  });
  return { ...facts, patients, roster, taken, from };
}
