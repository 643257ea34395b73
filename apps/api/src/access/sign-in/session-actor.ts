import type { Role } from '@clinic-blueprint/db';
import { type Actor, rolesOf } from '../../caller/actor.ts';
import type { Services } from '../../runtime/services.ts';

type Row = Omit<Actor, 'roles'> & { memberships: { departmentId: string; role: Role }[] };

/**
 * The person behind a session token, if the session is live and they are `admitted`. Every request and
 * every event of a subscription asks this, so it is one statement, where better-auth and Prisma take four.
 */
export async function actorOfSession({ db, settings }: Services, token: string): Promise<Actor | null> {
  const [row] = await db.$queryRaw<Row[]>`
    SELECT u.id AS "userId", u.name, u.email, u."isAdministrator",
      (SELECT coalesce(json_agg(m ORDER BY m.role), '[]') FROM "Membership" m WHERE m."userId" = u.id) AS memberships,
      ARRAY(SELECT id FROM "Department" WHERE "hidesReferences") AS "hidingReferences",
      NOT (s."viaProvider" OR u."twoFactorEnabled" OR u."isDemo")
        AND EXISTS (SELECT FROM "SignInPolicy" WHERE "requireSecondFactor") AS "needsSecondFactor"
    FROM "Session" s JOIN "User" u ON u.id = s."userId"
    WHERE s.token = ${token} AND s."expiresAt" > now()
      AND u."deactivatedAt" IS NULL AND (${settings.demo} OR NOT u."isDemo")
      AND (s."viaProvider" OR u."isDemo" OR NOT ${settings.oidc?.only ?? false})`;
  if (!row) return null;
  const { memberships, ...person } = row;
  if (person.needsSecondFactor) return { ...person, isAdministrator: false, roles: new Map() };
  return { ...person, roles: rolesOf(memberships) };
}
