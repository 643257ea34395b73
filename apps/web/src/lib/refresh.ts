import { type Exchange, makeOperation, type Operation, type OperationResult } from 'urql';
import { filter, fromPromise, fromValue, makeSubject, map, merge, mergeMap, pipe, tap } from 'wonka';
import { isAffected } from './affected.ts';
import { checkConnection, isInternal } from './connection.ts';

const activeQueries = new Map<number, { operation: Operation; shown: number }>();
const refreshes = makeSubject<Operation>();
let requests = 0;

/** Runs every query on the page again. What is shown stays until the new answers arrive. */
export function refresh(): void {
  for (const { operation } of [...activeQueries.values()]) refreshes.next(operation);
}

const nameOf = ({ query }: Operation) =>
  query.definitions.find((each) => each.kind === 'OperationDefinition')?.name?.value ?? '';

/** Runs those queries again that a change to a record of this GraphQL type can affect. */
export function refreshAfter(type: string): void {
  for (const { operation } of [...activeQueries.values()])
    if (isAffected(nameOf(operation), type)) refreshes.next(operation);
}

function track(operation: Operation): Operation {
  if (operation.kind === 'teardown') activeQueries.delete(operation.key);
  if (operation.kind !== 'query') return operation;
  activeQueries.set(operation.key, { operation, shown: activeQueries.get(operation.key)?.shown ?? 0 });
  return makeOperation('query', operation, { ...operation.context, request: ++requests });
}

/** Answers may overtake each other: only one that is newer than what is shown gets through. */
function isNewest({ operation }: OperationResult): boolean {
  const query = activeQueries.get(operation.key);
  if (operation.kind !== 'query' || !query) return true;
  if (operation.context.request < query.shown) return false;
  query.shown = operation.context.request;
  return true;
}

/**
 * A query that fails during an outage stays pending, and is run again once the server is back. One that is a
 * step of a user's action is sent with `failFast`, and fails as a mutation does.
 */
function holdDuringOutage(result: OperationResult) {
  const { error, operation } = result;
  if (!error?.networkError && !error?.graphQLErrors.some(isInternal)) return fromValue(result);
  return pipe(
    fromPromise(checkConnection()),
    filter((connected) => connected || operation.kind !== 'query' || operation.context.failFast === true),
    map(() => result),
  );
}

/** Stands in for a cache: a page asks the server when it opens, and again after a mutation that can affect it. */
export const refreshExchange: Exchange =
  ({ forward }) =>
  (operations) =>
    pipe(
      forward(pipe(merge([operations, refreshes.source]), map(track))),
      mergeMap(holdDuringOutage),
      filter(isNewest),
      tap(({ operation, data }) => {
        if (operation.kind !== 'mutation') return;
        const [answer] = Object.values<{ __typename?: string } | null>(data ?? {});
        queueMicrotask(() => refreshAfter(answer?.__typename ?? 'RequestError'));
      }),
    );
