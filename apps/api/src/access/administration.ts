import type { Department, Role, User } from '@clinic-blueprint/db';
import { fields, InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { type Change, recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { authorizeAdministrator } from '../caller/permissions.ts';
import { ConflictError, NotFoundError } from '../errors/errors.ts';
import { lockRow, type Transaction } from '../runtime/database.ts';
import { admitted, insertUser, lockAdministration, person } from './accounts.ts';
import { revokeKeys } from './api-keys.ts';
import { type IssuedLink, issueLink } from './links.ts';
import { writeRoles } from './members.ts';
import { signOutEverywhere } from './passwords.ts';

export type AccountLink = IssuedLink & { account: User };

/** Runs an administrator's change, one at a time, and only if they still are one when its turn comes. */
function administer<Result>(caller: Caller, change: (tx: Transaction) => Promise<Result>): Promise<Result> {
  const { db, actor, settings } = caller;
  authorizeAdministrator(actor);
  return db.$transaction(async (tx) => {
    await lockAdministration(tx);
    const now = await tx.user.findUnique({ where: { id: actor.userId, ...admitted(settings) } });
    authorizeAdministrator({ ...actor, isAdministrator: now?.isAdministrator ?? false });
    return change(tx);
  });
}

async function freeName(tx: Transaction, input: string, ownId?: string): Promise<string> {
  const { name } = parseInput(z.object({ name: fields.name }), { name: input });
  const departments = await tx.department.findMany();
  if (departments.some((other) => other.id !== ownId && other.name.toLowerCase() === name.toLowerCase())) {
    throw InputError.at(['name'], 'is the name of another department');
  }
  return name;
}

export function createDepartment(caller: Caller, name: string): Promise<Department> {
  return administer(caller, async (tx) => {
    const department = await tx.department.create({ data: { name: await freeName(tx, name) } });
    await recordAudit(tx, caller.actor, {
      departmentId: department.id,
      action: 'department.created',
      summary: `Created the department ${department.name}`,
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
      summary: `Renamed the department ${before.name} to ${name}`,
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
      throw InputError.at(['departmentId'], 'is missing: roles belong to a department');
    }
    if (departmentId !== undefined && roles.length === 0) {
      throw InputError.at(['roles'], 'must name at least one role in the department');
    }
    const account = await insertUser(tx, data);
    const as = account.isAdministrator ? ' as an administrator' : '';
    await audit(tx, caller, 'account.invited', `Invited ${describe(account)}${as}`);
    if (departmentId !== undefined) await writeRoles(tx, caller, departmentId, account, roles);
    return { account, ...(await issueLink(tx, caller.settings, 'INVITATION', account.id)) };
  });
}

/** Ends the person's password and sessions, and gives a link with which they choose a new password. */
export function resetPassword(caller: Caller, userId: string): Promise<AccountLink> {
  return administer(caller, async (tx) => {
    const account = await otherAccount(tx, caller, userId, 'Change your own password on your account page.');
    if (account.deactivatedAt) throw new ConflictError('This account is deactivated. Reactivate it first.');
    if (account.isDemo) throw new ConflictError('A demo account has no password.');
    await signOutEverywhere(tx, userId);
    await tx.account.deleteMany({ where: { userId } });
    const purpose = account.lastSignInAt ? 'PASSWORD_RESET' : 'INVITATION';
    const what = account.lastSignInAt ? 'Reset the password of' : 'Renewed the invitation of';
    await audit(tx, caller, 'account.password-reset', `${what} ${describe(account)}`);
    return { account, ...(await issueLink(tx, caller.settings, purpose, userId)) };
  });
}

export function setActive(caller: Caller, userId: string, active: boolean): Promise<User> {
  return administer(caller, async (tx) => {
    const account = await otherAccount(
      tx,
      caller,
      userId,
      'Ask another administrator to change your account.',
    );
    if (active === (account.deactivatedAt === null)) return account;
    // Also on reactivation: a sign-in that raced with the deactivation may have left a session.
    await signOutEverywhere(tx, userId);
    await revokeKeys(tx, caller.actor, { userId });
    if (active) await audit(tx, caller, 'account.reactivated', `Reactivated ${describe(account)}`);
    else await audit(tx, caller, 'account.deactivated', `Deactivated ${describe(account)}`);
    return tx.user.update({ where: { id: userId }, data: { deactivatedAt: active ? null : new Date() } });
  });
}

export function setAdministrator(caller: Caller, userId: string, isAdministrator: boolean): Promise<User> {
  return administer(caller, async (tx) => {
    const account = await otherAccount(
      tx,
      caller,
      userId,
      'Ask another administrator to change your account.',
    );
    if (isAdministrator === account.isAdministrator) return account;
    const summary = `${describe(account)} is ${isAdministrator ? 'now' : 'no longer'} an administrator`;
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
      throw InputError.at(['email'], 'already has an account');
    }
    await audit(tx, caller, 'account.updated', `Changed ${describe(account)} to ${describe(data)}`);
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
function otherAccount(tx: Transaction, { actor }: Caller, id: string, refusal: string): Promise<User> {
  if (id === actor.userId) throw new ConflictError(refusal);
  return findAccount(tx, id);
}

const describe = ({ name, email }: Pick<User, 'name' | 'email'>) => `${name} (${email})`;

const audit = (tx: Transaction, { actor }: Caller, action: Change['action'], summary: string) =>
  recordAudit(tx, actor, { departmentId: null, action, summary });
