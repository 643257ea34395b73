import type { User } from '@clinic-blueprint/db';
import { fields, InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { isUniqueViolation, type Transaction } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import type { Settings } from '../settings.ts';
import { email, newPassword } from './input.ts';
import { hashPassword, storePassword } from './passwords.ts';

export const person = z.object({ name: fields.name, email, isAdministrator: z.boolean().default(false) });

const newAccount = person.extend({ password: newPassword.optional() });

/** A Prisma filter for the people who may use this server now. */
export function admitted({ demo }: Pick<Settings, 'demo'>) {
  return { deactivatedAt: null, ...(!demo && { isDemo: false }) };
}

export async function insertUser(tx: Transaction, data: z.output<typeof person>): Promise<User> {
  try {
    // Whoever makes an account vouches for its address, which lets the hospital's provider sign in to it.
    return await tx.user.create({ data: { ...data, emailVerified: true } });
  } catch (error) {
    throw isUniqueViolation(error) ? InputError.at(['email'], 'already has an account') : error;
  }
}

/** Makes an account without an invitation, for code that fills a database. No request reaches this. */
export async function createAccount(
  { db }: Pick<Services, 'db'>,
  input: z.input<typeof newAccount>,
): Promise<User> {
  const { password, ...data } = parseInput(newAccount, input);
  const hash = password && (await hashPassword(password));
  return db.$transaction(async (tx) => {
    const user = await insertUser(tx, data);
    if (hash) await storePassword(tx, user.id, hash);
    return user;
  });
}

/** Makes changes to who administers wait for each other, so that two at once cannot leave nobody. */
export async function lockAdministration(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('clinic-blueprint administration'))`;
}
