import { IntlMessageFormat } from 'intl-messageformat';
import { type Language, LOCALES } from './language.ts';

export type Values = Record<string, string | number | boolean | null | undefined>;

const compiled = new Map<string, IntlMessageFormat>();

/** Fills in an ICU pattern. Values are inserted as they are, and are never read as patterns. */
export function fillIn(pattern: string, language: Language, values: Values = {}): string {
  if (!/[{']/.test(pattern)) return pattern;
  const key = `${language} ${pattern}`;
  let format = compiled.get(key);
  if (!format) {
    format = new IntlMessageFormat(pattern, LOCALES[language], undefined, { ignoreTag: true });
    compiled.set(key, format);
  }
  return String(format.format(values));
}
