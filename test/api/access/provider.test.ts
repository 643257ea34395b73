import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startApi } from '../../support/api.ts';
import { startProvider } from '../../support/oidc-provider.ts';
import { locationOf, throughProvider, visit } from './provider-support.ts';
import { addServer, invite, join, newEmail, openLink, signIn } from './support.ts';

const provider = await startProvider();
const api = {};
beforeAll(async () => {
  Object.assign(api, await startApi(provider.env));
});
afterAll(async () => {
  await api.stop?.();
  await provider.stop();
});

const roundTrip = (claims, options = {}) => throughProvider(provider, api, claims, options);

test('an invited person signs in without a password, with their roles, and lands where they were going', async () => {
  const { id } = await api.addDepartment();
  const { email, link } = await invite(api, { departmentId: id, roles: ['PLANNER'] });
  const { asked, landed, viewer } = await roundTrip(
    { email: email.toUpperCase(), name: 'Another name', isAdministrator: true },
    { next: '/clinic?id=1', returnTo: await addServer(api, { publicUrl: api.url }) },
  );
  expect(viewer).toEqual({
    user: { name: 'Colleague', email },
    isAdministrator: false,
    departments: [{ id, myRoles: ['PLANNER'] }],
  });
  expect(landed.href).toBe(`${api.url}/clinic?id=1`);
  expect(asked.get('code_challenge_method')).toBe('S256');
  expect((await openLink(api, link)).status, 'the unused invitation is over').toBe(409);
  expect(await api.db.account.findMany({ where: { user: { email } } })).toMatchObject([
    { accessToken: null, refreshToken: null, idToken: null, password: null },
  ]);
});

test('the provider alone makes no accounts', async () => {
  const email = newEmail();
  const { landed, error, viewer } = await roundTrip({ email, email_verified: true });
  expect([landed.pathname, error, viewer]).toEqual(['/sign-in', 'signup_disabled', null]);
  expect(await api.db.user.count({ where: { email } })).toBe(0);
});

test.each([
  ['an unverified address', { email_verified: false }, 'account_not_linked'],
  ['a token for another application', { aud: 'another-client' }, 'unable_to_get_user_info'],
  ['a token from another issuer', { iss: 'https://elsewhere.example' }, 'unable_to_get_user_info'],
  ['a token for another sign-in', { nonce: 'replayed' }, 'unable_to_get_user_info'],
  ['an expired token', { exp: 1 }, 'unable_to_get_user_info'],
])('%s is refused', async (_, claims, error) => {
  const { email } = await invite(api);
  expect(await roundTrip({ email, ...claims })).toMatchObject({ error, viewer: null });
});

test('an answer that arrives in another browser is refused', async () => {
  const { email } = await invite(api);
  expect(await roundTrip({ email }, { keepCookies: false })).toMatchObject({
    error: 'state_mismatch',
    viewer: null,
  });
});

test('the account follows the identity, not the address, until an administrator resets it', async () => {
  const { email, userId, administrator } = await join(api);
  const sub = randomUUID();
  await roundTrip({ email, sub });
  expect((await roundTrip({ email: newEmail(), sub })).viewer.user.email).toBe(email);
  expect(await roundTrip({ email })).toMatchObject({ error: 'other_identity', viewer: null });
  await administrator.mutate('resetPassword', { userId });
  expect((await roundTrip({ email })).viewer.user.email).toBe(email);
});

test('a deactivated person is refused', async () => {
  const { email, userId, administrator } = await invite(api);
  await administrator.mutate('deactivateAccount', { userId });
  expect(await roundTrip({ email })).toMatchObject({ error: 'ACCOUNT_DEACTIVATED', viewer: null });
});

test.each(['https://elsewhere.example/', '//elsewhere.example', '/\\elsewhere.example', 'javascript:0'])(
  'it never sends the browser on to %s',
  async (next) => {
    const { email } = await invite(api);
    expect((await roundTrip({ email }, { next })).landed.href).toBe(`${api.url}/`);
  },
);

test('a provider that is out of order leaves passwords working, and is used once it is back', async () => {
  const { email } = await join(api);
  let answer = (response) => response.writeHead(503).end();
  const flaky = createServer((_, response) => answer(response)).listen(0, '127.0.0.1');
  await once(flaky, 'listening');
  onTestFinished(() => void flaky.close());
  const oidc = { ...api.services.settings.oidc, issuer: `http://127.0.0.1:${flaky.address().port}` };
  const server = await addServer(api, { oidc });
  const start = async () => locationOf(await visit(`${server.url}/api/auth/sign-in/hospital`));

  expect((await signIn(server, email)).status).toBe(200);
  expect((await start()).search).toBe('?error=provider_unreachable');

  const discovery = `${provider.env.OIDC_ISSUER}/.well-known/openid-configuration`;
  answer = (response) => response.writeHead(302, { location: discovery }).end();
  expect((await start()).origin).toBe(provider.env.OIDC_ISSUER);
});
