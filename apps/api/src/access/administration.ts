import type { Department, Role, User } from '@clinic-blueprint/db';
import { fields, InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { z } from 'zod';
import { type Change, recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { lockRow, type Transaction } from '../runtime/database.ts';
import { administer, describePerson, insertUser, person } from './accounts.ts';
import { revokeKeys } from './api-keys.ts';
import { handOutLink, type IssuedLink } from './links.ts';
import { writeRoles } from './members.ts';
import { say, sayEvent } from './messages.ts';
import { removeSecondFactor, signOutEverywhere } from './passwords.ts';

export type AccountLink = IssuedLink & { account: User };

async function freeName(tx: Transaction, input: string, ownId?: string): Promise<string> {
  const { name } = parseInput(z.object({ name: fields.name }), { name: input });
  const departments = await tx.department.findMany();
  if (departments.some((other) => other.id !== ownId && other.name.toLowerCase() === name.toLowerCase())) {
    throw InputError.at(['name'], say('nameTaken'));
  }
  return name;
}

export function createDepartment(caller: Caller, name: string): Promise<Department> {
  return administer(caller, async (tx) => {
    const department = await tx.department.create({ data: { name: await freeName(tx, name) } });
    await recordAudit(tx, caller.actor, {
      departmentId: department.id,
      action: 'department.created',
      summary: sayEvent('departmentCreated', { name: department.name }),
    });
    return department;
  });
}

export function renameDepartment(caller: Caller, id: string, newName: string): Promise<Department> {
  return administer(caller, async (tx) => {
    const before = await tx.department.findUnique({ where: { id } });
    if (!before) throw new NotFoundError('department');
    const name = await freeName(tx, newName, id);
    if (name === before.name) return before;
    await recordAudit(tx, caller.actor, {
      departmentId: id,
      action: 'department.renamed',
      summary: sayEvent('departmentRenamed', { before: before.name, name }),
    });
    return tx.department.update({ where: { id }, data: { name } });
  });
}

export interface Invitation extends z.input<typeof person> {
  departmentId?: string;
  roles: readonly Role[];
}

export function invite(caller: Caller, { departmentId, roles, ...input }: Invitation): Promise<AccountLink> {
  return administer(caller, async (tx) => {
    const data = parseInput(person, input);
    if (departmentId === undefined && roles.length > 0) {
      throw InputError.at(['departmentId'], say('departmentMissing'));
    }
    if (departmentId !== undefined && roles.length === 0) {
      throw InputError.at(['roles'], say('rolesMissing'));
    }
    const account = await insertUser(tx, data);
    await audit(
      tx,
      caller,
      'account.invited',
      about(account, account.isAdministrator ? 'invitedAdministrator' : 'invited'),
    );
    if (departmentId !== undefined) await writeRoles(tx, caller, departmentId, account, roles);
    return { account, ...(await handOutLink(tx, caller, 'INVITATION', account)) };
  });
}

/** Ends the person's password, authenticator app and sessions, and gives a link with which they choose a new password. */
export function resetPassword(caller: Caller, userId: string): Promise<AccountLink> {
  return administer(caller, async (tx) => {
    const account = await otherAccount(tx, caller, userId, say('notOwnPassword'));
    if (account.deactivatedAt) throw new ConflictError(say('reactivateFirst'));
    if (account.isDemo) throw new ConflictError(say('demoHasNoPassword'));
    await signOutEverywhere(tx, userId);
    await tx.account.deleteMany({ where: { userId } });
    await removeSecondFactor(tx, userId);
    const purpose = account.lastSignInAt ? 'PASSWORD_RESET' : 'INVITATION';
    const what = account.lastSignInAt ? 'passwordReset' : 'invitationRenewed';
    await audit(tx, caller, 'account.password-reset', about(account, what));
    return { account, ...(await handOutLink(tx, caller, purpose, account)) };
  });
}

export function setActive(caller: Caller, userId: string, active: boolean): Promise<User> {
  return administer(caller, async (tx) => {
    const account = await otherAccount(tx, caller, userId, say('notOwnAccount'));
    if (active === (account.deactivatedAt === null)) return account;
    // Also on reactivation: a sign-in that raced with the deactivation may have left a session.
    await signOutEverywhere(tx, userId);
    await revokeKeys(tx, caller.actor, { userId });
    if (active) await audit(tx, caller, 'account.reactivated', about(account, 'reactivated'));
    else await audit(tx, caller, 'account.deactivated', about(account, 'deactivated'));
    return tx.user.update({ where: { id: userId }, data: { deactivatedAt: active ? null : new Date() } });
  });
}

export function setAdministrator(caller: Caller, userId: string, isAdministrator: boolean): Promise<User> {
  return administer(caller, async (tx) => {
    const account = await otherAccount(tx, caller, userId, say('notOwnAccount'));
    if (isAdministrator === account.isAdministrator) return account;
    const summary = about(account, isAdministrator ? 'promoted' : 'demoted');
    await audit(tx, caller, isAdministrator ? 'account.promoted' : 'account.demoted', summary);
    return tx.user.update({ where: { id: userId }, data: { isAdministrator } });
  });
}

/** Corrects a name, or follows a changed address. */
export function updateAccount(caller: Caller, userId: string, input: unknown): Promise<User> {
  return administer(caller, async (tx) => {
    const data = parseInput(person.omit({ isAdministrator: true }), input);
    const account = await findAccount(tx, userId);
    if (data.name === account.name && data.email === account.email) return account;
    if (await tx.user.count({ where: { email: data.email, id: { not: userId } } })) {
      throw InputError.at(['email'], say('hasAccount'));
    }
    // A link that was mailed to a mistyped address must not stay usable.
    if (caller.settings.mail && data.email !== account.email)
      await tx.accessLink.deleteMany({ where: { userId } });
    const change = { before: describePerson(account), who: describePerson(data) };
    await audit(tx, caller, 'account.updated', sayEvent('updated', change));
    return tx.user.update({ where: { id: userId }, data });
  });
}

async function findAccount(tx: Transaction, id: string): Promise<User> {
  await lockRow(tx, 'User', id);
  const account = await tx.user.findUnique({ where: { id } });
  if (!account) throw new NotFoundError('account');
  return account;
}

/** Nobody locks themselves out, so there is always an administrator left. */
function otherAccount(tx: Transaction, { actor }: Caller, id: string, refusal: Message): Promise<User> {
  if (id === actor.userId) throw new ConflictError(refusal);
  return findAccount(tx, id);
}

const about = (account: User, event: Parameters<typeof sayEvent>[0]) =>
  sayEvent(event, { who: describePerson(account) });

const audit = (tx: Transaction, { actor }: Caller, action: Change['action'], summary: Message) =>
  recordAudit(tx, actor, { departmentId: null, action, summary });
