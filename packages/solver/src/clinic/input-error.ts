import { closest, distance } from 'fastest-levenshtein';
import { inWords, type Language, type Message, type Params } from '../messages/index.ts';
import { sayField } from './field-messages.ts';

export interface InputIssue {
  /** Keys and indexes from the root of the input to the value at fault. */
  path: (string | number)[];
  /** In English. `inWords` gives another language, from the code and its parameters. */
  message: string;
  code?: string;
  params?: Params;
}

const ISSUES_IN_MESSAGE = 10;

/** The first faults, a line each. */
export function issuesInWords(issues: InputIssue[], language: Language): string {
  const more = issues.length - ISSUES_IN_MESSAGE;
  const shown = [
    ...issues.slice(0, ISSUES_IN_MESSAGE),
    ...(more > 0 ? [{ path: [], ...sayField('more', { more }) }] : []),
  ];
  return shown.map((issue) => formatIssue({ ...issue, message: inWords(issue, language) })).join('\n');
}

/** Bad input, with the place and the cause of each fault. Safe to show to whoever sent the input. */
export class InputError extends Error {
  override name = 'InputError';
  readonly issues: InputIssue[];

  constructor(issues: InputIssue[]) {
    super(issuesInWords(issues, 'en'));
    this.issues = issues;
  }

  static at(path: InputIssue['path'], message: Message | string): InputError {
    return new InputError([{ path, ...(typeof message === 'string' ? { message } : message) }]);
  }
}

/** `['disciplines', 1, 'share']` reads `disciplines[1].share`. */
export function formatPath(path: InputIssue['path']): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : i === 0 ? key : `.${key}`)).join('');
}

export function formatIssue({ path, message }: InputIssue): string {
  return path.length === 0 ? message : `${formatPath(path)}: ${message}`;
}

/** Names the known word nearest to a mistyped one, or lists them all when none is near. */
export function suggestion(word: string, known: readonly string[]): Message {
  const typed = word.slice(0, 200).toLowerCase();
  const lowered = known.map((name) => name.toLowerCase());
  const nearest = closest(typed, lowered) ?? '';
  const near = distance(typed, nearest) <= Math.max(2, Math.max(typed.length, nearest.length) / 2);
  return near && known.length > 0
    ? sayField('didYouMean', { name: known[lowered.indexOf(nearest)]! })
    : sayField('expectedOneOf', { names: known.map((name) => `"${name}"`).join(', ') });
}

/** The English of {@link suggestion}, as 0.1.0 released it. */
export const suggest = (word: string, known: readonly string[]): string => suggestion(word, known).message;
