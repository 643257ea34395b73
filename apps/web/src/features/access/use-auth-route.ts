import { useState } from 'react';
import { type Failure, languageHeader } from '@/lib';

const UNREACHABLE = 'The server cannot be reached. What you entered is still here: try again in a moment.';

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
      failure: { __typename: 'RequestError', message: json.message ?? UNREACHABLE, issues: json.issues },
    };
  } catch {
    return { failure: { __typename: 'RequestError', message: UNREACHABLE } };
  }
}

/** Like `useAction`, for a sign-in route. `run` tells whether it succeeded. */
export function useAuthRoute(route: string) {
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<Failure>();

  async function run(body: object): Promise<boolean> {
    if (pending) return false;
    setPending(true);
    setFailure(undefined);
    const { failure } = await postAuth(route, body);
    setPending(false);
    setFailure(failure);
    return failure === undefined;
  }

  return { run, pending, failure };
}

/** For a form that shows each issue beside its field: keeps only a failure that has no field. */
export function besideFields({ pending, failure }: { pending: boolean; failure: Failure | undefined }) {
  return { pending, failure: failure?.issues ? undefined : failure };
}
