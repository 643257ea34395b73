import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { clinicTopic, inClinic, requireClinic } from '../clinics/clinics.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import type { Transaction } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { changeDay, openDay } from './days.ts';
import { append, type Entry, sameReference, takeUp } from './entries.ts';
import { say } from './messages.ts';
import { offeredOn, readOffers } from './offers.ts';
import { disciplineName } from './staff.ts';
import { keepLacking } from './standing.ts';
import { type DayKey, type DayState, listed } from './state.ts';

async function assertOwnPatients(tx: Transaction, clinicId: string, ids: Set<string>): Promise<void> {
  const where = { id: { in: [...ids] }, day: { clinicId } };
  if (ids.size > LIMITS.patients || (await tx.dayPatient.count({ where })) < ids.size) {
    throw new NotFoundError('patient');
  }
}

/** Adds patients who lack a place. Those whom someone else has just added are passed over. */
export function carryOver(caller: Caller, key: DayKey, ids: string[]): Promise<DayState> {
  return changeDay(caller, key, 'patients-carried-over', async (day, tx) => {
    await assertOwnPatients(tx, key.clinicId, new Set(ids));
    const chosen = (await offeredOn(caller, tx, key)).filter(({ patient }) => ids.includes(patient.id));
    if (chosen.length === 0) return null;

    const entries: Entry[] = [];
    for (const offer of chosen) {
      const { patient, lack } = offer;
      const reference = patient.reference ?? `Patient ${patient.number} of ${offer.day.date}`;
      const isSame = (other: { reference: string | null }) => sameReference(other.reference, reference);
      const typed = listed(day).find(isSame);
      const missing = lack.disciplines.find((id) => !day.model.disciplines.some((each) => each.id === id));
      if (missing && !typed) {
        throw new ConflictError(
          say('noSuchDiscipline', { discipline: disciplineName(offer.day.model, missing) }),
        );
      }
      const link = await takeUp(tx, offer);
      if (typed && !typed.carriedFromId) {
        await tx.dayPatient.update({ where: { id: typed.id }, data: link });
        typed.carriedFromId = link.carriedFromId;
      } else if (typed || entries.some(isSame)) {
        // Two earlier days listed the same patient, and one entry here serves both.
        await tx.dayPatient.update({ where: { id: patient.id }, data: { dismissed: true } });
      } else {
        const { discipline, tumourType, urgent } = patient;
        const { disciplines, returning } = lack;
        entries.push({ reference, discipline, disciplines, returning, tumourType, urgent, ...link });
      }
    }
    await append(tx, day, entries, 'ids');
    return say('carriedOver', { count: chosen.length });
  });
}

/** Stops offering a patient who no longer needs a place. It works whatever has become of their day. */
export async function dismissOffer(
  caller: Caller,
  { clinicId, date }: DayKey,
  id: string,
): Promise<DayState> {
  await requireClinic(caller, clinicId, 'schedule');
  await withClinicLock(caller, clinicId, async (tx, clinic) => {
    await assertOwnPatients(tx, clinicId, new Set([id]));
    const offers = await readOffers(caller, tx, { patients: { some: { id } } });
    const offer = offers.find(({ patient }) => patient.id === id);
    if (!offer) return;
    const { day, patient } = offer;
    await tx.dayPatient.update({
      where: { id },
      data: { ...keepLacking(day, patient), dismissed: true, version: { increment: 1 } },
    });
    await recordAudit(tx, caller.actor, {
      ...inClinic(clinic),
      action: 'day.offer-dismissed',
      summary: say('onDay', { change: say('dismissed', { number: patient.number }), date: day.date }),
    });
    await publish(tx, clinicTopic(clinicId));
  });
  return openDay(caller, clinicId, date);
}
