import { Prisma } from '@clinic-blueprint/db';
import { getIP } from 'better-auth/api';
import { CLIENT_ADDRESS } from '../caller/address.ts';
import type { Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { hashToken } from '../runtime/tokens.ts';
import { SignInRefusal } from './refusal.ts';

export const WINDOW_MINUTES = 15;

/**
 * Failures allowed per window. One computer runs out long before the account does, so it cannot lock the
 * owner out; an address gets many, since a whole hospital may share one.
 */
const MAX_FAILURES = { accountFromAddress: 10, account: 30, address: 100 };

/** Hashed, because people type their password in the address field. */
const accountKey = (email: string) => `account ${hashToken(email)}`;

/**
 * Runs a check of a password, which throws when it is wrong, unless too many have failed. The attempt is
 * counted first and refunded on success, so that guesses sent all at once are limited too.
 */
export async function throttled<Result>(
  { db }: Services,
  request: Request,
  email: string,
  check: () => Promise<Result>,
): Promise<Result> {
  // This counts an IPv6 network as one address.
  const address = `address ${getIP(request, { advanced: { ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS] } } })}`;
  const account = accountKey(email);
  const both = `${account} ${address}`;

  await forget(db, Prisma.sql`"expiresAt" <= now()`);
  await db.$transaction(async (tx) => {
    await count(tx, both, MAX_FAILURES.accountFromAddress);
    await count(tx, account, MAX_FAILURES.account);
    await count(tx, address, MAX_FAILURES.address);
  });
  const result = await check();
  await db.signInCounter.deleteMany({ where: { key: both } });
  for (const key of [account, address]) {
    await db.signInCounter.updateMany({
      where: { key, attempts: { gt: 0 } },
      data: { attempts: { decrement: 1 } },
    });
  }
  return result;
}

async function count(tx: Transaction, key: string, most: number): Promise<void> {
  const [counter] = await tx.$queryRaw<[{ attempts: number; secondsLeft: number }]>`
    INSERT INTO "SignInCounter" AS counter (key, attempts, "expiresAt")
    VALUES (${key}, 1, now() + make_interval(mins => ${WINDOW_MINUTES}))
    ON CONFLICT (key) DO UPDATE SET attempts = counter.attempts + 1
    RETURNING attempts, greatest(1, ceil(extract(epoch FROM "expiresAt" - now())))::int AS "secondsLeft"`;
  if (counter.attempts > most) throw new SignInRefusal('throttled', counter.secondsLeft);
}

/** A code from an app is valid for a minute and a half. Someone who saw it typed must not get in with it. */
export async function spendCode(db: Transaction, email: string, code: string): Promise<void> {
  const { count } = await db.signInCounter.createMany({
    data: {
      key: `code ${hashToken(`${email} ${code}`)}`,
      attempts: 1,
      expiresAt: new Date(Date.now() + 120_000),
    },
    skipDuplicates: true,
  });
  if (count === 0) throw new SignInRefusal('wrongCode');
}

/** Lifts the limit on an account, once its owner has chosen a new password. */
export function forgetAttempts(tx: Transaction, email: string): Promise<void> {
  return forget(tx, Prisma.sql`starts_with(key, ${accountKey(email)})`);
}

/** Skips the counters that a sign-in holds, since waiting for them in another order could deadlock. */
async function forget(db: Transaction, condition: Prisma.Sql): Promise<void> {
  await db.$executeRaw`
    DELETE FROM "SignInCounter"
    WHERE key IN (SELECT key FROM "SignInCounter" WHERE ${condition} FOR UPDATE SKIP LOCKED)`;
}
