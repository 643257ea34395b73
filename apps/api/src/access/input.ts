import { fields } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { say } from './messages.ts';

const EMAIL_LENGTH = 254;
const PASSWORD_LENGTH = { least: 12, most: 128 };

export const fault = (...message: Parameters<typeof say>) => fields.saying(() => say(...message));

export const email = z
  .string(fault('emailMissing'))
  .trim()
  .toLowerCase()
  .max(EMAIL_LENGTH, { ...fault('tooLong', { max: EMAIL_LENGTH }), abort: true })
  .pipe(z.email(fault('notAnEmail')));

/** A password that is being tried. */
export const password = z
  .string(fault('passwordMissing'))
  .max(PASSWORD_LENGTH.most, fault('tooLong', { max: PASSWORD_LENGTH.most }));

/** A password that is being chosen. */
export const newPassword = password.min(
  PASSWORD_LENGTH.least,
  fault('tooShort', { min: PASSWORD_LENGTH.least }),
);

/** From an authenticator app, which may show it in groups, or a recovery code. */
export const code = z.string(fault('codeMissing')).transform((text) => text.replace(/\s/g, ''));
