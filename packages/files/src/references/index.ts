/** The one rule for a patient's reference, for every way in. Browsers can import this. */
import { LIMITS } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { RE2JS } from 're2js';
import { tidy } from '../text/names.ts';
import { say } from './messages.ts';
import { personalDetail } from './personal.ts';

const PATTERN_LENGTH = 200;

export interface CheckedReference {
  /** Without invisible characters. This is what is stored. */
  reference: string;
  /** Why it must be refused. */
  fault: Message | null;
  /** Why a person should look at it again. */
  doubt: Message | null;
}

const clean = (text: string) => tidy(text.replace(/[\p{Cf}\p{DI}\u2800]/gu, '').normalize('NFKC'));

/** Equal for two spellings of one patient's reference. */
export function referenceKey(text: string): string {
  return /^[\dA-Z]*$/.test(text)
    ? text
    : clean(text)
        .replace(/\p{Pd}/gu, '-')
        .toUpperCase();
}

/** As Excel shows a long number: `1.23E+11`. */
export const isRounded = (text: string): boolean => /^\d([.,]\d+)?e\+\d+$/i.test(text);

let compiled: RE2JS | undefined;

/** RE2 takes linear time, so no pattern can stall the server. */
function compile(pattern: string): RE2JS {
  if (compiled?.pattern() !== pattern) compiled = RE2JS.compile(pattern, RE2JS.CASE_INSENSITIVE);
  return compiled;
}

/** Why a text cannot be the pattern of the hospital's patient numbers. */
export function patternFault(pattern: string): Message | null {
  if (pattern.length > PATTERN_LENGTH) return say('longPattern', { limit: PATTERN_LENGTH });
  try {
    compile(pattern);
    return null;
  } catch {
    return say('badPattern', { example: String.raw`\d{7}` });
  }
}

/**
 * With the hospital's `pattern`, a regular expression, the whole reference must match it. Without one, what
 * plainly is a name or a date of birth is refused.
 */
export function checkReference(text: string, pattern?: string | null): CheckedReference {
  const reference = clean(text);
  const refused = (fault: Message) => ({ reference, fault, doubt: null });
  if (reference === '') return refused(say('empty'));
  if (reference.length > LIMITS.nameLength) return refused(say('tooLong', { limit: LIMITS.nameLength }));
  if (isRounded(reference)) return refused(say('rounded'));
  if (pattern && !compile(pattern).matches(reference)) return refused(say('pattern'));
  const detail = pattern ? undefined : personalDetail(reference);
  if (detail === 'name' || detail === 'birthDate') return refused(say(detail));
  return { reference, fault: null, doubt: detail ? say(detail) : null };
}
