import { type Language, LOCALES, languageOf } from '@clinic-blueprint/solver/messages';
import { browserMemory } from './storage.ts';

/** The account's setting is remembered here, because a page needs its language before any answer arrives. */
const SETTING = 'language';

function chooseLanguage(): Language {
  if (typeof window === 'undefined') return 'en';
  return languageOf(String(browserMemory.read(SETTING)), ...navigator.languages);
}

/** The account's language, else the browser's. It is fixed until the page is loaded again. */
export const language: Language = chooseLanguage();
export const locale = LOCALES[language];

/** Every request carries this, so that the server answers in the page's language. */
export const languageHeader = { 'Clinic-Language': language };

/** Takes over the account's setting, `undefined` for the browser's language, and reloads if that changes the page. */
export function followLanguageSetting(setting: Language | undefined): void {
  browserMemory.write(SETTING, setting);
  if (chooseLanguage() !== language) location.reload();
}
