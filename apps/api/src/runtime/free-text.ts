import { z } from 'zod';

export const MAX_TEXT_LENGTH = 2000;

/** A note, a reason or a comment. Postgres cannot store NUL or half a surrogate pair. */
export const freeText = z
  .string()
  .trim()
  .max(MAX_TEXT_LENGTH, `must be at most ${MAX_TEXT_LENGTH} characters`)
  .refine((text) => !text.includes('\0') && text.isWellFormed(), 'holds a character that cannot be stored');

export const requiredText = freeText.refine((text) => text !== '', 'must not be empty');
