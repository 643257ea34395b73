import type { PatientStatus } from '@clinic-blueprint/db';
import type { Caller } from '../caller/caller.ts';
import { ConflictError } from '../errors/errors.ts';
import { type Transaction, toJson } from '../runtime/database.ts';
import { changePatient } from './patients.ts';
import { type DayState, listed, type Mark, marksOf, type PatientRow } from './state.ts';

const MARKS_KEPT = 20;

const IN_WORDS: Record<PatientStatus, string> = {
  EXPECTED: 'expected',
  WITH_NP: 'with the NP',
  WAITING: 'waiting',
  WITH_CLINICIAN: 'with the clinician',
  DONE: 'done',
  ABSENT: 'absent',
};

/** The places that a status fixes, taken from the plan as it stands. */
function begunAt(day: DayState, patient: PatientRow, status: PatientStatus): Mark['begun'] {
  if (status === 'EXPECTED' || status === 'ABSENT') return undefined;
  const visit = day.plan?.visits.find(({ reference }) => reference === patient.id);
  if (!visit) throw new ConflictError('This patient has no place in the plan.');
  const { npSlot, np, clinicianSlot, clinician } = visit;
  return status === 'WITH_NP' || status === 'WAITING'
    ? { npSlot, np }
    : { npSlot, np, clinicianSlot, clinician };
}

async function writeMarks(tx: Transaction, { id }: PatientRow, marks: Mark[]): Promise<void> {
  const status = marks.at(-1)?.status ?? 'EXPECTED';
  await tx.dayPatient.update({ where: { id }, data: { status, marks: toJson(marks.slice(-MARKS_KEPT)) } });
}

/** Giving a patient the status that they already have changes nothing, so a double click is harmless. */
export function markPatient(caller: Caller, id: string, status: PatientStatus): Promise<DayState> {
  return changePatient(caller, id, 'patient-marked', async (patient, day, tx) => {
    if (!day.latest) throw new ConflictError('Publish the plan first.');
    if (patient.status === status) return null;
    await writeMarks(tx, patient, [...marksOf(patient), { status, begun: begunAt(day, patient, status) }]);
    return `Marked patient ${patient.number} as ${IN_WORDS[status]}`;
  });
}

function sharesPlace(patient: PatientRow, mine: Mark['begun'], other: PatientRow): boolean {
  const theirs = marksOf(other).at(-1)?.begun;
  if (!mine || !theirs || other.id === patient.id) return false;
  const sameClinician =
    mine.clinician !== undefined &&
    other.discipline === patient.discipline &&
    theirs.clinician === mine.clinician;
  return (
    (theirs.npSlot === mine.npSlot && theirs.np === mine.np) ||
    (sameClinician && theirs.clinicianSlot === mine.clinicianSlot)
  );
}

/** Takes back the latest mark, provided that it is still `status`. */
export function undoMark(caller: Caller, id: string, status: PatientStatus): Promise<DayState> {
  return changePatient(caller, id, 'mark-undone', async (patient, day, tx) => {
    if (marksOf(patient).at(-1)?.status !== status) return null;
    const marks = marksOf(patient).slice(0, -1);
    // If someone else has been seen in the places since, the patient is expected again and gets new ones.
    const lost = listed(day).some((other) => sharesPlace(patient, marks.at(-1)?.begun, other));
    await writeMarks(tx, patient, lost ? [] : marks);
    return `Took back that patient ${patient.number} is ${IN_WORDS[status]}`;
  });
}
