import { IntlMessageFormat } from 'intl-messageformat';
import { type Language, LOCALES } from './language.ts';

export type Values = Record<string, string | number | boolean | null | undefined>;

const compiled = new Map<string, IntlMessageFormat>();

/** An ICU pattern, compiled once. With `tags`, `<link>…</link>` is an element, and otherwise plain text. */
export function compile(pattern: string, language: Language, { tags = false } = {}): IntlMessageFormat {
  const key = `${language} ${tags} ${pattern}`;
  let format = compiled.get(key);
  if (!format) {
    format = new IntlMessageFormat(pattern, LOCALES[language], undefined, { ignoreTag: !tags });
    compiled.set(key, format);
  }
  return format;
}

/** Fills in an ICU pattern. Values are inserted as they are, and are never read as patterns. */
export function fillIn(pattern: string, language: Language, values: Values = {}): string {
  return /[{']/.test(pattern) ? String(compile(pattern, language).format(values)) : pattern;
}
