import type { DayPatient } from '@clinic-blueprint/db';
import type { DayPlan } from '@clinic-blueprint/solver';
import type { DayState } from './state.ts';

const PATIENT_ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;

/** What people see for a patient: the reference, or a number once that has been erased. */
export const labelOf = ({ reference, number }: DayPatient): string => reference ?? `Patient ${number}`;

/** Puts references in the place of the patient ids in a text from a stored plan. */
export function labeller({ patients }: Pick<DayState, 'patients'>): (text: string) => string {
  const labels = new Map(patients.map((patient) => [patient.id, labelOf(patient)]));
  return (text) => text.replace(PATIENT_ID, (id) => labels.get(id) ?? 'A removed patient');
}

/** A stored plan as the solver would have given it for the references themselves. */
export function withReferences(day: DayState, plan: DayPlan): DayPlan {
  const label = labeller(day);
  const named = <Entry extends { reference: string }>(entry: Entry) => ({
    ...entry,
    reference: label(entry.reference),
  });
  return {
    ...plan,
    visits: plan.visits.map(named),
    postponed: plan.postponed.map(label),
    moves: plan.moves.map(named),
    conflicts: plan.conflicts.map(({ unmet, against, message, ...conflict }) => ({
      ...conflict,
      unmet: named(unmet),
      against: against.map(named),
      message: label(message),
    })),
  };
}
