import { Client, fetchExchange, mapExchange, subscriptionExchange } from 'urql';
import { languageHeader } from './language.ts';
import { refreshExchange } from './refresh.ts';
import { goToSignIn } from './sign-in.ts';
import { API_URL, keepSubscribed } from './streams.ts';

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
