import { type Clinic, isLockTimeout, type PrismaClient } from '@clinic-blueprint/db';
import { ConflictError } from '../errors/errors.ts';
import { lockRow, type Transaction } from './database.ts';
import { say } from './messages.ts';

/** The longest that a change waits behind others that are making progress. */
const PATIENCE_MS = 30_000;

/** For each pool and clinic: whether the last change in line found the clinic locked from elsewhere. */
const lines = new WeakMap<PrismaClient, Map<string, Promise<boolean>>>();

/**
 * Runs `work` in a transaction that holds the clinic's row lock. Calls must not be nested.
 *
 * Changes to one clinic wait their turn in memory, so together they take one connection of the pool. When
 * Postgres's lock timeout ends the wait of the first, all behind it are told at once that the clinic is busy.
 */
export async function withClinicLock<Result>(
  { db }: { db: PrismaClient },
  clinicId: string,
  work: (tx: Transaction, clinic: Clinic) => Promise<Result>,
): Promise<Result> {
  const clinics = lines.get(db) ?? new Map<string, Promise<boolean>>();
  const ahead = clinics.get(clinicId);
  const turn = Promise.withResolvers<boolean>();
  lines.set(db, clinics.set(clinicId, turn.promise));
  const deadline = Date.now() + PATIENCE_MS;
  let blocked = (await ahead) ?? false;
  try {
    if (blocked || Date.now() > deadline) throw new ConflictError(say('clinicBusy'));
    return await db.$transaction(async (tx) => {
      await lockRow(tx, 'Clinic', clinicId);
      return work(tx, await tx.clinic.findUniqueOrThrow({ where: { id: clinicId } }));
    });
  } catch (error) {
    if (!isLockTimeout(error)) throw error;
    blocked = true;
    throw new ConflictError(say('clinicBusy'));
  } finally {
    turn.resolve(blocked);
    if (clinics.get(clinicId) === turn.promise) clinics.delete(clinicId);
  }
}
