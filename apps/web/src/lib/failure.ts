import type { CombinedError } from 'urql';
import { isInternal } from './connection.ts';
import { t } from './nl.ts';

export interface Issue {
  path: readonly (string | number)[];
  code?: string;
  message: string;
}

/** Why a request came to nothing: a typed error of the API, or `RequestError` for anything else. */
export interface Failure {
  __typename: string;
  message: string;
  issues?: readonly Issue[];
}

export function toFailure(error: CombinedError | undefined): Failure {
  const [cause] = error?.graphQLErrors ?? [];
  const message = error?.networkError
    ? t('The server cannot be reached. What you entered is still here: try again in a moment.')
    : cause && !isInternal(cause)
      ? cause.message
      : t(
          'Something went wrong on the server. Try again, and tell your administrator if it keeps happening.',
        );
  return { __typename: 'RequestError', message };
}

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The message for the field at a path, to show beside it. */
export function issueAt(
  source: { issues?: readonly Issue[] } | undefined,
  ...path: (string | number)[]
): string | undefined {
  const issue = source?.issues?.find((candidate) => candidate.path.join('.') === path.join('.'));
  return issue && sentence(issue.message);
}
