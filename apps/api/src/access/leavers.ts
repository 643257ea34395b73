// The provider names a person's groups only when they sign in there, which a leaver never does again.
import type { Prisma } from '@clinic-blueprint/db';
import type { Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { hoursFromNow } from '../runtime/tokens.ts';

export const PROVIDER_ID = 'hospital';

export async function noteGroupsConfirmed(tx: Transaction, userId: string): Promise<void> {
  await tx.account.updateMany({
    where: { userId, providerId: PROVIDER_ID },
    data: { updatedAt: new Date() },
  });
}

/** Whether a person has roles from groups, in one department or any, that the provider confirmed too long ago. */
export async function hasStaleGroups(
  { db, settings: { oidc } }: Services,
  person: Prisma.UserWhereInput,
  departmentId?: string,
): Promise<boolean> {
  if (!oidc) return false;
  const atProvider = { providerId: PROVIDER_ID };
  const where = {
    ...person,
    memberships: { some: { departmentId, department: { groupRoles: { some: {} } } } },
    accounts: {
      some: atProvider,
      none: { ...atProvider, updatedAt: { gt: hoursFromNow(-24 * oidc.groupsMaxDays) } },
    },
  };
  return (await db.user.count({ where })) > 0;
}
