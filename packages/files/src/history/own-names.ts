/** Finds the disciplines in a history that is read without a clinic. */
import type { Rename } from '../choices.ts';
import { nameFault, partsOf, type UnknownName } from '../table/referrals.ts';
import { meansNoSpecialist } from '../table/words.ts';
import { nameKey, renamer } from '../text/names.ts';
import { commonSpelling, ranked, tally } from './counts.ts';

/** `URO` or `Uro.`, but not `Uro`: a plain word may be a discipline of its own. */
const ABBREVIATION = /^(\p{Lu}{3,5}|\p{L}{3,}\.)$/u;

export interface OwnNames {
  /** The most frequent first, each in its most frequent spelling. */
  disciplines: string[];
  /** Abbreviations of one other name, which are read as that name unless they are renamed. */
  assumed: Rename[];
  /** Every name, before renames. */
  written: UnknownName[];
}

export function ownNames(cells: string[], renames: readonly Rename[] = []): OwnNames {
  const texts = [...tally(cells)].filter(([text]) => !nameFault('discipline', text));
  const alone = new Set(texts.flatMap(([text]) => partsOf(text, true).map(nameKey)));
  const namesIn = (text: string) =>
    partsOf(text, true).flatMap((part) =>
      partsOf(part).every((name) => alone.has(nameKey(name))) ? partsOf(part) : part,
    );

  const count = (rename: (name: string) => string) => {
    const names = texts.flatMap(([text, rows]) =>
      namesIn(rename(text)).flatMap((name) => namesIn(rename(name)).map((part) => [part, rows] as const)),
    );
    const spelling = commonSpelling(names);
    const totals = new Map<string, number>();
    for (const [name, rows] of names) totals.set(spelling(name), (totals.get(spelling(name)) ?? 0) + rows);
    return ranked(totals).filter(({ name }) => !meansNoSpecialist(name));
  };

  const names = count(renamer(renames)).map(({ name }) => name);
  const chosen = new Set(renames.flatMap(({ from, to }) => [nameKey(from), nameKey(to)]));
  const candidates = names.slice(0, 200);
  const assumed = candidates.flatMap((from) => {
    if (!ABBREVIATION.test(from) || chosen.has(nameKey(from))) return [];
    const [to, other] = candidates.filter((name) => name !== from && nameKey(name).startsWith(nameKey(from)));
    return to && !other && !ABBREVIATION.test(to) ? { from, to } : [];
  });
  return {
    disciplines: names.filter((name) => !assumed.some(({ from }) => from === name)),
    assumed,
    written: count((name) => name).map(({ name, patients }) => ({ name, rows: patients })),
  };
}
