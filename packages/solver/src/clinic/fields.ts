import * as z from 'zod';
import { isMessage, type Message } from '../messages/index.ts';
import { sayField as say } from './field-messages.ts';
import { InputError, suggestion } from './input-error.ts';
import { LIMITS } from './limits.ts';

/** Zod building blocks whose messages read well beside a form field and after a path in a file. */

type RawIssue = { input?: unknown; code?: string; keys?: string[] };

/** Zod's option for an error with a code. Zod keeps the text, and `parseInput` finds the rest on the issue. */
export const saying = (message: (issue: RawIssue) => Message) => ({
  error: (issue: RawIssue) => Object.assign(issue, { said: message(issue) }).said.message,
});

const expectation = (what: Message, { input }: RawIssue) =>
  say(input === undefined ? 'missing' : 'mustBe', { what });
const expected = (...what: Parameters<typeof say>) => saying((issue) => expectation(say(...what), issue));
const mustBe = (what: Parameters<typeof say>[0]) => saying(() => say('mustBe', { what: say(what) }));
const fault = (...message: Parameters<typeof say>) => saying(() => say(...message));

/** Names `max` in its messages, but leaves it to the caller to refuse more. */
export const wholeNumberFrom = (min: number, max: number) =>
  z.int(expected('wholeNumber', { min, max })).min(min, fault('atLeast', { min }));

export const wholeNumber = (min: number, max: number) =>
  wholeNumberFrom(min, max).max(max, fault('atMost', { max }));

export const numberUpTo = (max: number) =>
  z.number(expected('number', { max })).min(0, fault('negative')).max(max, fault('atMost', { max }));

export const positiveUpTo = (max: number) => numberUpTo(max).positive(fault('aboveZero'));

export const yesOrNo = z.boolean(expected('yesOrNo'));

export const yesOrNoText = z.stringbool(mustBe('yesOrNo'));

export const oneOf = <const Choices extends readonly string[]>(choices: Choices) =>
  z.enum(choices, fault('oneOf', { choices: choices.join(', ') }));

export const clockTime = z.string(mustBe('clockTime')).regex(/^([01]?\d|2[0-3]):[0-5]\d$/);

/** A stretch of work such as `13:00-17:00`. It may end at 24:00. */
export const hours = z
  .string(mustBe('hours'))
  .overwrite((text) => text.replace(/\s*[-–—]\s*/, '-').trim())
  .regex(/^([01]?\d|2[0-3]):[0-5]\d-(([01]?\d|2[0-3]):[0-5]\d|24:00)$/);

export const date = z.iso.date(mustBe('date'));

/** A date that calendars and booking systems can hold. */
export const exportDate = date.refine((text) => text >= '1970' && text < '3000', {
  ...mustBe('date'),
  when: ({ issues }) => issues.length === 0,
});

function isTimeZone(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const timeZone = z.string(mustBe('timeZone')).refine(isTimeZone, mustBe('timeZone'));

/** One line of text. */
export const line = (max: number) =>
  z
    .string(expected('name'))
    .trim()
    .normalize('NFC')
    .min(1, fault('empty'))
    .max(max, fault('tooLong', { max }))
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), fault('controlCharacters'))
    .refine((text) => text !== '__proto__', fault('reserved'));

export const name = line(LIMITS.nameLength);

/** A list whose length is checked before its entries are, so that an oversized one is refused at once. */
export const list = <Entry extends z.ZodType>(entry: Entry, min: number, max: number) =>
  z
    .array(z.unknown(), expected('list'))
    .min(min, fault('tooFewEntries', { min }))
    .max(max, fault('tooManyEntries', { max }))
    .pipe(z.array(entry) as z.ZodType<z.output<Entry>[], unknown[]>);

/** One count for every slot, or a count per slot. */
export const countsPerSlot = (max: number) =>
  z.union([wholeNumber(0, max), z.array(wholeNumber(0, max))], expected('counts', { max }));

/** An object that refuses unknown keys and suggests the nearest known one. */
export const strictObject = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(
    shape,
    saying((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue
            .keys!.slice(0, 5)
            .map((key) =>
              say('unknownKey', { key: key.slice(0, 60), hint: suggestion(key, Object.keys(shape)) }),
            )
            .reduce((first, second) => say('both', { first, second }))
        : expectation(say('object'), issue),
    ),
  );

/** Adds an issue with a code from inside a Zod refinement. */
export function addIssue(context: z.RefinementCtx, path: PropertyKey[], said: Message): void {
  context.addIssue({ code: 'custom', path, message: said.message, said });
}

/** Parses with a Zod schema, and throws an {@link InputError} in place of Zod's own. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map((issue) => ({
      path: issue.path.map((key) => (typeof key === 'number' ? key : String(key))),
      ...('said' in issue && isMessage(issue.said) ? issue.said : { message: issue.message }),
    })),
  );
}
