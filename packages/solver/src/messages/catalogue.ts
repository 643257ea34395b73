import { type Language, LOCALES } from './language.ts';
import { fillIn, type Values } from './pattern.ts';

/** A parameter may itself be a message, which is put into words in the same language, or a list: "a, b and c". */
export interface Params {
  [name: string]: string | number | boolean | null | Message | (string | Message)[];
}

/** An error, a warning or an event as plain data, which can be stored or sent to another thread. */
export interface Message {
  /** Subject and name, such as `clinic.offGrid`. A released code keeps its meaning and its parameters. */
  code: string;
  params: Params;
  /** In English. */
  message: string;
}

const patterns = new Map<string, Record<Language, string>>();

export const isMessage = (value: unknown): value is Message =>
  typeof value === 'object' && value !== null && 'code' in value && 'params' in value && 'message' in value;

/** The parameters that can hold a date. Others may repeat what someone typed, which must stay as it is. */
const DATE_PARAMS = new Set(['date', 'today', 'from', 'until', 'to', 'first', 'last']);

/** English keeps 2027-01-05, as the released `message` fields have it. */
function withLocalDate<Value>(name: string, value: Value, language: Language): Value | string {
  if (language === 'en' || !DATE_PARAMS.has(name) || typeof value !== 'string') return value;
  const date = new Date(value);
  if (date.toJSON()?.slice(0, 10) !== value) return value;
  return date.toLocaleDateString(LOCALES[language], { dateStyle: 'medium', timeZone: 'UTC' });
}

function worded(params: Params, language: Language): Values {
  const word = <Value>(value: Value | Message) => (isMessage(value) ? inWords(value, language) : value);
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [
      name,
      Array.isArray(value)
        ? new Intl.ListFormat(LOCALES[language]).format(value.map(word))
        : withLocalDate(name, word(value), language),
    ]),
  );
}

/** Registers the messages of a subject, and returns the function that makes one. */
export function catalogue<Name extends string>(
  subject: string,
  entries: Record<Name, Record<Language, string>>,
): (name: Name, params?: Params) => Message {
  for (const name of Object.keys(entries) as Name[]) patterns.set(`${subject}.${name}`, entries[name]);
  return (name, params = {}) => ({
    code: `${subject}.${name}`,
    params,
    message: fillIn(entries[name].en, 'en', worded(params, 'en')),
  });
}

/** A message in a language. One without a known code, as 0.1.0 stored them, keeps its English. */
export function inWords(
  { code, params, message }: { code?: string | null; params?: Params | null; message: string },
  language: Language,
): string {
  const pattern = language === 'en' ? undefined : patterns.get(code ?? '')?.[language];
  return pattern === undefined ? message : fillIn(pattern, language, worded(params ?? {}, language));
}
