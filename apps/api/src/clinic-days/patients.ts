import { isDeepStrictEqual } from 'node:util';
import { fields, InputError, LIMITS, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import type { Caller } from '../caller/caller.ts';
import { ownDepartments } from '../caller/permissions.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { fromDateColumn } from '../runtime/database.ts';
import { slotOf, slotStart, timeOf } from './day-clock.ts';
import { changeDay, type Edit } from './days.ts';
import { append, clockTime, type Entry, entrySchema, sameReference, takeUp, UNLINKED } from './entries.ts';
import { say } from './messages.ts';
import { offeredOn } from './offers.ts';
import { referralName } from './referrals.ts';
import { begunOf, type DayKey, type DayState, listed, type Patient } from './state.ts';

/** Adds all the patients or none. Typing the reference of someone who lacks a place carries them over. */
export function addPatients(caller: Caller, key: DayKey, patients: unknown): Promise<DayState> {
  return changeDay(caller, key, 'patients-added', async (day, tx) => {
    const schema = z.object({ patients: fields.list(await entrySchema(tx, day), 1, LIMITS.patients) });
    const typed = parseInput(schema, { patients }).patients;
    const offers = await offeredOn(caller, tx, key);
    const entries: Entry[] = [];
    for (const { discipline: referral, ...rest } of typed) {
      const entry: Entry = { ...rest, ...referral };
      const offer = offers.find(({ patient }) => sameReference(patient.reference, entry.reference));
      if (offer) {
        const { patient, lack } = offer;
        entry.tumourType ??= patient.tumourType;
        entry.urgent ||= patient.urgent;
        entry.returning = lack.returning && isDeepStrictEqual(lack.disciplines, referral.disciplines);
        Object.assign(entry, await takeUp(tx, offer));
      }
      entries.push(entry);
    }
    await append(tx, day, entries, 'patients');
    return say('added', { count: entries.length });
  });
}

/** A patient, and optionally their version as the caller saw it. */
export interface PatientKey {
  id: string;
  version?: number | null;
}

type PatientEdit = (patient: Patient, ...rest: Parameters<Edit>) => ReturnType<Edit>;

/** `changeDay` for the day that lists a patient. An edit that changes something needs the present version. */
export async function changePatient(
  caller: Caller,
  { id, version }: PatientKey,
  action: string,
  edit: PatientEdit,
): Promise<DayState> {
  const found = await caller.db.clinicDay.findFirst({
    where: { patients: { some: { id } }, clinic: ownDepartments(caller.actor) },
    select: { clinicId: true, date: true },
  });
  if (!found) throw new NotFoundError('patient');
  const key = { clinicId: found.clinicId, date: fromDateColumn(found.date) };
  return changeDay(caller, key, action, async (day, tx) => {
    const patient = (action === RESTORED ? day.patients : listed(day)).find((each) => each.id === id);
    if (!patient) throw new NotFoundError('patient');
    if (patient.carriedTo) {
      throw new ConflictError(say('carriedAway', { date: fromDateColumn(patient.carriedTo.day.date) }));
    }
    const change = await edit(patient, day, tx);
    if (change === null) return null;
    if ((version ?? patient.version) !== patient.version) throw new ConflictError(say('patientChanged'));
    await tx.dayPatient.update({ where: { id }, data: { version: { increment: 1 } } });
    return change;
  });
}

const RESTORED = 'patient-restored';

type Fields = Record<string, unknown>;

/** A field that a colleague has changed since the caller read it is not overwritten. */
function assertUnchanged(caller: Caller, day: DayState, patient: Patient, changes: Fields, seen: Fields) {
  const now: Fields = { ...patient, discipline: referralName(day.model, patient, caller.language) };
  const stale = Object.keys(changes).filter(
    (field) => field in seen && field in now && ![seen[field], changes[field]].includes(now[field]),
  );
  if (stale.length > 0)
    throw new InputError(stale.map((field) => ({ path: [field], ...say('fieldChanged') })));
}

/** Changes the fields that are given; null clears one. So two edits of different fields both hold. */
export function updatePatient(caller: Caller, id: string, changes: Fields, seen: Fields = {}) {
  return changePatient(caller, { id }, 'patient-edited', async (patient, day, tx) => {
    const { model } = day;
    const schema = (await entrySchema(tx, day)).extend({
      postpone: z.boolean().nullable(),
      notBefore: clockTime.nullable(),
      finishBy: clockTime.nullable(),
      pinnedTime: clockTime.nullable(),
      pinnedSlot: fields
        .wholeNumber(1, slotOf(model, model.npPlaces.at(-1)?.start ?? model.opens))
        .nullable(),
    });
    const { discipline: referral, pinnedSlot, ...data } = parseInput(schema.partial(), changes);
    assertUnchanged(caller, day, patient, changes, seen);
    if (pinnedSlot !== undefined)
      data.pinnedTime = pinnedSlot === null ? null : timeOf(slotStart(model, pinnedSlot));

    const { reference = null, postpone } = data;
    if (listed(day).some((other) => other.id !== id && sameReference(other.reference, reference))) {
      throw InputError.at(['reference'], say('alreadyListed'));
    }
    const begun = begunOf(patient);
    const consulted = patient.marks.steps
      .flatMap((mark) => mark.consultations)
      .flatMap((c) => c.discipline ?? []);
    if (referral && consulted.some((discipline) => !referral.disciplines.includes(discipline))) {
      throw InputError.at(['discipline'], say('clinicianBegun'));
    }
    if (postpone && begun.length > 0) throw InputError.at(['postpone'], say('cannotPostpone'));

    const carried = patient.carriedFrom?.reference;
    await tx.dayPatient.update({
      where: { id },
      data: {
        ...data,
        ...(referral && {
          ...referral,
          deferred: patient.deferred.filter((discipline) => referral.disciplines.includes(discipline)),
          returning: patient.returning && referral.disciplines.length > 0,
        }),
        ...(postpone !== undefined && { postponedBecause: null, deferred: [], dismissed: false }),
        // Under another reference this is someone else.
        ...(reference && carried && !sameReference(carried, reference) && { ...UNLINKED, returning: false }),
      },
    });
    return say('edited', { number: patient.number });
  });
}

export function removePatient(caller: Caller, key: PatientKey): Promise<DayState> {
  return changePatient(caller, key, 'patient-removed', async (patient, _, tx) => {
    if (begunOf(patient).length > 0) throw new ConflictError(say('cannotRemove'));
    await tx.dayPatient.update({ where: { id: key.id }, data: { removed: true, ...UNLINKED } });
    return say('removed', { number: patient.number });
  });
}

/** Takes back the removal of a patient, or their dismissal. */
export function restorePatient(caller: Caller, id: string): Promise<DayState> {
  return changePatient(caller, { id }, RESTORED, async (patient, day, tx) => {
    if (!patient.removed && !patient.dismissed) return null;
    const isSame = (other: Patient) => other.id !== id && sameReference(other.reference, patient.reference);
    if (listed(day).some(isSame)) throw new ConflictError(say('listedAgain'));
    const offers = patient.removed
      ? await offeredOn(caller, tx, { clinicId: day.clinic.id, date: day.date })
      : [];
    const offer = offers.find((each) => isSame(each.patient));
    const link = offer && (await takeUp(tx, offer));
    await tx.dayPatient.update({ where: { id }, data: { dismissed: false, removed: false, ...link } });
    return say('restored', { number: patient.number });
  });
}
