import type { Blueprint as BlueprintRow } from '@clinic-blueprint/db';
import type { Blueprint, Clinic, Evaluation, Grid } from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { assertActive, type ClinicRow, lockClinic } from '../clinics/clinics.ts';
import { NotFoundError } from '../errors/errors.ts';
import { fromJson, type Transaction } from '../runtime/database.ts';

export type { BlueprintRow };

export const gridOf = (row: Pick<BlueprintRow, 'regular'>): Blueprint => ({
  regular: fromJson<Grid>(row.regular),
});
export const snapshotOf = (row: Pick<BlueprintRow, 'snapshot'>) => fromJson<Clinic>(row.snapshot);
export const evaluationOf = (row: Pick<BlueprintRow, 'evaluation'>) => fromJson<Evaluation>(row.evaluation);

export function findBlueprint({ db, actor }: Caller, id: string) {
  return db.blueprint.findFirst({ where: { id, clinic: ownDepartments(actor) }, include: { clinic: true } });
}

export async function requireBlueprint(caller: Caller, id: string, permission: Permission) {
  const blueprint = await findBlueprint(caller, id);
  if (!blueprint) throw new NotFoundError('blueprint');
  authorize(caller.actor, permission, blueprint.clinic.departmentId);
  return blueprint;
}

/**
 * Runs one change to a version with its clinic locked. Every change to a clinic or its versions takes
 * that lock, so `change` sees their latest state and nobody else changes it meanwhile.
 */
export async function changeBlueprint<Result>(
  caller: Caller,
  id: string,
  permission: Permission,
  change: (tx: Transaction, blueprint: BlueprintRow, clinic: ClinicRow) => Promise<Result>,
): Promise<Result> {
  const { clinicId } = await requireBlueprint(caller, id, permission);
  return caller.db.$transaction(async (tx) => {
    const clinic = await lockClinic(tx, clinicId);
    assertActive(clinic);
    return change(tx, await tx.blueprint.findUniqueOrThrow({ where: { id } }), clinic);
  });
}
