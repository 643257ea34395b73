import type { WeightProfile } from '@clinic-blueprint/db';
import {
  describeWeightChanges,
  fields,
  InputError,
  parseInput,
  type Weights,
  weightsSchema,
} from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, ownDepartments } from '../caller/permissions.ts';
import { ConflictError, NotFoundError, StaleError } from '../errors/errors.ts';
import { isUniqueViolation, lockRow, type Transaction } from '../runtime/database.ts';
import { say } from './messages.ts';

const profileSchema = z.object({ name: fields.name, weights: weightsSchema });
type ProfileInput = z.input<typeof profileSchema>;

export const weightsOf = ({ overtime, waiting, idle }: Weights): Weights => ({ overtime, waiting, idle });

export function findProfile({ db, actor }: Caller, id: string): Promise<WeightProfile | null> {
  return db.weightProfile.findFirst({ where: { id, ...ownDepartments(actor) } });
}

/** A profile that new work in a department may use. */
export async function usableProfile(
  { db }: Caller,
  id: string,
  departmentId: string,
): Promise<WeightProfile> {
  const profile = await db.weightProfile.findFirst({ where: { id, departmentId } });
  if (!profile) throw new NotFoundError('weightProfile');
  assertActive(profile);
  return profile;
}

function assertActive({ name, archivedAt }: WeightProfile): void {
  if (archivedAt) throw new ConflictError(say('archived', { name }));
}

function refuseTakenName(error: unknown): never {
  throw isUniqueViolation(error) ? InputError.at(['name'], say('nameTaken')) : error;
}

export async function createProfile({ db, actor }: Caller, departmentId: string, input: ProfileInput) {
  authorize(actor, 'plan', departmentId);
  const { name, weights } = parseInput(profileSchema, input);
  return db
    .$transaction(async (tx) => {
      const summary = say('created', { name });
      await recordAudit(tx, actor, { departmentId, action: 'weight-profile.created', summary });
      return tx.weightProfile.create({ data: { departmentId, name, ...weights } });
    })
    .catch(refuseTakenName);
}

async function changeProfile(
  caller: Caller,
  id: string,
  change: (tx: Transaction, profile: WeightProfile) => Promise<WeightProfile>,
) {
  const found = await findProfile(caller, id);
  if (!found) throw new NotFoundError('weightProfile');
  authorize(caller.actor, 'plan', found.departmentId);
  return caller.db.$transaction(async (tx) => {
    await lockRow(tx, 'WeightProfile', id);
    return change(tx, await tx.weightProfile.findUniqueOrThrow({ where: { id } }));
  });
}

export function saveProfile(caller: Caller, id: string, revision: number, input: ProfileInput) {
  return changeProfile(caller, id, async (tx, profile) => {
    const { name, weights } = parseInput(profileSchema, input);
    assertActive(profile);
    if (profile.revision !== revision) throw new StaleError('weightProfile', profile.revision);
    await recordAudit(tx, caller.actor, {
      departmentId: profile.departmentId,
      action: 'weight-profile.edited',
      summary: say('edited', { name: profile.name }),
      details: [
        ...(name === profile.name ? [] : [say('renamed', { name })]),
        ...describeWeightChanges(profile, weights),
      ],
    });
    return tx.weightProfile.update({ where: { id }, data: { name, ...weights, revision: { increment: 1 } } });
  }).catch(refuseTakenName);
}

export function setProfileArchived(caller: Caller, id: string, archived: boolean) {
  return changeProfile(caller, id, async (tx, profile) => {
    if ((profile.archivedAt !== null) === archived) return profile;
    await recordAudit(tx, caller.actor, {
      departmentId: profile.departmentId,
      action: archived ? 'weight-profile.archived' : 'weight-profile.restored',
      summary: say(archived ? 'archivedIt' : 'restored', { name: profile.name }),
    });
    return tx.weightProfile.update({ where: { id }, data: { archivedAt: archived ? new Date() : null } });
  });
}
