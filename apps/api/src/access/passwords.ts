import { hashPassword, verifyPassword } from 'better-auth/crypto';
import type { Transaction } from '../runtime/database.ts';

export { hashPassword };

/** The row in which better-auth looks for a person's password. */
const credential = (userId: string) => ({ providerId: 'credential', accountId: userId });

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
  await tx.session.deleteMany({ where: { userId } });
  await tx.accessLink.deleteMany({ where: { userId } });
}

export async function hasPassword(db: Transaction, userId: string): Promise<boolean> {
  return (await db.account.count({ where: credential(userId) })) > 0;
}

export async function isPasswordOf(db: Transaction, userId: string, password: string): Promise<boolean> {
  const account = await db.account.findFirst({ where: credential(userId) });
  return account?.password ? verifyPassword({ hash: account.password, password }) : false;
}
