import { z } from 'zod';
import { InputError, suggest } from './input-error.ts';
import { LIMITS } from './limits.ts';

/** Zod building blocks whose messages read well beside a form field and after a path in a file. */

const expected = (what: string) => ({
  error: ({ input }: { input: unknown }) =>
    input === undefined ? `is missing: give ${what}` : `must be ${what}`,
});

export const wholeNumber = (min: number, max: number) =>
  z
    .int(expected(`a whole number from ${min} to ${max}`))
    .min(min, `must be at least ${min}`)
    .max(max, `must be at most ${max}`);

export const numberUpTo = (max: number) =>
  z
    .number(expected(`a number from 0 to ${max}`))
    .min(0, 'must not be negative')
    .max(max, `must be at most ${max}`);

export const name = z
  .string(expected('a name'))
  .trim()
  .normalize('NFC')
  .min(1, 'must not be empty')
  .max(LIMITS.nameLength, `must be at most ${LIMITS.nameLength} characters`)
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'must not hold line breaks or control characters')
  .refine((text) => text !== '__proto__', 'is a reserved word: choose another name');

/** A list whose length is checked before its entries are, so that an oversized one is refused at once. */
export const list = <Entry extends z.ZodType>(entry: Entry, min: number, max: number) =>
  z
    .array(z.unknown(), expected('a list'))
    .min(min, `must have at least ${min} ${min === 1 ? 'entry' : 'entries'}`)
    .max(max, `must have at most ${max} entries`)
    .pipe(z.array(entry) as z.ZodType<z.output<Entry>[], unknown[]>);

/** One count for every slot, or a count per slot. */
export const countsPerSlot = (max: number) =>
  z.union(
    [wholeNumber(0, max), z.array(wholeNumber(0, max))],
    expected(`a whole number from 0 to ${max}, or a list of them with one per slot`),
  );

/** An object that refuses unknown keys and suggests the nearest known one. */
export const strictObject = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys
            .slice(0, 5)
            .map((key) => `unknown key "${key.slice(0, 60)}": ${suggest(key, Object.keys(shape))}`)
            .join('; ')
        : expected('an object').error(issue),
  });

/** Parses with a Zod schema, and throws an {@link InputError} in place of Zod's own. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => ({
      path: path.map((key) => (typeof key === 'number' ? key : String(key))),
      message,
    })),
  );
}
