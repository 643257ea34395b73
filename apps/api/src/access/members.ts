import { Role, type User } from '@clinic-blueprint/db';
import { InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import type { Actor } from '../caller/actor.ts';
import type { Caller } from '../caller/caller.ts';
import { sayRoles } from '../caller/messages.ts';
import { authorize, covers } from '../caller/permissions.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { lockRow, type Transaction } from '../runtime/database.ts';
import { admitted, describePerson } from './accounts.ts';
import { revokeKeys } from './api-keys.ts';
import { email } from './input.ts';
import { say, sayEvent } from './messages.ts';

export interface Member {
  user: User;
  roles: Role[];
}

const ROLES = Object.values(Role);

/** Administrators may too: somebody has to appoint a department's first manager. */
export function authorizeMembers(actor: Actor, departmentId: string): void {
  if (!actor.isAdministrator) authorize(actor, 'manage', departmentId);
}

export async function listMembers({ db, actor }: Caller, departmentId: string): Promise<Member[]> {
  authorizeMembers(actor, departmentId);
  if (!(await db.department.count({ where: { id: departmentId } }))) throw new NotFoundError('department');
  const users = await db.user.findMany({
    where: { memberships: { some: { departmentId } } },
    include: { memberships: { where: { departmentId }, orderBy: { role: 'asc' } } },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });
  return users.map(({ memberships, ...user }) => ({ user, roles: memberships.map(({ role }) => role) }));
}

/** Gives the person with this address exactly these roles. None removes them from the department. */
export function setMemberRoles(
  caller: Caller,
  departmentId: string,
  address: string,
  roles: readonly Role[],
): Promise<Member> {
  authorizeMembers(caller.actor, departmentId);
  const where = parseInput(z.object({ email }), { email: address });
  return caller.db.$transaction(async (tx) => {
    const user = await tx.user.findUnique({ where });
    if (!user) throw InputError.at(['email'], say('noAccount'));
    return { user, roles: await writeRoles(tx, caller, departmentId, user, roles) };
  });
}

export async function writeRoles(
  tx: Transaction,
  {
    actor,
    settings,
  }: { actor: Pick<Actor, 'userId' | 'name' | 'isAdministrator'>; settings: Caller['settings'] },
  departmentId: string,
  user: User,
  wanted: readonly Role[],
): Promise<Role[]> {
  await lockRow(tx, 'User', user.id);
  await lockRow(tx, 'Department', departmentId);
  const department = await tx.department.findUnique({ where: { id: departmentId } });
  if (!department) throw new NotFoundError('department');

  const where = { departmentId, userId: user.id };
  const before = (await tx.membership.findMany({ where, orderBy: { role: 'asc' } })).map(({ role }) => role);
  const roles = ROLES.filter((role) => wanted.includes(role));
  if (before.join() === roles.join()) return roles;

  await tx.membership.deleteMany({ where });
  await tx.membership.createMany({ data: roles.map((role) => ({ ...where, role })) });
  const managers = { departmentId, role: Role.MANAGER, user: admitted(settings) };
  if (!actor.isAdministrator && !(await tx.membership.count({ where: managers }))) {
    throw new ConflictError(say('needsManager'));
  }
  await recordAudit(tx, actor, {
    departmentId,
    ...describeChange(describePerson(user), department.name, before, roles),
  });
  await revokeKeys(tx, actor, { ...where, role: { in: ROLES.filter((role) => !covers(roles, role)) } });
  return roles;
}

function describeChange(who: string, department: string, before: Role[], after: Role[]) {
  const details = before.length > 0 ? [sayEvent('formerRoles', { roles: sayRoles(before) })] : [];
  if (after.length === 0) {
    return {
      action: 'member.removed' as const,
      summary: sayEvent('memberRemoved', { who, department }),
      details,
    };
  }
  return {
    action: before.length > 0 ? ('member.changed' as const) : ('member.added' as const),
    summary: sayEvent('rolesSet', { who, roles: sayRoles(after), department }),
    details,
  };
}
