import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { useState } from 'react';
import type { AnyVariables } from 'urql';
import { client } from './client.ts';
import { type Failure, toFailure } from './failure.ts';

type Payload = { __typename: string };
type Success<Data> = Exclude<Data[keyof Data], { __typename: `${string}Error` }>;

export interface Action<Variables, Result> {
  /** Resolves with the result, or with `undefined` once `failure` says why there is none. */
  run: (variables: Variables) => Promise<Result | undefined>;
  pending: boolean;
  failure: Failure | undefined;
  reset: () => void;
}

const isFailure = (payload: Payload): payload is Failure => payload.__typename.endsWith('Error');

/** A mutation of one field, which selects `__typename` and `... on Error { message }`. */
export function useAction<Data extends Record<keyof Data, Payload>, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  options: { onFailure?: (failure: Failure) => void } = {},
): Action<Variables, Success<Data>> {
  const [running, setRunning] = useState(0);
  const [failure, setFailure] = useState<Failure>();

  async function run(variables: Variables) {
    setRunning((count) => count + 1);
    const { data, error } = await client.mutation(mutation, variables);
    const payload = Object.values<Payload | null>(data ?? {})[0] ?? toFailure(error);
    setRunning((count) => count - 1);
    setFailure(isFailure(payload) ? payload : undefined);
    if (!isFailure(payload)) return payload as Success<Data>;
    options.onFailure?.(payload);
    return undefined;
  }

  return { run, pending: running > 0, failure, reset: () => setFailure(undefined) };
}
