import { addDays } from '@clinic-blueprint/solver/clinic';
import { batched } from '../graphql/batch.ts';
import { fromDateColumn, type Transaction, toDateColumn } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import type { BlueprintRow } from './blueprints.ts';

/** The dates on which one approved version is in force, both included. */
export interface Period {
  blueprintId: string;
  from: string;
  /** Null for the last approved version. */
  until: string | null;
}

const approvalsOf = batched(
  (db, clinicIds) =>
    db.blueprint.findMany({
      where: { clinicId: { in: clinicIds }, effectiveFrom: { not: null } },
      select: { id: true, clinicId: true, effectiveFrom: true },
      orderBy: { effectiveFrom: 'asc' },
    }),
  ({ clinicId }) => clinicId,
);

/** A clinic's approved versions in date order. Each runs until the next one starts. */
export async function periodsOf(context: Pick<Services, 'db'>, clinicId: string): Promise<Period[]> {
  const starts = (await approvalsOf(context, clinicId)).flatMap(({ id, effectiveFrom }) =>
    effectiveFrom ? [{ blueprintId: id, from: fromDateColumn(effectiveFrom) }] : [],
  );
  return starts.map((start, i) => {
    const next = starts[i + 1];
    return { ...start, until: next ? addDays(next.from, -1) : null };
  });
}

export const periodOn = (periods: Period[], date: string) => periods.findLast(({ from }) => from <= date);

/** The version in force on a date. For fields in lists: many clinics cost two statements. */
export async function blueprintInForce(
  context: Pick<Services, 'db'>,
  clinicId: string,
  date: string,
): Promise<BlueprintRow | null> {
  const period = periodOn(await periodsOf(context, clinicId), date);
  return period ? context.db.blueprint.findUnique({ where: { id: period.blueprintId } }) : null;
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
