import { useState } from 'react';
import { type Failure, languageHeader } from '@/lib';
import { t } from './nl.ts';

const UNREACHABLE = t('The server cannot be reached. What you entered is still here: try again in a moment.');

/** Posts to one of the sign-in routes, which lie outside GraphQL because they set the session's cookie. */
export async function postAuth<Answer>(
  route: string,
  body: object,
): Promise<{ answer?: Answer; failure?: Failure }> {
  try {
    const response = await fetch(`/api/auth/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...languageHeader },
      body: JSON.stringify(body),
    });
    const json = await response.json();
    if (response.ok) return { answer: json };
    return {
      failure: {
        __typename: json.code ?? 'RequestError',
        message: json.message ?? UNREACHABLE,
        issues: json.issues,
      },
    };
  } catch {
    return { failure: { __typename: 'RequestError', message: UNREACHABLE } };
  }
}

/** Like `useAction`, for a sign-in route. `run` gives the answer if it succeeded. A failure is named by its code. */
export function useAuthRoute<Answer = object>(route: string) {
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<Failure>();

  async function run(body: object): Promise<Answer | undefined> {
    if (pending) return undefined;
    setPending(true);
    setFailure(undefined);
    const { answer, failure } = await postAuth<Answer>(route, body);
    setPending(false);
    setFailure(failure);
    return answer;
  }

  return { run, pending, failure };
}

/** For a form that shows each issue beside its field: keeps only a failure that has no field. */
export function besideFields({ pending, failure }: { pending: boolean; failure: Failure | undefined }) {
  return { pending, failure: failure?.issues ? undefined : failure };
}
