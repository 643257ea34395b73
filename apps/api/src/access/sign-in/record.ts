// Sign-ins, failures and sign-outs, in the access log.
import type { User } from '@clinic-blueprint/db';
import { recordAccess } from '../../audit/access-log.ts';
import type { AccessDetail } from '../../audit/messages.ts';
import { addressOf } from '../../caller/address.ts';
import type { Services } from '../../runtime/services.ts';

export const aboutPerson = (user: Pick<User, 'id' | 'name' | 'email'>) => ({
  userId: user.id,
  userName: user.name,
  email: user.email,
});

export async function recordSignIn(
  services: Services,
  headers: Headers,
  userId: string,
  how: AccessDetail,
): Promise<void> {
  const { db, log } = services;
  const user = await db.user.update({ where: { id: userId }, data: { lastSignInAt: new Date() } });
  await db.accessLink.deleteMany({ where: { userId, purpose: 'INVITATION' } });
  await recordAccess(services, {
    kind: 'SIGN_IN',
    detail: how,
    ...aboutPerson(user),
    address: addressOf(headers),
  });
  log.info({ userId }, 'signed in');
}

/** No limit on attempts holds these back, so a repeat within a minute is left out, lest it fill the disk. */
const UNLIMITED: readonly AccessDetail[] = ['throttled', 'deadLink', 'providerOnly', 'providerFailed'];

/** An address that somebody typed is kept only if it is an account's: people type their password there. */
export async function recordRefusal(
  services: Services,
  headers: Headers,
  why: AccessDetail,
  { typed, vouched }: { typed?: string; vouched?: string } = {},
): Promise<void> {
  const { db, log } = services;
  const email = typed ?? vouched;
  const user = email && (await db.user.findUnique({ where: { email } }));
  const entry = {
    kind: 'SIGN_IN_FAILED' as const,
    detail: why,
    address: addressOf(headers),
    ...(user ? aboutPerson(user) : { userId: null, email: vouched ?? null }),
  };
  log[why === 'throttled' ? 'warn' : 'info']({ why }, 'sign-in refused');
  const createdAt = { gt: new Date(Date.now() - 60_000) };
  if (UNLIMITED.includes(why) && (await db.accessEvent.count({ where: { ...entry, createdAt } }))) return;
  await recordAccess(services, entry);
}
