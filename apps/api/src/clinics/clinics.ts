import type { Clinic as ClinicRow, PatientsSource } from '@clinic-blueprint/db';
import {
  type Clinic,
  calendarOf,
  carryIds,
  describeAllChanges,
  parseClinic,
} from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { recordAudit } from '../audit/record.ts';
import type { Actor } from '../caller/actor.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments, type Permission } from '../caller/permissions.ts';
import { ConflictError, NotFoundError, StaleError } from '../errors/errors.ts';
import { mailOutdated } from '../mail/proposals.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import { lockRow, type Transaction } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { patientsOrigin } from './assumptions.ts';
import { closeDays, describeClosed } from './closed-days.ts';
import { say } from './messages.ts';
import { storedClinic } from './stored-clinic.ts';

export type { ClinicRow };

/** Of a clinic as it is now, or the copy that a version, a solve or a study was made for. */
export const definitionOf = (row: Pick<ClinicRow, 'definition'>) => storedClinic.read(row.definition);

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

export const addedWeekdays = (before: Clinic, after: Clinic) =>
  calendarOf(after).weekdays.filter((weekday) => !calendarOf(before).weekdays.includes(weekday));

/** The clinic as it is now, for a step in a transaction that another began. A request begins with `withClinicLock`. */
export async function lockClinic(tx: Transaction, id: string): Promise<ClinicRow> {
  await lockRow(tx, 'Clinic', id);
  return tx.clinic.findUniqueOrThrow({ where: { id } });
}

export function assertActive(clinic: ClinicRow): void {
  if (clinic.archivedAt) throw new ConflictError(say('archived', { name: clinic.name }));
}

/** The part of an audit entry that says where a change belongs. */
export const inClinic = ({ id, departmentId }: ClinicRow) => ({ departmentId, clinicId: id });

export async function createClinic(
  { db, actor }: Caller,
  departmentId: string,
  input: unknown,
  source?: PatientsSource,
): Promise<ClinicRow> {
  authorize(actor, 'plan', departmentId);
  const definition = parseClinic(input);
  return db.$transaction((tx) => insertClinic(tx, actor, departmentId, definition, source));
}

export async function insertClinic(
  tx: Transaction,
  actor: Actor,
  departmentId: string,
  definition: Clinic,
  source?: PatientsSource,
): Promise<ClinicRow> {
  const clinic = await tx.clinic.create({
    data: {
      departmentId,
      name: definition.name,
      definition: storedClinic.write(definition),
      ...patientsOrigin(null, definition, source),
    },
  });
  await recordAudit(tx, actor, {
    ...inClinic(clinic),
    action: 'clinic.created',
    summary: say('created'),
  });
  return clinic;
}

export interface ClinicEdit {
  /** The revision that the edit started from. */
  revision: number;
  definition?: unknown;
  /** For the audit trail, where "Edited the clinic" says too little. */
  summary?: Message;
  /** Of the numbers and the mix of patients, where they were not typed. */
  source?: PatientsSource;
}

export async function saveClinic(caller: Caller, id: string, edit: ClinicEdit): Promise<ClinicRow> {
  await requireClinic(caller, id, 'plan');
  return withClinicLock(caller, id, (tx) => writeClinic(tx, caller, id, edit));
}

/** `saveClinic` as one step of a larger transaction, for a caller who is known to be allowed. */
export async function writeClinic(
  tx: Transaction,
  caller: Caller,
  id: string,
  edit: ClinicEdit,
): Promise<ClinicRow> {
  const given = parseClinic(edit.definition);
  const clinic = await lockClinic(tx, id);
  assertActive(clinic);
  if (clinic.revision !== edit.revision) throw new StaleError('clinic', clinic.revision);
  const definition = carryIds(definitionOf(clinic), given);
  const closed = await closeDays(tx, { clinicId: id, definition, archived: false }, caller.clock.now());
  await recordAudit(tx, caller.actor, {
    ...inClinic(clinic),
    action: 'clinic.edited',
    summary: edit.summary ?? say('edited'),
    details: [...describeAllChanges(definitionOf(clinic), definition), ...describeClosed(closed)],
  });
  const opensMore = addedWeekdays(definitionOf(clinic), definition).length > 0;
  if (opensMore && (await tx.blueprint.count({ where: { clinicId: id, status: 'APPROVED' } })) > 0)
    await mailOutdated(tx, caller, clinic);
  await publish(tx, clinicTopic(id));
  return tx.clinic.update({
    where: { id },
    data: {
      name: definition.name,
      definition: storedClinic.write(definition),
      ...patientsOrigin(definitionOf(clinic), definition, edit.source),
      revision: { increment: 1 },
    },
  });
}

export async function setClinicArchived(caller: Caller, id: string, archived: boolean): Promise<ClinicRow> {
  await requireClinic(caller, id, 'plan');
  return withClinicLock(caller, id, async (tx, clinic) => {
    if ((clinic.archivedAt !== null) === archived) return clinic;
    const closed = await closeDays(
      tx,
      { clinicId: id, definition: definitionOf(clinic), archived },
      caller.clock.now(),
    );
    await recordAudit(tx, caller.actor, {
      ...inClinic(clinic),
      action: archived ? 'clinic.archived' : 'clinic.restored',
      summary: say(archived ? 'archivedIt' : 'restored'),
      details: describeClosed(closed),
    });
    await publish(tx, clinicTopic(id));
    return tx.clinic.update({ where: { id }, data: { archivedAt: archived ? new Date() : null } });
  });
}
