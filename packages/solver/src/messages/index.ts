/** Text for people, in English and Dutch, from ICU patterns. Browsers can import it. */
export { catalogue, inWords, isMessage, type Message, type Params } from './catalogue.ts';
export { LANGUAGES, type Language, LOCALES, languageOf } from './language.ts';
export { compile } from './pattern.ts';
export { type Phrases, phrases } from './phrases.ts';
