import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { useEffect, useEffectEvent, useState } from 'react';
import { type AnyVariables, createRequest, type GraphQLRequest, type OperationResult } from 'urql';
import { useAwaited } from './awaited.ts';
import { client } from './client.ts';
import { type Failure, toFailure } from './failure.ts';

export interface Answer<Data> {
  data: Data | undefined;
  failure: Failure | undefined;
  /** True until the first answer for these variables. */
  loading: boolean;
}

interface Options {
  pause?: boolean;
  /** Go on showing the data for the previous variables while the new ones load. */
  keepPrevious?: boolean;
  /** The page shows without this answer, which must then not move anything. */
  background?: boolean;
}

function useOperation<Data, Variables extends AnyVariables>(
  kind: 'query' | 'subscription',
  request: GraphQLRequest<Data, Variables>,
  { pause = false, keepPrevious = false, background = false }: Options,
): Answer<Data> {
  const [answer, setAnswer] = useState<{ key: number; data?: Data; failure?: Failure }>();
  const { key } = request;

  const listen = useEffectEvent((key: number) => {
    const operation = client.createRequestOperation(kind, request);
    const receive = ({ data, error }: OperationResult<Data>) =>
      setAnswer((previous) =>
        error
          ? { key, data: previous?.key === key ? previous.data : undefined, failure: toFailure(error) }
          : { key, data },
      );
    return client.executeRequestOperation(operation).subscribe(receive).unsubscribe;
  });
  useEffect(() => (pause ? undefined : listen(key)), [key, pause]);

  const current = answer?.key === key;
  const loading = !current && !pause;
  useAwaited(loading && !background);
  return {
    data: current || keepPrevious ? answer?.data : undefined,
    failure: current ? answer.failure : undefined,
    loading,
  };
}

/** Runs a query, and again after an outage or a mutation that affects it. A failed refresh leaves the data in place. */
export function useData<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  options: Options = {},
): Answer<Data> {
  return useOperation('query', createRequest(query, variables), options);
}

/** The latest event of a subscription, which reconnects by itself. */
export function useLive<Data, Variables extends AnyVariables>(
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  options: Options = {},
): Answer<Data> {
  return useOperation('subscription', createRequest(subscription, variables), options);
}
