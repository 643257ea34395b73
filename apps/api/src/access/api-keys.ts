import type { ApiKey, Prisma, Role } from '@clinic-blueprint/db';
import { fields, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import { type Actor, rolesOf } from '../caller/actor.ts';
import type { Caller } from '../caller/caller.ts';
import { sayRoles } from '../caller/messages.ts';
import { authorize, authorizePerson, can, covers, ownDepartments } from '../caller/permissions.ts';
import { ConflictError, ForbiddenError, NotFoundError } from '../errors/errors.ts';
import { lockRow, type Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import type { Settings } from '../runtime/settings.ts';
import { hashToken, hoursFromNow, newToken } from '../runtime/tokens.ts';
import { admitted } from './accounts.ts';
import { hasStaleGroups } from './leavers.ts';
import { say, sayEvent } from './messages.ts';

const MARK = 'cbk_';
const MAX_KEYS_PER_PERSON = 20;
const LAST_USED_PRECISION_MS = 60_000;

const newKey = (maxDays = 3650) =>
  z.object({ name: fields.name, expiresInDays: fields.wholeNumber(1, maxDays).nullish() });

const DAY_MS = 24 * 3_600_000;

/** When a key stops working. The longest life also holds for keys that were made before it was set. */
export function endOfKey({ apiKeyMaxDays }: Settings, { createdAt, expiresAt }: ApiKey): Date | null {
  if (apiKeyMaxDays === undefined) return expiresAt;
  const latest = new Date(createdAt.getTime() + apiKeyMaxDays * DAY_MS);
  return expiresAt && expiresAt < latest ? expiresAt : latest;
}

/** A Prisma filter for the keys that are neither revoked nor expired. */
const working = ({ apiKeyMaxDays }: Settings) => ({
  revokedAt: null,
  ...(apiKeyMaxDays && { createdAt: { gt: hoursFromNow(-24 * apiKeyMaxDays) } }),
  OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
});

/** A Prisma filter for the actor's own keys or, for its managers, those of a department. */
export function visibleKeys(
  { actor, settings }: Caller,
  departmentId: string | undefined,
): Prisma.ApiKeyWhereInput {
  if (departmentId !== undefined) authorize(actor, 'manage', departmentId);
  authorizePerson(actor);
  return {
    ...(departmentId === undefined ? { userId: actor.userId, ...ownDepartments(actor) } : { departmentId }),
    ...working(settings),
  };
}

export function createApiKey(
  { db, actor, settings }: Caller,
  { departmentId, role, ...input }: z.input<ReturnType<typeof newKey>> & { departmentId: string; role: Role },
): Promise<{ apiKey: ApiKey; token: string }> {
  authorize(actor, 'read', departmentId);
  authorizePerson(actor);
  if (!covers(actor.roles.get(departmentId) ?? [], role)) {
    throw new ForbiddenError(say('keyRole'));
  }
  const { name, expiresInDays } = parseInput(newKey(settings.apiKeyMaxDays), input);
  const days = expiresInDays ?? settings.apiKeyMaxDays;
  const { userId } = actor;
  const token = MARK + newToken();
  return db.$transaction(async (tx) => {
    await lockRow(tx, 'User', userId);
    if ((await tx.apiKey.count({ where: { userId, ...working(settings) } })) >= MAX_KEYS_PER_PERSON) {
      throw new ConflictError(say('tooManyKeys', { max: MAX_KEYS_PER_PERSON }));
    }
    const apiKey = await tx.apiKey.create({
      data: {
        name,
        userId,
        departmentId,
        role,
        tokenHash: hashToken(token),
        prefix: token.slice(0, MARK.length + 6),
        expiresAt: days ? hoursFromNow(24 * days) : null,
      },
    });
    await recordAudit(tx, actor, {
      departmentId,
      action: 'api-key.created',
      summary: sayEvent('keyCreated', { name, role: sayRoles([role]) }),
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
      throw new ForbiddenError(say('notYourKey'));
    }
    const [revoked] = await revokeKeys(tx, actor, { id });
    return revoked ?? key;
  });
}

export async function revokeKeys(
  tx: Transaction,
  actor: Pick<Actor, 'userId' | 'name'>,
  where: Prisma.ApiKeyWhereInput,
) {
  const keys = await tx.apiKey.updateManyAndReturn({
    where: { ...where, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  for (const { departmentId, name } of keys) {
    await recordAudit(tx, actor, {
      departmentId,
      action: 'api-key.revoked',
      summary: sayEvent('keyRevoked', { name }),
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
export async function actorOfKey(services: Services, token: string): Promise<Actor | null> {
  const { db, settings, log } = services;
  const key = await db.apiKey.findUnique({
    where: { tokenHash: hashToken(token), user: admitted(settings), ...working(settings) },
    include: { user: { include: { memberships: true } }, department: true },
  });
  if (!key || !covers(rolesOf(key.user.memberships).get(key.departmentId) ?? [], key.role)) return null;
  if (await hasStaleGroups(services, { id: key.userId }, key.departmentId)) {
    const about = { userId: key.userId, key: key.prefix };
    log.warn(about, 'API key paused until its owner signs in through the provider: see OIDC_GROUPS_MAX_DAYS');
    return null;
  }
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
