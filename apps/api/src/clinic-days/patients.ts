import type { DayPatient } from '@clinic-blueprint/db';
import {
  type Clinic,
  fields,
  InputError,
  type InputIssue,
  LIMITS,
  parseInput,
  suggest,
} from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import type { Caller } from '../caller/caller.ts';
import { ownDepartments } from '../caller/permissions.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { fromDateColumn, type Transaction } from '../runtime/database.ts';
import { offeredOn, stillOffered } from './carry-over.ts';
import { changeDay, type DayKey, type Edit } from './days.ts';
import { type DayState, definitionOn, listed, marksOf, type PatientRow, type PlannedDay } from './state.ts';

const LOOKS_LIKE_A_NAME = /^[\p{L}'’.-]+([ ,]+[\p{L}'’.-]+)+$/u;

export const sameText = (a: string | null, b: string) => a?.toLowerCase() === b.toLowerCase();
export const countPatients = (count: number) => `${count} ${count === 1 ? 'patient' : 'patients'}`;

export const clockTime = z
  .string()
  .trim()
  .regex(/^([01]?\d|2[0-3]):[0-5]\d$/, 'must be a clock time such as 14:30')
  .transform((time) => time.padStart(5, '0'));

function entrySchema({ disciplines, tumourTypes = [] }: Clinic) {
  const names = disciplines.map(({ name }) => name);
  const asSpelled = (known: string[]) => (text: string) => known.find((name) => sameText(name, text)) ?? text;
  return z.object({
    reference: fields.name.refine(
      (text) => !LOOKS_LIKE_A_NAME.test(text),
      'looks like a name: give a patient number or another reference',
    ),
    discipline: fields.name.transform(asSpelled(names)).refine((text) => names.includes(text), {
      error: ({ input }) => `unknown discipline: ${suggest(String(input), names)}`,
    }),
    tumourType: z
      .preprocess(
        (text) => (typeof text === 'string' && text.trim() === '' ? null : text),
        fields.name.transform(asSpelled(tumourTypes.map(({ name }) => name))).nullish(),
      )
      .optional(),
    urgent: z
      .boolean()
      .nullish()
      .transform((urgent) => urgent ?? false),
  });
}

type Entry = Pick<DayPatient, 'reference' | 'discipline'> &
  Partial<Pick<DayPatient, 'tumourType' | 'urgent' | 'carriedFromId'>>;

/** Puts patients at the end of the list, unless one of them is on it already. */
export async function append(tx: Transaction, day: PlannedDay, entries: Entry[], path: string) {
  const taken = new Set(listed(day).map(({ reference }) => reference?.toLowerCase()));
  if (taken.size + entries.length > LIMITS.patients) {
    throw InputError.at([path], `a day can have at most ${LIMITS.patients} patients`);
  }
  const repeats = entries.flatMap(({ reference }, i): InputIssue[] =>
    taken.size === taken.add(reference?.toLowerCase()).size
      ? [{ path: [path, i, 'reference'], message: 'is already on the list' }]
      : [],
  );
  if (repeats.length > 0) throw new InputError(repeats);
  const last = Math.max(0, ...day.patients.map(({ number }) => number));
  await tx.dayPatient.createMany({
    data: entries.map((entry, i) => ({ ...entry, dayId: day.row.id, number: last + i + 1 })),
  });
}

/** Adds all the patients or none. Typing the reference of someone who was postponed carries them over. */
export function addPatients(caller: Caller, key: DayKey, patients: unknown): Promise<DayState> {
  return changeDay(caller, key, 'patients-added', async (day, tx) => {
    const schema = z.object({ patients: fields.list(entrySchema(definitionOn(day)), 1, LIMITS.patients) });
    const entries = parseInput(schema, { patients }).patients;
    const offered = new Map((await offeredOn(tx, key)).map((p) => [p.reference?.toLowerCase(), p]));
    const linked = entries.map((entry) => {
      const earlier = offered.get(entry.reference.toLowerCase());
      if (!earlier) return entry;
      const tumourType = entry.tumourType ?? earlier.tumourType;
      return { ...entry, tumourType, urgent: entry.urgent || earlier.urgent, carriedFromId: earlier.id };
    });
    await append(tx, day, linked, 'patients');
    return `Added ${countPatients(entries.length)}`;
  });
}

/** Adds postponed patients of earlier days. Those whom someone else has just added are passed over. */
export function carryOver(caller: Caller, key: DayKey, ids: string[]): Promise<DayState> {
  return changeDay(caller, key, 'patients-carried-over', async (day, tx) => {
    const chosen = await stillOffered(tx, key, ids);
    if (chosen.length === 0) return null;
    const names = definitionOn(day).disciplines.map(({ name }) => name);
    const stranded = chosen.find(({ discipline }) => !names.includes(discipline));
    if (stranded) {
      throw new ConflictError(
        `This day has no ${stranded.discipline}. Type that patient's reference with another discipline.`,
      );
    }
    const entries: Entry[] = [];
    for (const { id, number, discipline, tumourType, urgent, ...patient } of chosen) {
      const reference = patient.reference ?? `Patient ${number} of ${fromDateColumn(patient.day.date)}`;
      const isSame = (other: Entry) => sameText(other.reference, reference);
      const typed = listed(day).find(isSame);
      if (typed && !typed.carriedFromId) {
        await tx.dayPatient.update({ where: { id: typed.id }, data: { carriedFromId: id } });
      } else if (typed || entries.some(isSame)) {
        await tx.dayPatient.update({ where: { id }, data: { dismissed: true } });
      } else entries.push({ reference, discipline, tumourType, urgent, carriedFromId: id });
    }
    await append(tx, day, entries, 'ids');
    return `Added ${countPatients(chosen.length)} from an earlier day`;
  });
}

/** `changeDay` for the day that lists a patient. */
export async function changePatient(
  caller: Caller,
  id: string,
  action: string,
  edit: (patient: PatientRow, ...rest: Parameters<Edit>) => ReturnType<Edit>,
): Promise<DayState> {
  const found = await caller.db.clinicDay.findFirst({
    where: { patients: { some: { id } }, clinic: ownDepartments(caller.actor) },
    select: { clinicId: true, date: true },
  });
  if (!found) throw new NotFoundError('patient');
  return changeDay(
    caller,
    { clinicId: found.clinicId, date: fromDateColumn(found.date) },
    action,
    (day, tx) => {
      const patient = listed(day).find((each) => each.id === id);
      if (!patient) throw new NotFoundError('patient');
      if (patient.carriedTo) {
        const date = fromDateColumn(patient.carriedTo.day.date);
        throw new ConflictError(`This patient is on the list of ${date} by now. Remove them there first.`);
      }
      return edit(patient, day, tx);
    },
  );
}

/** Changes the fields that are given; null clears one. So two edits of different fields both hold. */
export function updatePatient(caller: Caller, id: string, input: unknown): Promise<DayState> {
  return changePatient(caller, id, 'patient-edited', async (patient, day, tx) => {
    const clinic = definitionOn(day);
    const schema = entrySchema(clinic).extend({
      postpone: z.boolean().nullable(),
      notBefore: clockTime.nullable(),
      finishBy: clockTime.nullable(),
      pinnedSlot: fields.wholeNumber(1, clinic.slots).nullable(),
    });
    const data = parseInput(schema.partial(), input);
    const { reference, discipline = patient.discipline } = data;
    if (reference && listed(day).some((other) => other.id !== id && sameText(other.reference, reference))) {
      throw InputError.at(['reference'], 'is already on the list');
    }
    const begun = marksOf(patient).at(-1)?.begun;
    if (discipline !== patient.discipline && marksOf(patient).some((mark) => mark.begun?.clinician)) {
      throw InputError.at(['discipline'], 'cannot change once the clinician has begun: undo that mark first');
    }
    if (begun && data.postpone) {
      throw InputError.at(
        ['postpone'],
        'is not possible once a consultation has begun: undo that mark first',
      );
    }
    const dismissed = patient.dismissed && data.postpone === undefined;
    // Under another reference this is someone else, so the postponed patient is offered again.
    const carried = patient.carriedFrom?.reference;
    const carriedFromId = reference && carried && !sameText(carried, reference) ? null : undefined;
    await tx.dayPatient.update({ where: { id }, data: { ...data, dismissed, carriedFromId } });
    return `Edited patient ${patient.number}`;
  });
}

export function removePatient(caller: Caller, id: string): Promise<DayState> {
  return changePatient(caller, id, 'patient-removed', async (patient, day, tx) => {
    if (marksOf(patient).at(-1)?.begun) {
      throw new ConflictError("This patient's consultation has begun. Undo that mark first.");
    }
    if (day.latest)
      await tx.dayPatient.update({ where: { id }, data: { removed: true, carriedFromId: null } });
    else await tx.dayPatient.delete({ where: { id } });
    return `Removed patient ${patient.number}`;
  });
}
