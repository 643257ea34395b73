import type { ClinicRow } from '../clinics/clinics.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import type { Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';

/** Does each piece of work under its clinic's lock. One that fails holds up no other, and is thrown at the end. */
export async function underEachLock<Due extends { clinicId: string }>(
  services: Pick<Services, 'db'>,
  due: Due[],
  work: (tx: Transaction, clinic: ClinicRow, item: Due) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  for (const item of due) {
    await withClinicLock(services, item.clinicId, (tx, clinic) => work(tx, clinic, item)).catch(
      (error: unknown) => failures.push(error),
    );
  }
  if (failures.length > 0) throw failures[0];
}
