import { fields } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { sayText } from './messages.ts';

const MAX_TEXT_LENGTH = 2000;

/** A note, a reason or a comment. Postgres cannot store NUL or half a surrogate pair. */
export const freeText = z
  .string()
  .trim()
  .max(
    MAX_TEXT_LENGTH,
    fields.saying(() => sayText('tooLong', { max: MAX_TEXT_LENGTH })),
  )
  .refine(
    (text) => !text.includes('\0') && text.isWellFormed(),
    fields.saying(() => sayText('unstorable')),
  );

export const requiredText = freeText.refine(
  (text) => text !== '',
  fields.saying(() => sayText('empty')),
);
