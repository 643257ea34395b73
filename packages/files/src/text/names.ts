import type { Rename } from '../choices.ts';

/** A cell as people read it: composed accents, no invisible characters, single spaces. */
export function tidy(text: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .toWellFormed()
    .normalize('NFC');
}

/** Equal for spellings of one name that differ only in case, spacing, Latin accents or a final period. */
export function nameKey(name: string): string {
  return tidy(name)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/([a-z])\p{M}+/gu, '$1')
    .replace(/(?<=.)\.$/, '');
}

/** As {@link nameKey}, without punctuation or a remark in brackets: `Tumour_type (main)` is `tumourtype`. */
export function headingKey(heading: string): string {
  return nameKey(heading.slice(0, 200))
    .replace(/\(.*\)|\[.*\]/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Gives a function that finds a name among the known ones, however it is spelled. */
export function nameFinder(known: readonly string[], renames: readonly Rename[] = []) {
  const byKey = new Map(known.map((name) => [nameKey(name), name]));
  const find = (name: string) => (known.includes(name) ? name : byKey.get(nameKey(name)));
  const renamed = renamer(renames);
  return (name: string): string | undefined => find(renamed(name));
}

export function renamer(renames: readonly Rename[] = []): (name: string) => string {
  const targets = new Map(renames.map(({ from, to }) => [nameKey(from), tidy(to)]));
  return (name) => targets.get(nameKey(name)) ?? name;
}

/** The names that what was typed may stand for: itself, else those that it begins, else those with a word that it begins. */
export function completions(typed: string, names: readonly string[]): string[] {
  const start = nameKey(typed);
  const tests = [
    (name: string) => name === start,
    (name: string) => name.startsWith(start),
    (name: string) => name.split(/[\s-]+/).some((word) => word.startsWith(start)),
  ];
  const matches = tests.map((test) => names.filter((name) => test(nameKey(name))));
  return matches.find((found) => found.length > 0) ?? [];
}

/** A value from a file, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 59).toWellFormed()}…` : text}"`;
}

/** Columns of a table repeat a few values many times, so work out each value once. */
export function memoise<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as Result;
  };
}
