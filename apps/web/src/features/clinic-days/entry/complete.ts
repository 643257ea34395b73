const fold = (text: string) => text.trim().normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The names that what was typed may stand for: itself, else those that it begins, else those with a word that it begins. */
export function completions(typed: string, names: string[]): string[] {
  const start = fold(typed);
  const tests = [
    (name: string) => name === start,
    (name: string) => name.startsWith(start),
    (name: string) => name.split(/[\s-]+/).some((word) => word.startsWith(start)),
  ];
  return (
    tests.map((test) => names.filter((name) => test(fold(name)))).find((found) => found.length > 0) ?? []
  );
}

/** The one name that the text stands for, or else the text. */
export function complete(typed: string, names: string[]): string {
  const [only, ...others] = completions(typed, names);
  return only && others.length === 0 && typed.trim() !== '' ? only : typed;
}
