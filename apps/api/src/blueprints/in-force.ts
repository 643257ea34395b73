import { addDays } from '@clinic-blueprint/solver/clinic';
import { batched } from '../graphql/batch.ts';
import { blueprintById } from '../graphql/by-id.ts';
import { fromDateColumn, type Transaction, toDateColumn } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import type { BlueprintRow } from './blueprints.ts';

/** The dates on which one approved version is in force, both included. */
export interface Period {
  clinicId: string;
  blueprintId: string;
  from: string;
  /** Null for the last approved version. */
  until: string | null;
}

/** A clinic's approved versions in date order. Each runs until the next one starts. */
export const periodsOf = batched(
  async (db, clinicIds): Promise<Period[]> => {
    const approved = await db.blueprint.findMany({
      where: { clinicId: { in: clinicIds }, effectiveFrom: { not: null } },
      select: { id: true, clinicId: true, effectiveFrom: true },
      orderBy: [{ clinicId: 'asc' }, { effectiveFrom: 'asc' }],
    });
    const starts = approved.flatMap(({ id, clinicId, effectiveFrom }) =>
      effectiveFrom ? [{ clinicId, blueprintId: id, from: fromDateColumn(effectiveFrom) }] : [],
    );
    return starts.map((start, i) => {
      const next = starts[i + 1];
      return { ...start, until: next?.clinicId === start.clinicId ? addDays(next.from, -1) : null };
    });
  },
  ({ clinicId }) => clinicId,
);

export const periodOn = (periods: readonly Period[], date: string) =>
  periods.findLast(({ from }) => from <= date);

/** The version in force on a date. For fields in lists: many clinics cost two statements. */
export async function blueprintInForce(
  context: Pick<Services, 'db'>,
  clinicId: string,
  date: string,
): Promise<BlueprintRow | null> {
  const period = periodOn(await periodsOf(context, clinicId), date);
  return blueprintById.orNull(context, period?.blueprintId);
}

/** The same, inside a transaction. */
export function readBlueprintInForce(
  tx: Transaction,
  clinicId: string,
  date: string,
): Promise<BlueprintRow | null> {
  return tx.blueprint.findFirst({
    where: { clinicId, effectiveFrom: { lte: toDateColumn(date) } },
    orderBy: { effectiveFrom: 'desc' },
  });
}
