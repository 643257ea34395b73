import type { PatientStatus } from '@clinic-blueprint/db';
import { InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import type { Caller } from '../caller/caller.ts';
import { ConflictError } from '../errors/errors.ts';
import { consultationsAfter } from './consultations.ts';
import { minuteOf, spanOf, timeOf } from './day-clock.ts';
import { clockTime } from './entries.ts';
import { type Marks, storedMarks } from './formats.ts';
import { say } from './messages.ts';
import { changePatient, type PatientKey } from './patients.ts';
import { begunOf, type DayState, type Patient } from './state.ts';

const MARKS_KEPT = 20;

export interface NewMark {
  status: PatientStatus;
  /** The NP or clinician with whom the consultation begins. Default: the one in the plan. */
  staffId?: string | null;
  /** A clock time. Default: now. */
  at?: string | null;
}

function columnsFor({ model }: DayState, patient: Patient, { steps, offPlan }: Marks) {
  const marks = storedMarks(model, patient.discipline).write({ steps: steps.slice(-MARKS_KEPT), offPlan });
  return { marks, status: steps.at(-1)?.status ?? 'EXPECTED' };
}

/** Never in the future, nor before the patient's previous mark. */
function minuteOfMark({ model, clock }: DayState, patient: Patient, mark: NewMark): number {
  if (clock.minute < 0 && mark.status !== 'ABSENT') throw new ConflictError(say('notYet'));
  const { at } = parseInput(z.object({ at: clockTime.nullish() }), mark);
  if (!at) return clock.onDay;
  const minute = minuteOf(model, at);
  const previous = Math.max(spanOf(model).from, ...begunOf(patient).map(({ start, end }) => end ?? start));
  if (minute > Math.min(clock.minute, clock.onDay)) throw InputError.at(['at'], say('inTheFuture'));
  if (minute < previous) throw InputError.at(['at'], say('beforeLastMark', { time: timeOf(previous) }));
  return minute;
}

/** Repeating a patient's latest mark changes nothing, so a double click is harmless. */
export function markPatient(caller: Caller, key: PatientKey, mark: NewMark): Promise<DayState> {
  return changePatient(caller, key, 'patient-marked', async (patient, day, tx) => {
    if (!day.latest) throw new ConflictError(say('publishFirst'));
    const { status, staffId } = mark;
    const isNextClinician =
      status === 'WITH_CLINICIAN' && staffId && staffId !== begunOf(patient).at(-1)?.staff;
    if (patient.marks.steps.at(-1)?.status === status && !isNextClinician) return null;

    const minute = minuteOfMark(day, patient, mark);
    const consultations = consultationsAfter(day, patient, mark, minute);
    const steps = [
      ...patient.marks.steps,
      { status, at: mark.at ? minute : day.clock.minute, consultations },
    ];
    const isLeft = (id: string) => !consultations.some(({ discipline }) => discipline === id);
    await tx.dayPatient.update({
      where: { id: patient.id },
      data: {
        ...columnsFor(day, patient, { ...patient.marks, steps }),
        deferred: (status === 'DONE' ? patient.disciplines : patient.deferred).filter(isLeft),
        ...(consultations.length > 0 && { postpone: patient.postpone && null, postponedBecause: null }),
      },
    });
    return say('marked', { number: patient.number, status });
  });
}

/** Takes back the latest mark, provided that it is still `status`. */
export function undoMark(caller: Caller, key: PatientKey, status: PatientStatus): Promise<DayState> {
  return changePatient(caller, key, 'mark-undone', async (patient, day, tx) => {
    const { steps, offPlan } = patient.marks;
    if (steps.at(-1)?.status !== status) return null;
    const marks = { steps: steps.slice(0, -1), offPlan: offPlan || day.clock.phase !== 'before' };
    await tx.dayPatient.update({ where: { id: patient.id }, data: columnsFor(day, patient, marks) });
    return say('markUndone', { number: patient.number, status });
  });
}
