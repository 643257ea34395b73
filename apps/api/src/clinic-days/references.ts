import type { DayPlan } from '@clinic-blueprint/solver';
import { inWords, type Language } from '@clinic-blueprint/solver/messages';
import type { Caller } from '../caller/caller.ts';
import { seesReferences } from '../caller/permissions.ts';
import { say } from './messages.ts';
import type { DayState, Patient } from './state.ts';

const PATIENT_ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;

/** To someone from whom references are kept, a day looks as it does after erasure. */
export function shownTo({ actor }: Caller, day: DayState): DayState {
  if (seesReferences(actor, day.clinic.departmentId)) return day;
  return {
    ...day,
    patients: day.patients.map((patient) => ({ ...patient, reference: null, tumourType: null })),
  };
}

/** What people see for a patient: the reference, or a number once that has been erased. */
export const labelOf = ({ reference, number }: Patient, language: Language): string =>
  reference ?? inWords(say('numbered', { number }), language);

/** Puts references in the place of the patient ids in a text from a stored plan. */
export function labeller({ patients }: DayState, language: Language): (text: string) => string {
  const labels = new Map(patients.map((patient) => [patient.id, labelOf(patient, language)]));
  return (text) =>
    text.replace(PATIENT_ID, (id) => labels.get(id) ?? inWords(say('removedPatient'), language));
}

/** The visits and postponements of a stored plan, under the references themselves. */
export function withReferences(day: DayState, { visits, postponed, totals }: DayPlan, language: Language) {
  const label = labeller(day, language);
  return {
    visits: visits.map((visit) => ({ ...visit, reference: label(visit.reference) })),
    postponed: postponed.map(label),
    totals,
  };
}
