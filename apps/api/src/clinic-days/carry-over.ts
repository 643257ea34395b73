import type { Prisma } from '@clinic-blueprint/db';
import { LIMITS } from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../caller/caller.ts';
import { NotFoundError } from '../errors/errors.ts';
import { type Transaction, toDateColumn } from '../runtime/database.ts';
import { changeDay, type DayKey } from './days.ts';
import type { DayState } from './state.ts';

/** Postponed, and not yet on a later list. Erasing the reference does not end that. */
export const AWAITING_A_DAY = {
  postponed: true,
  dismissed: false,
  carriedTo: null,
} satisfies Prisma.DayPatientWhereInput;

/** The patients whom earlier days postponed, those who have waited longest first. */
export function offeredOn(tx: Transaction, { clinicId, date }: DayKey) {
  return tx.dayPatient.findMany({
    where: { ...AWAITING_A_DAY, day: { clinicId, date: { lt: toDateColumn(date) } } },
    include: { day: { select: { date: true } } },
    orderBy: [{ day: { date: 'asc' } }, { number: 'asc' }],
    take: LIMITS.patients,
  });
}

/** Those of the clinic's patients who are still on offer: someone else may just have taken one up. */
export async function stillOffered(tx: Transaction, key: DayKey, ids: string[]) {
  const wanted = new Set(ids);
  const where = { id: { in: [...wanted] }, day: { clinicId: key.clinicId } };
  if (wanted.size > LIMITS.patients || (await tx.dayPatient.count({ where })) < wanted.size) {
    throw new NotFoundError('patient');
  }
  return (await offeredOn(tx, key)).filter(({ id }) => wanted.has(id));
}

/** Stops offering a postponed patient who no longer needs a place. */
export function dismissOffer(caller: Caller, key: DayKey, id: string): Promise<DayState> {
  return changeDay(caller, key, 'offer-dismissed', async (_, tx) => {
    if ((await stillOffered(tx, key, [id])).length === 0) return null;
    await tx.dayPatient.update({ where: { id }, data: { dismissed: true, postpone: true } });
    return 'Declined a patient from an earlier day';
  });
}
