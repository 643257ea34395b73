import type { Clinic as ClinicRow } from '@clinic-blueprint/db';
import { allChanges, type Clinic, parseClinic } from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import type { Actor } from '../caller/actor.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { ConflictError, NotFoundError, StaleError } from '../errors/errors.ts';
import { fromJson, lockRow, type Transaction, toJson } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';

export type { ClinicRow };

export const definitionOf = (clinic: Pick<ClinicRow, 'definition'>) => fromJson<Clinic>(clinic.definition);

/** Published on any change that bears on a clinic's days: to a day, the clinic or its approvals. */
export const clinicTopic = (clinicId: string) => `clinic:${clinicId}`;

export function findClinic({ db, actor }: Caller, id: string): Promise<ClinicRow | null> {
  return db.clinic.findFirst({ where: { id, ...ownDepartments(actor) } });
}

export async function requireClinic(caller: Caller, id: string, permission: Permission): Promise<ClinicRow> {
  const clinic = await findClinic(caller, id);
  if (!clinic) throw new NotFoundError('clinic');
  authorize(caller.actor, permission, clinic.departmentId);
  return clinic;
}

/** The clinic as it is now. Others who lock it wait until the transaction ends. */
export async function lockClinic(tx: Transaction, id: string): Promise<ClinicRow> {
  await lockRow(tx, 'Clinic', id);
  return tx.clinic.findUniqueOrThrow({ where: { id } });
}

export function assertActive(clinic: ClinicRow): void {
  if (clinic.archivedAt) throw new ConflictError(`${clinic.name} is archived. Restore it first.`);
}

/** The part of an audit entry that says where a change belongs. */
export const inClinic = ({ id, departmentId }: ClinicRow) => ({ departmentId, clinicId: id });

export async function createClinic(
  { db, actor }: Caller,
  departmentId: string,
  input: unknown,
): Promise<ClinicRow> {
  authorize(actor, 'plan', departmentId);
  const definition = parseClinic(input);
  return db.$transaction((tx) => insertClinic(tx, actor, departmentId, definition));
}

export async function insertClinic(
  tx: Transaction,
  actor: Actor,
  departmentId: string,
  definition: Clinic,
): Promise<ClinicRow> {
  const clinic = await tx.clinic.create({
    data: { departmentId, name: definition.name, definition: toJson(definition) },
  });
  await recordAudit(tx, actor, {
    ...inClinic(clinic),
    action: 'clinic.created',
    summary: 'Created the clinic',
  });
  return clinic;
}

export interface ClinicEdit {
  /** The revision that the edit started from. */
  revision: number;
  definition?: unknown;
  /** For the audit trail, where "Edited the clinic" says too little. */
  summary?: string;
}

export async function saveClinic(caller: Caller, id: string, edit: ClinicEdit): Promise<ClinicRow> {
  await requireClinic(caller, id, 'plan');
  return caller.db.$transaction((tx) => writeClinic(tx, caller, id, edit));
}

/** `saveClinic` as one step of a larger transaction, for a caller who is known to be allowed. */
export async function writeClinic(
  tx: Transaction,
  { actor }: Caller,
  id: string,
  edit: ClinicEdit,
): Promise<ClinicRow> {
  const definition = parseClinic(edit.definition);
  const clinic = await lockClinic(tx, id);
  assertActive(clinic);
  if (clinic.revision !== edit.revision) throw new StaleError('clinic', clinic.revision);
  await recordAudit(tx, actor, {
    ...inClinic(clinic),
    action: 'clinic.edited',
    summary: edit.summary ?? 'Edited the clinic',
    details: allChanges(definitionOf(clinic), definition),
  });
  await publish(tx, clinicTopic(id));
  return tx.clinic.update({
    where: { id },
    data: { name: definition.name, definition: toJson(definition), revision: { increment: 1 } },
  });
}

export async function setClinicArchived(caller: Caller, id: string, archived: boolean): Promise<ClinicRow> {
  await requireClinic(caller, id, 'plan');
  return caller.db.$transaction(async (tx) => {
    const clinic = await lockClinic(tx, id);
    if ((clinic.archivedAt !== null) === archived) return clinic;
    await recordAudit(tx, caller.actor, {
      ...inClinic(clinic),
      action: archived ? 'clinic.archived' : 'clinic.restored',
      summary: archived ? 'Archived the clinic' : 'Restored the clinic',
    });
    await publish(tx, clinicTopic(id));
    return tx.clinic.update({ where: { id }, data: { archivedAt: archived ? new Date() : null } });
  });
}
