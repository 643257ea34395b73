import type { Prisma } from '@clinic-blueprint/db';
import { checkReference, referenceKey } from '@clinic-blueprint/files/references';
import { fields, InputError, type InputIssue, LIMITS } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { referencePattern } from '../references/pattern.ts';
import { type Transaction, toDateColumn } from '../runtime/database.ts';
import { timeOf } from './day-clock.ts';
import { say } from './messages.ts';
import type { Offer } from './offers.ts';
import { referralSchema, sameText } from './referrals.ts';
import { keepLacking } from './standing.ts';
import { type DayState, listed, type PlannedDay } from './state.ts';

export const clockTime = z
  .preprocess((text) => (typeof text === 'string' ? text.trim() : text), fields.clockTime)
  .transform((time) => time.padStart(5, '0'));

export const sameReference = (a: string | null, b: string | null) =>
  a !== null && b !== null && referenceKey(a) === referenceKey(b);

/** What is typed, pasted or imported of one patient. */
export async function entrySchema(tx: Transaction, { definition, model }: DayState) {
  const pattern = await referencePattern(tx);
  const asSpelled = (text: string) =>
    definition.tumourTypes?.find(({ name }) => sameText(name, text))?.name ?? text;
  return z.object({
    reference: fields.name.transform((text, context) => {
      const { reference, fault } = checkReference(text, pattern);
      if (fault) fields.addIssue(context, [], fault);
      return reference;
    }),
    discipline: referralSchema(model),
    tumourType: z
      .preprocess(
        (text) => (typeof text === 'string' && text.trim() === '' ? null : text),
        fields.name.transform(asSpelled).nullish(),
      )
      .optional(),
    urgent: z
      .boolean()
      .nullish()
      .transform((urgent) => urgent ?? false),
    npTime: clockTime.nullish(),
  });
}

export type Entry = Omit<Prisma.DayPatientCreateManyInput, 'dayId' | 'number'> & { reference: string };

/** Puts patients at the end of the list, unless one of them is on it already. */
export async function append(tx: Transaction, day: PlannedDay, entries: Entry[], path: string) {
  const present = listed(day);
  if (present.length + entries.length > LIMITS.patients) {
    throw InputError.at([path], say('tooManyPatients', { max: LIMITS.patients }));
  }
  const taken = new Set(present.map(({ reference }) => referenceKey(reference ?? '')));
  const repeats = entries.flatMap(({ reference }, i): InputIssue[] =>
    taken.size === taken.add(referenceKey(reference)).size
      ? [{ path: [path, i, 'reference'], ...say('alreadyListed') }]
      : [],
  );
  if (repeats.length > 0) throw new InputError(repeats);
  const last = Math.max(0, ...day.patients.map(({ number }) => number));
  const arrived = day.clock.phase === 'under-way' ? timeOf(day.clock.minute) : null;
  await tx.dayPatient.createMany({
    data: entries.map((entry, i) => ({ ...entry, arrived, dayId: day.row.id, number: last + i + 1 })),
  });
}

/** Ends an offer on the patient's own day, and gives the columns that link a new entry to it. */
export async function takeUp(tx: Transaction, { day, patient, firstListedOn }: Offer) {
  await tx.dayPatient.update({ where: { id: patient.id }, data: keepLacking(day, patient) ?? {} });
  return { carriedFromId: patient.id, firstListedOn: toDateColumn(firstListedOn) };
}

/** The link of an entry that no longer stands for a postponed patient, who is then offered again. */
export const UNLINKED = { carriedFromId: null, firstListedOn: null };
