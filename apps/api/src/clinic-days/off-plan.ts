import type { DayPlan } from '@clinic-blueprint/solver';
import type { Transaction } from '../runtime/database.ts';
import { minuteOf } from './day-clock.ts';
import { storedMarks } from './formats.ts';
import { type DayState, listed, type Patient, stopsOf, visitOf } from './state.ts';

/** Those who had not begun before an edit, and would after it be presumed to have begun some time ago. */
export function wronglyPresumed(day: DayState, before: DayPlan): Patient[] {
  return listed(day).filter((patient) => {
    const [[was], [is]] = [stopsOf(visitOf(before, patient)), stopsOf(visitOf(day.plan, patient))];
    const hadBegun = was !== undefined && was.state !== 'planned';
    return !hadBegun && is?.presumed && minuteOf(day.model, is.start) < day.clock.minute;
  });
}

/** Nothing is presumed of a patient who is off the plan: only marks count. */
export async function setOffPlan(tx: Transaction, { model }: DayState, patients: Patient[]) {
  for (const patient of patients) {
    patient.marks = { ...patient.marks, offPlan: true };
    const marks = storedMarks(model, patient.discipline).write(patient.marks);
    await tx.dayPatient.update({ where: { id: patient.id }, data: { marks } });
  }
}
