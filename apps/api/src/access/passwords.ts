import { hashPassword, verifyPassword } from 'better-auth/crypto';
import { ConflictError } from '../errors/errors.ts';
import { lockRow, type Transaction } from '../runtime/database.ts';
import { say } from './messages.ts';

export { hashPassword };

const PROVIDER_ID = 'credential';

/** The row in which better-auth looks for a person's password. */
const credential = (userId: string) => ({ providerId: PROVIDER_ID, accountId: userId });

/** Stores a hash from `hashPassword`, and ends the sessions and links that the old password stood for. */
export async function storePassword(tx: Transaction, userId: string, hash: string): Promise<void> {
  await signOutEverywhere(tx, userId);
  await tx.account.upsert({
    where: { providerId_accountId: credential(userId) },
    create: { ...credential(userId), userId, password: hash },
    update: { password: hash },
  });
}

export async function signOutEverywhere(tx: Transaction, userId: string): Promise<void> {
  await lockRow(tx, 'User', userId);
  await tx.session.deleteMany({ where: { userId } });
  await tx.accessLink.deleteMany({ where: { userId } });
}

/** Tells whether the person had an authenticator app. */
export async function removeSecondFactor(tx: Transaction, userId: string): Promise<boolean> {
  await tx.twoFactor.deleteMany({ where: { userId } });
  const { count } = await tx.user.updateMany({
    where: { id: userId, twoFactorEnabled: true },
    data: { twoFactorEnabled: false },
  });
  return count > 0;
}

export async function hasPassword(db: Transaction, userId: string): Promise<boolean> {
  return (await db.account.count({ where: credential(userId) })) > 0;
}

interface StoredPassword {
  userId: string;
  password: string | null;
}

export function findPassword(db: Transaction, email: string): Promise<StoredPassword | null> {
  return db.account.findFirst({ where: { providerId: PROVIDER_ID, user: { email } } });
}

export async function matches(stored: StoredPassword | null, password: string): Promise<boolean> {
  return stored?.password ? verifyPassword({ hash: stored.password, password }) : false;
}

/**
 * Checking a password takes a while. This keeps what it allowed from outliving a reset in that time, and
 * gives the id of its owner.
 */
export async function assertUnchanged(tx: Transaction, stored: StoredPassword | null): Promise<string> {
  if (stored) {
    await lockRow(tx, 'User', stored.userId);
    if (await tx.account.count({ where: { ...credential(stored.userId), password: stored.password } }))
      return stored.userId;
  }
  throw new ConflictError(say('passwordChanged'));
}
