import { z } from 'zod';

const PASSWORD_LENGTH = { least: 12, most: 128 };

export const email = z
  .string('is missing: give an email address')
  .trim()
  .toLowerCase()
  .max(254, { error: 'must be at most 254 characters', abort: true })
  .pipe(z.email('must be an email address, such as name@hospital.example'));

/** A password that is being tried. */
export const password = z
  .string('is missing: give a password')
  .max(PASSWORD_LENGTH.most, `must be at most ${PASSWORD_LENGTH.most} characters`);

/** A password that is being chosen. */
export const newPassword = password.min(
  PASSWORD_LENGTH.least,
  `must be at least ${PASSWORD_LENGTH.least} characters`,
);
