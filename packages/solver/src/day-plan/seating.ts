import { canStay, type Problem, type Route, type Routing } from './problem.ts';
import type { Roster, Team } from './roster.ts';
import type { Patient } from './situation.ts';
import type { Appointment } from './types.ts';

/** Gives each route of a group to a member: first to those who had it, then by urgency and list order. */
function shareOut(members: Patient[], taken: Route[], stays: (patient: Patient, route: Route) => boolean) {
  const left = taken.toSorted((a, b) => a.npSlot - b.npSlot || a.clinicianSlot - b.clinicianSlot);
  const queue = members.toSorted((a, b) => Number(b.urgent ?? false) - Number(a.urgent ?? false));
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

/** Turns a routing into an appointment per reference, and takes those places in the roster. */
export function seat(
  { groups, routes }: Problem,
  routing: Routing,
  roster: Roster,
): Map<string, Appointment> {
  const stays = (patient: Patient, { npSlot, clinicianSlot }: Route) =>
    patient.previous?.npSlot === npSlot &&
    patient.previous.clinicianSlot === clinicianSlot &&
    canStay(patient, roster);
  const taken = routes.flatMap((route, r) => new Array<Route>(routing[r]!).fill(route));
  const seats = groups
    .flatMap(({ members }, g) =>
      shareOut(
        members,
        taken.filter(({ group }) => group === g),
        stays,
      ),
    )
    .map(([patient, { npSlot, clinicianSlot }]) => ({
      patient,
      at: { npSlot, np: patient.begun?.np ?? 0, clinicianSlot, clinician: 0 },
    }));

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
