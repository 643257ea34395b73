import { InputError } from '@clinic-blueprint/solver/clinic';
import { say } from './messages.ts';

/** On zxcvbn's scale, 3 means that finding it takes at least 10^8 guesses. */
const LEAST_SCORE = 3;

/** Its search slows down with length, and nobody guesses this far. */
const CHARACTERS_JUDGED = 40;

/** Refuses a leaked password, a pattern, the owner's own name, and simple variations of those. */
export async function refuseCommonPassword(
  field: string,
  password: string,
  { name, email }: { name: string; email: string },
): Promise<void> {
  // Its lists take a moment to load, and few processes ever need them.
  const { judge } = await import('./password-judge.ts');
  const own = [name, name.replaceAll(' ', ''), email, ...`${name} ${email}`.split(/[\s@.]+/)];
  const judged = password.slice(0, CHARACTERS_JUDGED);
  // zxcvbn gives "Welkom2027!!" a pass for its several parts.
  const { sequence } = judge.check(judged.replace(/^\P{L}+|\P{L}+$/gu, ''), own);
  const isOneWord = sequence.length === 1 && sequence[0]?.pattern === 'dictionary';
  if (isOneWord || judge.check(judged, own).score < LEAST_SCORE)
    throw InputError.at([field], say('commonPassword'));
}
