import { randomUUID } from 'node:crypto';
import { startServer } from '@clinic-blueprint/api';
import { expect, onTestFinished } from 'vitest';
import { apiClient } from '../../support/api-client.ts';

export const PASSWORD = 'four unrelated words here';

export const newEmail = () => `${randomUUID()}@hospital.example`;

/** Posts to a sign-in route. */
export const post = (client, route, body = {}, headers = {}) =>
  client.fetch(`/api/auth/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

export const cookiesOf = (response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

/** A client with the session that a response started. */
export const sessionOf = (api, response) => api.client({ cookie: cookiesOf(response) });

export const signIn = (api, email, password = PASSWORD, headers = {}) =>
  post(api.client(), 'sign-in/email', { email, password }, headers);

export const tokenOf = (link) => new URL(link).hash.slice(1);

export const openLink = (api, link, body = {}) =>
  post(api.client(), 'sign-in/link', { token: tokenOf(link), password: PASSWORD, ...body });

export const viewerOf = (client) =>
  client.run('{ viewer { user { name email } isAdministrator departments { id myRoles } } }');

export const addAdministrator = (api) => api.addPerson('Administrator', { isAdministrator: true });

/** An invited person who has not opened the link yet. */
export async function invite(api, args = {}) {
  const administrator = await addAdministrator(api);
  const invitation = { name: 'Colleague', email: newEmail(), ...args };
  const { url, account } = await administrator.mutate('invitePerson', invitation, 'url account { id }');
  return { administrator, link: url, email: invitation.email, userId: account.id };
}

/** An invited person who has chosen `PASSWORD`, and is signed in on `client`. */
export async function join(api, args = {}) {
  const invited = await invite(api, args);
  const response = await openLink(api, invited.link);
  expect(response.status).toBe(200);
  return { ...invited, client: sessionOf(api, response) };
}

/** Another server on the same database, until the test ends. */
export async function addServer(api, overrides = {}) {
  const settings = { ...api.services.settings, publicUrl: undefined, ...overrides };
  const server = await startServer(settings, { worker: false });
  onTestFinished(() => server.stop());
  return { ...server, client: (headers = {}) => apiClient(server.url, headers) };
}
