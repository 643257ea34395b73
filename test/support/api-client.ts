import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { createClient } from 'graphql-sse';

const schema = buildSchema(readFileSync(new URL('../../apps/api/schema.graphql', import.meta.url), 'utf8'));

/** Speaks real GraphQL over HTTP, with the given headers as its credentials. */
export function apiClient(url, headers = {}) {
  const send = (path, init = {}) =>
    fetch(new URL(path, url), { ...init, headers: { ...headers, ...init.headers } });

  /** The whole response: `{ data, errors }`. */
  async function request(query, variables = {}) {
    const response = await send('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }

  /** The value of the one root field. Throws on a GraphQL error; a typed error is a value. */
  async function run(query, variables = {}) {
    const { data, errors } = await request(query, variables);
    if (errors) throw new Error(errors.map(({ message }) => message).join('\n'));
    return Object.values(data)[0];
  }

  /** Calls a mutation by name. Gives `__typename`, `id` and `selection`, or the typed error. */
  function mutate(name, args, selection = '') {
    const field = schema.getMutationType().getFields()[name];
    const used = field.args.filter((arg) => arg.name in args);
    const members = field.type.ofType.getTypes();
    const result = members.find((type) => !type.name.endsWith('Error'));
    const fields = `__typename ${result.getFields().id ? 'id' : ''} ${selection}`;
    return run(
      `mutation (${used.map((arg) => `$${arg.name}: ${arg.type}`)}) {
        ${name}(${used.map((arg) => `${arg.name}: $${arg.name}`)}) {
          __typename
          ... on ${result.name} { ${fields} }
          ... on Error { message }
          ... on InputError { issues { path message } }
          ... on StaleError { currentRevision }
        }
      }`,
      args,
    );
  }

  /** Each event's `{ data, errors }`, until the server ends the stream. */
  function subscribe(query, variables = {}) {
    return createClient({ url: new URL('/graphql', url).href, headers, retryAttempts: 0 }).iterate({
      query,
      variables,
    });
  }

  return { headers, fetch: send, request, run, mutate, subscribe };
}
