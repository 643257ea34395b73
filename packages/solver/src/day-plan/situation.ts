import type { Blueprint, Clinic } from '../clinic/index.ts';
import { Roster, type Team } from './roster.ts';
import { firstSlotFrom } from './times.ts';
import type { Appointment, Day, DayPatient } from './types.ts';

export interface Patient extends DayPatient {
  previous?: Appointment;
}

export const urgentFirst = (patients: Patient[]): Patient[] =>
  patients.toSorted((a, b) => Number(b.urgent ?? false) - Number(a.urgent ?? false));

/** A day as it stands when planning starts. */
export interface Situation {
  clinic: Clinic;
  patients: Patient[];
  /** The first slot in which a consultation can still be planned. */
  firstSlot: number;
  /** A fresh roster in which only begun consultations have their places. */
  roster(): Roster;
}

export function situationOf(clinic: Clinic, blueprint: Blueprint, day: Day): Situation {
  const visits = new Map(day.previous?.map((visit) => [visit.reference, visit]));
  const roster = new Roster(clinic, blueprint, day);
  const patients = day.patients.map((patient): Patient => {
    const visit = visits.get(patient.reference);
    if (!visit) return patient;
    const { npSlot, np, clinicianSlot } = visit;
    // After a change of discipline the former clinician's place is of no use: no clinician has number 0.
    const clinician = visit.discipline === patient.discipline ? visit.clinician : 0;
    const previous = { npSlot, np, clinicianSlot, clinician };
    return { ...patient, previous, begun: presumeBegun(clinic, day, roster, patient, previous) };
  });
  return {
    clinic,
    patients,
    firstSlot: Math.max(day.startSlot ?? 1, day.currentSlot ?? 1),
    roster: () => new Roster(clinic, blueprint, { ...day, patients }),
  };
}

/** Nobody has time to mark every patient, so what was planned for a slot that is over stays there. */
function presumeBegun(
  clinic: Clinic,
  { startSlot = 1, currentSlot = 1 }: Day,
  roster: Roster,
  patient: DayPatient,
  previous: Appointment,
): DayPatient['begun'] {
  const { discipline, notBefore, pinnedSlot, postpone } = patient;
  const { npSlot, np, clinicianSlot, clinician } = previous;
  const happened = (team: Team, slot: number, number: number) =>
    slot >= startSlot && slot < currentSlot && roster.isFree(team, slot, number);

  const npAsWished =
    !postpone &&
    (pinnedSlot ?? 0) < currentSlot &&
    (!notBefore || firstSlotFrom(clinic, notBefore) <= npSlot);
  const begun = patient.begun ?? (npAsWished && happened(null, npSlot, np) ? { npSlot, np } : undefined);
  if (!begun || begun.clinician) return begun;

  const seen = clinicianSlot > begun.npSlot && happened(discipline, clinicianSlot, clinician);
  return seen ? { ...begun, clinicianSlot, clinician } : begun;
}

/** One entry per free place of a team in slots `first..last`: its slot, in rising order. */
export function freeSlots(roster: Roster, team: Team, first: number, last: number): number[] {
  const slots: number[] = [];
  for (let slot = first; slot <= last; slot++) slots.push(...roster.free(team, slot).map(() => slot));
  return slots;
}
