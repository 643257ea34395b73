// Roles that follow the groups at the hospital's provider.
import { type Department, type GroupRole, Role } from '@clinic-blueprint/db';
import { fields, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { sayRoles } from '../caller/messages.ts';
import { NotFoundError } from '../errors/errors.ts';
import type { Services } from '../runtime/services.ts';
import { administer, describePerson, insertUser, person } from './accounts.ts';
import { noteGroupsConfirmed } from './leavers.ts';
import { authorizeMembers, writeRoles } from './members.ts';
import { sayEvent } from './messages.ts';

const MAX_GROUPS = 50;
/** Room for a directory's distinguished name. */
const GROUP_LENGTH = 500;

const groupRoles = z.object({
  groups: fields.list(z.object({ group: fields.line(GROUP_LENGTH), role: z.enum(Role) }), 0, MAX_GROUPS),
});

export function listGroupRoles({ db, actor }: Caller, departmentId: string): Promise<GroupRole[]> {
  authorizeMembers(actor, departmentId);
  return db.groupRole.findMany({ where: { departmentId }, orderBy: [{ group: 'asc' }, { role: 'asc' }] });
}

/** Replaces the groups of a department. Nobody's roles change until they next sign in. */
export function setGroupRoles(caller: Caller, departmentId: string, input: unknown): Promise<Department> {
  return administer(caller, async (tx) => {
    const { groups } = parseInput(groupRoles, { groups: input });
    const department = await tx.department.findUnique({ where: { id: departmentId } });
    if (!department) throw new NotFoundError('department');
    await tx.groupRole.deleteMany({ where: { departmentId } });
    await tx.groupRole.createMany({
      data: groups.map((each) => ({ ...each, departmentId })),
      skipDuplicates: true,
    });
    await recordAudit(tx, caller.actor, {
      departmentId,
      action: 'department.groups-changed',
      summary: sayEvent('groupsChanged', { department: department.name }),
      details: groups.map(({ group, role }) => sayEvent('groupRole', { group, role: sayRoles([role]) })),
    });
    return department;
  });
}

const isIn = (groups: readonly string[], { group }: GroupRole) =>
  groups.some((name) => name.toLowerCase() === group.toLowerCase());

/** Its word is final, also when that leaves a department without a manager. */
const theProvider = ({ settings }: Services) => ({
  userId: 'provider',
  name: settings.oidc?.name ?? '',
  isAdministrator: true,
});

/** In every department that has groups, gives a person exactly the roles of the groups that they are in. */
export function followGroups(services: Services, userId: string, groups: readonly string[]): Promise<void> {
  const by = { actor: theProvider(services), settings: services.settings };
  return services.db.$transaction(async (tx) => {
    const user = await tx.user.findUniqueOrThrow({ where: { id: userId }, include: { memberships: true } });
    const all = await tx.groupRole.findMany({ orderBy: { departmentId: 'asc' } });
    for (const [departmentId, offered] of Map.groupBy(all, ({ departmentId }) => departmentId)) {
      const roles = offered.filter((each) => isIn(groups, each)).map(({ role }) => role);
      const isMember = user.memberships.some((each) => each.departmentId === departmentId);
      if (isMember || roles.length > 0) await writeRoles(tx, by, departmentId, user, roles);
    }
    await noteGroupsConfirmed(tx, userId);
  });
}

/** Being in a group that has a role counts as an invitation. */
export async function admitByGroup(
  services: Services,
  { name, email, groups }: { name: unknown; email: string; groups: readonly string[] },
): Promise<void> {
  const { db } = services;
  const data =
    person.safeParse({ name, email }).data ?? person.safeParse({ name: email.split('@')[0], email }).data;
  if (!data || !(await db.groupRole.findMany()).some((each) => isIn(groups, each))) return;
  if (await db.user.count({ where: { email: data.email } })) return;
  await db.$transaction(async (tx) => {
    await recordAudit(tx, theProvider(services), {
      departmentId: null,
      action: 'account.admitted',
      summary: sayEvent('admittedByGroup', { who: describePerson(await insertUser(tx, data)) }),
    });
  });
}
