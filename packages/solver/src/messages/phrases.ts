import type { Language } from './language.ts';
import { fillIn, type Values } from './pattern.ts';

export type Phrases<English extends string> = (english: English, values?: Values) => string;

/**
 * Translates the text of a page, a sheet or a workbook. `dutch` maps each English pattern to its
 * translation, so a text without one does not pass the type check.
 */
export function phrases<English extends string>(
  dutch: Record<English, string>,
  language: Language,
): Phrases<English> {
  return (english, values) => fillIn(language === 'nl' ? dutch[english] : english, language, values);
}
