import type { User } from '@clinic-blueprint/db';
import { fields, InputError } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { isUniqueViolation, type Transaction } from '../runtime/database.ts';
import type { Settings } from '../runtime/settings.ts';
import { email } from './input.ts';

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
    throw isUniqueViolation(error) ? InputError.at(['email'], 'already has an account') : error;
  }
}

/** Makes changes to who administers wait for each other, so that two at once cannot leave nobody. */
export async function lockAdministration(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('clinic-blueprint administration'))`;
}
