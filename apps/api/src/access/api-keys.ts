import type { ApiKey, Prisma, Role } from '@clinic-blueprint/db';
import { fields, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import { type Actor, describeRoles, rolesOf } from '../caller/actor.ts';
import type { Caller } from '../caller/caller.ts';
import { authorize, authorizePerson, can, covers, ownDepartments } from '../caller/permissions.ts';
import { ConflictError, ForbiddenError, NotFoundError } from '../errors/errors.ts';
import { lockRow, type Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { admitted } from './accounts.ts';
import { hashToken, hoursFromNow, newToken } from './tokens.ts';

const MARK = 'cbk_';
const MAX_KEYS_PER_PERSON = 20;
const LAST_USED_PRECISION_MS = 60_000;

const newKey = z.object({ name: fields.name, expiresInDays: fields.wholeNumber(1, 3650).nullish() });

/** A Prisma filter for the keys that are neither revoked nor expired. */
const working = () => ({
  revokedAt: null,
  OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
});

/** A Prisma filter for the actor's own keys or, for its managers, those of a department. */
export function visibleKeys(actor: Actor, departmentId: string | undefined): Prisma.ApiKeyWhereInput {
  if (departmentId !== undefined) authorize(actor, 'manage', departmentId);
  authorizePerson(actor);
  return {
    ...(departmentId === undefined ? { userId: actor.userId, ...ownDepartments(actor) } : { departmentId }),
    ...working(),
  };
}

export function createApiKey(
  { db, actor }: Caller,
  { departmentId, role, ...input }: z.input<typeof newKey> & { departmentId: string; role: Role },
): Promise<{ apiKey: ApiKey; token: string }> {
  authorize(actor, 'read', departmentId);
  authorizePerson(actor);
  if (!covers(actor.roles.get(departmentId) ?? [], role)) {
    throw new ForbiddenError('A key can only have a role that you have yourself.');
  }
  const { name, expiresInDays } = parseInput(newKey, input);
  const { userId } = actor;
  const token = MARK + newToken();
  return db.$transaction(async (tx) => {
    await lockRow(tx, 'User', userId);
    if ((await tx.apiKey.count({ where: { userId, ...working() } })) >= MAX_KEYS_PER_PERSON) {
      throw new ConflictError(`You have ${MAX_KEYS_PER_PERSON} keys, the most allowed. Revoke one first.`);
    }
    const apiKey = await tx.apiKey.create({
      data: {
        name,
        userId,
        departmentId,
        role,
        tokenHash: hashToken(token),
        prefix: token.slice(0, MARK.length + 6),
        expiresAt: expiresInDays ? hoursFromNow(24 * expiresInDays) : null,
      },
    });
    await recordAudit(tx, actor, {
      departmentId,
      action: 'api-key.created',
      summary: `Created the API key ${name}, as ${describeRoles([role])}`,
    });
    return { apiKey, token };
  });
}

/** People revoke their own keys, and managers those of their department. */
export function revokeApiKey({ db, actor }: Caller, id: string): Promise<ApiKey> {
  return db.$transaction(async (tx) => {
    const key = await tx.apiKey.findFirst({ where: { id, ...ownDepartments(actor) } });
    if (!key) throw new NotFoundError('apiKey');
    authorizePerson(actor);
    if (key.userId !== actor.userId && !can(actor, 'manage', key.departmentId)) {
      throw new ForbiddenError('Only its owner or a manager of this department can revoke a key.');
    }
    const [revoked] = await revokeKeys(tx, actor, { id });
    return revoked ?? key;
  });
}

export async function revokeKeys(tx: Transaction, actor: Actor, where: Prisma.ApiKeyWhereInput) {
  const keys = await tx.apiKey.updateManyAndReturn({
    where: { ...where, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  for (const { departmentId, name } of keys) {
    await recordAudit(tx, actor, {
      departmentId,
      action: 'api-key.revoked',
      summary: `Revoked the API key ${name}`,
    });
  }
  return keys;
}

/** The API key in a request. A proxy in front may add an Authorization header of its own: that is none. */
export function keyIn(headers: Headers): string | undefined {
  const token = /^bearer +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  return token?.startsWith(MARK) ? token : undefined;
}

/** A key acts for its owner in one role, and only while the owner has that role. */
export async function actorOfKey({ db, settings }: Services, token: string): Promise<Actor | null> {
  const key = await db.apiKey.findUnique({
    where: { tokenHash: hashToken(token), user: admitted(settings), ...working() },
    include: { user: { include: { memberships: true } }, department: true },
  });
  if (!key || !covers(rolesOf(key.user.memberships).get(key.departmentId) ?? [], key.role)) return null;
  if (Date.now() - (key.lastUsedAt?.getTime() ?? 0) > LAST_USED_PRECISION_MS) {
    await db.apiKey.update({ where: { id: key.id }, data: { lastUsedAt: new Date() } });
  }
  return {
    userId: key.userId,
    name: key.user.name,
    email: key.user.email,
    isAdministrator: false,
    hidingReferences: key.department.hidesReferences ? [key.departmentId] : [],
    roles: rolesOf([key]),
    apiKey: { id: key.id, name: key.name },
  };
}
