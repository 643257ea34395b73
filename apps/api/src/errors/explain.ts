import { InputError, type InputIssue, issuesInWords } from '@clinic-blueprint/solver/clinic';
import {
  inWords,
  isMessage,
  type Language,
  languageOf,
  type Message,
} from '@clinic-blueprint/solver/messages';

/** Not `Accept-Language`: a program that was written against the English must not meet Dutch unasked. */
export const languageOfRequest = ({ headers }: Request): Language =>
  languageOf(headers.get('clinic-language'));

export function explainIssue(
  { code = 'input.invalid', params = {}, ...issue }: InputIssue,
  language: Language,
) {
  return {
    path: issue.path,
    code,
    params,
    message: inWords({ code, params, message: issue.message }, language),
  };
}

/** An expected error as it leaves the server: its code, its parameters, and its words in a language. */
export function explain(error: Error, language: Language): Message {
  // By shape: Pothos hands resolvers a proxy of the error, on which `instanceof` fails.
  if ('reason' in error && isMessage(error.reason))
    return { ...error.reason, message: inWords(error.reason, language) };
  if (!('issues' in error)) return { code: 'request.failed', params: {}, message: error.message };
  return {
    code: 'input.invalid',
    params: {},
    message: issuesInWords(error.issues as InputIssue[], language),
  };
}

/** The `message` and `extensions` of an expected error in a GraphQL or HTTP answer. */
export function explainInAnswer(error: Error, kind: string, language: Language) {
  const { message, ...reason } = explain(error, language);
  const issues = error instanceof InputError && error.issues.map((issue) => explainIssue(issue, language));
  return { message, extensions: { code: kind, reason, ...(issues && { issues }) } };
}
