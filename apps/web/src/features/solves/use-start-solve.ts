import { useRouter } from 'next/navigation';
import { useRef, useTransition } from 'react';
import { graphql } from '@/generated';
import type { StartSolveMutationVariables } from '@/generated/graphql.ts';
import { type Failure, href, newRequestKey, useAction } from '@/lib';

const START_SOLVE = graphql(`
  mutation StartSolve($clinicId: ID!, $weightProfileId: ID, $settings: SolveSettingsInput, $requestKey: String) {
    startSolve(
      clinicId: $clinicId
      weightProfileId: $weightProfileId
      settings: $settings
      requestKey: $requestKey
    ) {
      __typename
      ... on Solve { id }
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

/** Starts a solve and goes to its page. A double click, or a retry after a lost answer, gives one solve. */
export function useStartSolve(onFailure?: (failure: Failure) => void) {
  const router = useRouter();
  const { run, pending, failure } = useAction(START_SOLVE, { onFailure });
  const [leaving, leave] = useTransition();
  const last = useRef<{ request: string; key: string }>(undefined);

  async function start(variables: Omit<StartSolveMutationVariables, 'requestKey'>) {
    const request = JSON.stringify(variables);
    if (last.current?.request !== request) last.current = { request, key: newRequestKey() };
    const solve = await run({ ...variables, requestKey: last.current.key });
    if (solve) leave(() => router.push(href('/solve', { id: solve.id })));
  }

  return { start, pending: pending || leaving, failure };
}
