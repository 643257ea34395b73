import { sum } from './counts.ts';
import { type InputIssue, suggest } from './input-error.ts';
import { PROBABILITY_TOLERANCE } from './limits.ts';
import { ruleConflicts } from './rules.ts';
import type { Clinic } from './schema.ts';

type Path = InputIssue['path'];

/** Faults that span several fields of a clinic whose fields are each valid. */
export function consistencyIssues(clinic: Clinic): InputIssue[] {
  const lengths = [...wrongLengths(clinic)];
  return [
    ...lengths,
    ...repeats(clinic.disciplines, 'disciplines', 'name'),
    ...repeats(clinic.tumourTypes ?? [], 'tumourTypes', 'name'),
    ...repeats(clinic.demand ?? [], 'demand', 'patients'),
    ...(clinic.tumourTypes ? referralIssues(clinic) : shareIssues(clinic)),
    ...(clinic.demand
      ? sumIssue(
          ['demand'],
          'probabilities',
          clinic.demand.map((d) => d.probability),
        )
      : []),
    ...((clinic.slots + 1) * clinic.slotMinutes > 24 * 60
      ? [{ path: ['slots'], message: 'the clinic day would last longer than 24 hours' }]
      : []),
    ...(lengths.length === 0 ? ruleConflicts(clinic) : []),
  ];
}

function* wrongLengths({ slots, nursePractitioners, disciplines }: Clinic): Iterable<InputIssue> {
  if (Array.isArray(nursePractitioners) && nursePractitioners.length !== slots) {
    yield {
      path: ['nursePractitioners'],
      message: `has ${nursePractitioners.length} counts, but NPs work ${slots} slots`,
    };
  }
  for (const [s, discipline] of disciplines.entries()) {
    for (const key of ['clinicians', 'fixedRegular', 'fixedHeld'] as const) {
      const counts = discipline[key];
      if (Array.isArray(counts) && counts.length !== slots + 1) {
        yield {
          path: ['disciplines', s, key],
          message: `has ${counts.length} counts, but clinicians work ${slots + 1} slots, one more than NPs`,
        };
      }
    }
  }
}

function* repeats<Entry>(entries: Entry[], list: string, key: keyof Entry & string): Iterable<InputIssue> {
  const seen = new Set<string>();
  for (const [i, entry] of entries.entries()) {
    const value = String(entry[key]).toLowerCase();
    if (seen.has(value)) yield { path: [list, i, key], message: `"${entry[key]}" is listed twice` };
    seen.add(value);
  }
}

function* sumIssue(path: Path, what: string, values: number[]): Iterable<InputIssue> {
  const total = Number(sum(values).toFixed(6));
  if (total < 1 - PROBABILITY_TOLERANCE || total > 1 + PROBABILITY_TOLERANCE) {
    yield { path, message: `the ${what} sum to ${total}, but must sum to 1` };
  }
}

function* shareIssues({ disciplines }: Clinic): Iterable<InputIssue> {
  const shares: number[] = [];
  for (const [s, { share }] of disciplines.entries()) {
    if (share !== undefined) shares.push(share);
    else
      yield { path: ['disciplines', s, 'share'], message: 'is missing: give a share, or give tumourTypes' };
  }
  if (shares.length === disciplines.length) yield* sumIssue(['disciplines'], 'shares', shares);
}

function* referralIssues({ disciplines, tumourTypes = [] }: Clinic): Iterable<InputIssue> {
  const names = disciplines.map(({ name }) => name);
  for (const [s, { share }] of disciplines.entries()) {
    if (share !== undefined) {
      yield { path: ['disciplines', s, 'share'], message: 'follows from tumourTypes: give one or the other' };
    }
  }
  yield* sumIssue(
    ['tumourTypes'],
    'shares',
    tumourTypes.map(({ share }) => share),
  );
  for (const [a, { referrals }] of tumourTypes.entries()) {
    const path = ['tumourTypes', a, 'referrals'];
    const unknown = Object.keys(referrals).filter((name) => !names.includes(name));
    for (const name of unknown.slice(0, 5)) {
      yield { path: [...path, name], message: `unknown discipline: ${suggest(name, names)}` };
    }
    yield* sumIssue(path, 'referrals', Object.values(referrals));
  }
}
