import { createClient, NetworkError } from 'graphql-sse';
import { Client, type ExecutionResult, fetchExchange, mapExchange, subscriptionExchange } from 'urql';
import { checkConnection, isInternal, onReconnect } from './connection.ts';
import { languageHeader } from './language.ts';
import { refreshExchange } from './refresh.ts';
import { goToSignIn } from './sign-in.ts';

const API_URL = '/graphql';
const RESUBSCRIBE_AFTER_MS = 1500;

const streams = createClient({ url: API_URL, retryAttempts: 0, headers: languageHeader });

/** Opens an event stream, and opens it again whenever it breaks. The server sends the current state first. */
function keepSubscribed(
  request: { query: string; variables?: Record<string, unknown> },
  deliver: (result: ExecutionResult) => void,
): () => void {
  let close = () => {};
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop() {
    clearTimeout(timer);
    close();
  }
  function retry() {
    stop();
    void checkConnection();
    timer = setTimeout(open, RESUBSCRIBE_AFTER_MS);
  }
  function open() {
    stop();
    close = streams.subscribe(request, {
      next: (result) => (result.errors?.some(isInternal) ? retry() : deliver(result as ExecutionResult)),
      error: (error) =>
        error instanceof NetworkError && error.response?.status === 401 ? goToSignIn() : retry(),
      complete: () => {},
    });
  }

  open();
  const unlisten = onReconnect(open);
  return () => {
    unlisten();
    stop();
  };
}

export const client = new Client({
  url: API_URL,
  fetchOptions: { headers: languageHeader },
  preferGetMethod: false,
  exchanges: [
    mapExchange({
      onError({ graphQLErrors }) {
        if (graphQLErrors.some(({ extensions }) => extensions.code === 'UNAUTHENTICATED')) goToSignIn();
      },
    }),
    refreshExchange,
    subscriptionExchange({
      forwardSubscription: ({ query = '', variables }) => ({
        subscribe: (sink) => ({
          unsubscribe: keepSubscribed({ query, variables }, (result) => sink.next(result)),
        }),
      }),
    }),
    fetchExchange,
  ],
});
