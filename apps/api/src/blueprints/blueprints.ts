import type { Blueprint as BlueprintRow } from '@clinic-blueprint/db';
import {
  type Blueprint,
  type BlueprintInput,
  type Clinic,
  columnsOf,
  fromColumns,
} from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { assertActive, type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { NotFoundError } from '../errors/errors.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import type { Transaction } from '../runtime/database.ts';
import { storedEvaluation, storedPlaces } from './stored.ts';

export type { BlueprintRow };

export const evaluationOf = (row: Pick<BlueprintRow, 'evaluation'>) => storedEvaluation.read(row.evaluation);

/** A blueprint as a grid and as an agenda, whichever of the two it came as. */
export const inBothForms = (clinic: Clinic, blueprint: BlueprintInput): Required<Blueprint> =>
  fromColumns(clinic, columnsOf(clinic, blueprint));

/** A version's places, under the names in its definition. */
export const blueprintOf = (row: Pick<BlueprintRow, 'places' | 'definition'>) =>
  inBothForms(definitionOf(row), storedPlaces.read(row.places));

/** A draft that was thrown away is withdrawn without having been submitted. */
export const isDiscarded = ({ status, submittedAt }: BlueprintRow) => status === 'WITHDRAWN' && !submittedAt;
export const DISCARDED = { status: 'WITHDRAWN', submittedAt: null } as const;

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
  return withClinicLock(caller, clinicId, async (tx, clinic) => {
    assertActive(clinic);
    return change(tx, await tx.blueprint.findUniqueOrThrow({ where: { id } }), clinic);
  });
}
