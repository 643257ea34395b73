import { randomUUID } from 'node:crypto';
import { cookiesOf, sessionOf, viewerOf } from './support.ts';

export const visit = (url, cookie = '') => fetch(url, { redirect: 'manual', headers: { cookie } });
export const locationOf = (response) => new URL(response.headers.get('location'), response.url);

/** Goes to the provider and back, as a browser would that already has `cookie`. */
export async function throughProvider(
  provider,
  api,
  claims,
  { next = '/', keepCookies = true, returnTo = api, cookie = '' } = {},
) {
  provider.signInAs({ sub: randomUUID(), ...claims });
  const { provider: offered } = await api.client().run('{ signInOptions { provider { url } } }');
  const start = await visit(`${offered.url}?${new URLSearchParams({ next })}`, cookie);
  const { pathname, search } = locationOf(await visit(locationOf(start)));
  const end = await visit(returnTo.url + pathname + search, keepCookies ? cookiesOf(start) : '');
  const client = sessionOf(api, end);
  return {
    asked: locationOf(start).searchParams,
    landed: locationOf(end),
    error: locationOf(end).searchParams.get('error'),
    viewer: await viewerOf(client),
    client,
  };
}
