import { canStay, type Group, type Problem, type Route, type Routing } from './problem.ts';
import type { Roster, Team } from './roster.ts';
import { type Patient, urgentFirst } from './situation.ts';
import type { Appointment } from './types.ts';

type Seat = { patient: Patient; group: Group; route: Route };

const byTime = (a: Route, b: Route) => a.npSlot - b.npSlot || a.clinicianSlot - b.clinicianSlot;

const allows = ({ firstNpSlot, lastNpSlot, lastClinicianSlot }: Group, { npSlot, clinicianSlot }: Route) =>
  npSlot >= firstNpSlot && npSlot <= lastNpSlot && clinicianSlot <= lastClinicianSlot;

/** Gives each route of a group to a member: first to those who had it, then in the order of the queue. */
function shareOut(queue: Patient[], taken: Route[], stays: (patient: Patient, route: Route) => boolean) {
  const left = taken.toSorted(byTime);
  const given = new Map<Patient, Route>();
  const claims: (typeof stays)[] = [
    stays,
    ({ previous }, { npSlot }) => previous?.npSlot === npSlot,
    ({ previous }, { clinicianSlot }) => previous?.clinicianSlot === clinicianSlot,
    () => true,
  ];
  for (const claim of claims) {
    for (const patient of queue) {
      const index = given.has(patient) ? -1 : left.findIndex((route) => claim(patient, route));
      if (index >= 0) given.set(patient, left.splice(index, 1)[0]!);
    }
  }
  return [...given];
}

/** Patients of one discipline can trade routes at no cost, so wishes must not cost anyone their turn. */
function restoreTurns(queue: Seat[]): void {
  const unpromised = queue.filter(({ patient }) => !patient.previous && !patient.begun);
  for (const [i, first] of unpromised.entries()) {
    for (const later of unpromised.slice(i + 1)) {
      if (later.group.discipline !== first.group.discipline || byTime(later.route, first.route) >= 0)
        continue;
      if (allows(first.group, later.route) && allows(later.group, first.route)) {
        [first.route, later.route] = [later.route, first.route];
      }
    }
  }
}

/** Turns a routing into an appointment per reference, and takes those places in the roster. */
export function seat({ groups, routes }: Problem, routing: Routing, roster: Roster, list: Patient[]) {
  const turns = new Map(urgentFirst(list).map((patient, turn) => [patient, turn]));
  const stays = (patient: Patient, { npSlot, clinicianSlot }: Route) =>
    patient.previous?.npSlot === npSlot &&
    patient.previous.clinicianSlot === clinicianSlot &&
    canStay(patient, roster);
  const taken = routes.flatMap((route, r) => new Array<Route>(routing[r]!).fill(route));
  const queue = groups
    .flatMap((group, g) => {
      const own = taken.filter((route) => route.group === g);
      return shareOut(urgentFirst(group.members), own, stays).map(([patient, route]) => ({
        patient,
        group,
        route,
      }));
    })
    .sort((a, b) => turns.get(a.patient)! - turns.get(b.patient)!);
  restoreTurns(queue);
  const seats = queue.map(({ patient, route: { npSlot, clinicianSlot } }) => {
    const at: Appointment = { npSlot, np: patient.begun?.np ?? 0, clinicianSlot, clinician: 0 };
    return { patient, at };
  });

  const claim = (team: Team, slot: number, number: number) => {
    if (!roster.isFree(team, slot, number)) return 0;
    roster.take(team, slot, number);
    return number;
  };
  // Whoever keeps a time keeps the NP or clinician who goes with it, before the others get what is left.
  for (const { patient, at } of seats) {
    const { discipline, previous } = patient;
    if (previous?.npSlot === at.npSlot) at.np ||= claim(null, at.npSlot, previous.np);
    if (previous?.clinicianSlot === at.clinicianSlot) {
      at.clinician = claim(discipline, at.clinicianSlot, previous.clinician);
    }
  }
  const firstFree = (team: Team, slot: number) => claim(team, slot, roster.free(team, slot)[0]!);
  for (const { patient, at } of seats) {
    at.np ||= firstFree(null, at.npSlot);
    at.clinician ||= firstFree(patient.discipline, at.clinicianSlot);
  }
  return new Map(seats.map(({ patient, at }) => [patient.reference, at]));
}
