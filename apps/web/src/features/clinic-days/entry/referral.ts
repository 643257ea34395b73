import { completions } from '@clinic-blueprint/files/names';
import type { Day } from '../day.ts';

type Names = Pick<Day, 'referrals' | 'definition'>;

/** The one name that the text stands for, or else the text. */
function complete(typed: string, names: string[]): string {
  const [only, ...others] = completions(typed, names);
  return only && others.length === 0 && typed.trim() !== '' ? only : typed.trim();
}

/** Those who see no specialist come under the clinic's own name for that, or else the last of the referrals. */
const nobody = ({ referrals, definition }: Names) =>
  definition.pathways?.find(({ disciplines }) => disciplines.length === 0)?.name ?? referrals.at(-1);

/**
 * Completes first letters: `u` to a discipline or a pathway, `u+r` to two disciplines, and `-` to no
 * specialist. A discipline goes before a pathway that begins alike.
 */
export function completeReferral(typed: string, day: Names): string {
  if (typed.trim() === '-') return nobody(day) ?? typed;
  if (day.referrals.includes(typed.trim())) return typed.trim();
  const disciplines = day.definition.disciplines.map(({ name }) => name);
  const parts = typed.split('+').map((part) => complete(part, disciplines));
  return parts.length > 1 || disciplines.includes(parts.join())
    ? parts.join(' + ')
    : complete(typed, day.referrals);
}

/** The referrals that what has been typed so far may lead to. */
export function matchingReferrals(typed: string, day: Names): string[] {
  const completed = completeReferral(typed, day);
  return day.referrals.includes(completed)
    ? [completed]
    : completed.split('+').flatMap((part) => completions(part, day.referrals));
}
