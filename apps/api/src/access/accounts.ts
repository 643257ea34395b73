import type { User } from '@clinic-blueprint/db';
import { fields, InputError } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import type { Caller } from '../caller/caller.ts';
import { authorizeAdministrator } from '../caller/permissions.ts';
import { isUniqueViolation, type Transaction } from '../runtime/database.ts';
import type { Settings } from '../runtime/settings.ts';
import { email } from './input.ts';
import { say } from './messages.ts';

export const person = z.object({ name: fields.name, email, isAdministrator: z.boolean().default(false) });

/** A Prisma filter for the people who may use this server now. */
export function admitted({ demo }: Pick<Settings, 'demo'>) {
  return { deactivatedAt: null, ...(!demo && { isDemo: false }) };
}

export async function insertUser(tx: Transaction, data: z.output<typeof person>): Promise<User> {
  try {
    // Whoever makes an account vouches for its address, which lets the hospital's provider sign in to it.
    return await tx.user.create({ data: { ...data, emailVerified: true } });
  } catch (error) {
    throw isUniqueViolation(error) ? InputError.at(['email'], say('hasAccount')) : error;
  }
}

/** Makes changes to who administers wait for each other, so that two at once cannot leave nobody. */
export async function lockAdministration(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('clinic-blueprint administration'))`;
}

/** Runs an administrator's change, one at a time, and only if they still are one when its turn comes. */
export function administer<Result>(
  caller: Caller,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const { db, actor, settings } = caller;
  authorizeAdministrator(actor);
  return db.$transaction(async (tx) => {
    await lockAdministration(tx);
    const now = await tx.user.findUnique({ where: { id: actor.userId, ...admitted(settings) } });
    authorizeAdministrator({ ...actor, isAdministrator: now?.isAdministrator ?? false });
    return change(tx);
  });
}

export const describePerson = ({ name, email }: Pick<User, 'name' | 'email'>) => `${name} (${email})`;
