/** A cell as people read it: composed accents, no invisible characters, single spaces. */
export function tidy(text: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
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

/** Says which of the clinic's names a name in a file stands for. */
export interface Rename {
  from: string;
  to: string;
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
