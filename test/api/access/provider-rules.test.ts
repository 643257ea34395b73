// Providers as hospitals have them: other claims, groups, no passwords, and shared computers.
import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startApi } from '../../support/api.ts';
import { startProvider } from '../../support/oidc-provider.ts';
import { throughProvider } from './provider-support.ts';
import {
  addAdministrator,
  addServer,
  cookiesOf,
  invite,
  join,
  newEmail,
  openLink,
  PASSWORD,
  post,
  signIn,
  viewerOf,
} from './support.ts';

const provider = await startProvider();
const api = {};
beforeAll(async () => {
  Object.assign(api, await startApi(provider.env, {}, { worker: false }));
});
afterAll(async () => {
  await api.stop?.();
  await provider.stop();
});

const serverWith = (oidc, more = {}) =>
  addServer(api, { oidc: { ...api.services.settings.oidc, ...oidc }, ...more });
const roundTrip = (claims, server = api, options = {}) => throughProvider(provider, server, claims, options);

test('the address may come from another claim, when the settings name it', async () => {
  const server = await serverWith({ emailClaims: ['email', 'preferred_username', 'upn'] });
  const { email } = await invite(api);
  const claims = { preferred_username: 'HOSPITAL\\colleague', upn: email.toUpperCase() };
  expect(await roundTrip(claims)).toMatchObject({ error: 'email_not_found', viewer: null });
  expect((await roundTrip(claims, server)).viewer.user.email).toBe(email);
});

test('an address that the provider marks unverified passes only when it is trusted', async () => {
  const { email } = await invite(api);
  const claims = { email, email_verified: false };
  expect((await roundTrip(claims)).viewer).toBeNull();
  expect((await roundTrip(claims, await serverWith({ trustEmail: true }))).viewer.user.email).toBe(email);
  expect(await api.db.accessEvent.findMany({ where: { email }, orderBy: { id: 'asc' } })).toMatchObject([
    { kind: 'SIGN_IN_FAILED', detail: 'unverified', address: '127.0.0.1' },
    { kind: 'SIGN_IN', detail: 'provider', address: '127.0.0.1' },
  ]);
});

describe('groups', () => {
  async function mappedDepartment() {
    const { id } = await api.addDepartment();
    const [planners, desk] = [`Planners ${randomUUID()}`, randomUUID()];
    const groups = [
      { group: planners, role: 'PLANNER' },
      { group: desk, role: 'VIEWER' },
    ];
    await (await addAdministrator(api)).mutate('setGroupRoles', { departmentId: id, groups });
    return { id, planners, desk };
  }

  test('give roles, and a leaver loses those and their keys, but not their roles elsewhere', async () => {
    const [{ id, planners, desk }, other] = [await mappedDepartment(), await api.addDepartment()];
    const { email } = await invite(api, { departmentId: other.id, roles: ['MANAGER'] });
    const sub = randomUUID();
    const rolesWith = async (groups) => {
      const { viewer, client } = await roundTrip({ email, sub, groups });
      return { client, roles: Object.fromEntries(viewer.departments.map((each) => [each.id, each.myRoles])) };
    };
    const { client, roles } = await rolesWith([planners.toUpperCase(), 'Canteen']);
    expect(roles).toEqual({ [id]: ['PLANNER'], [other.id]: ['MANAGER'] });
    const { token } = await client.mutate(
      'createApiKey',
      { departmentId: id, name: 'Key', role: 'PLANNER' },
      'token',
    );

    expect((await rolesWith(desk)).roles[id], 'AD FS sends one group as plain text').toEqual(['VIEWER']);
    expect((await rolesWith(undefined)).roles).toEqual({ [other.id]: ['MANAGER'] });
    expect(await viewerOf(api.client({ authorization: `Bearer ${token}` }))).toBeNull();
  });

  test("count for a password and a key only so long after the provider's last word", async () => {
    const [{ id, desk }, other] = [await mappedDepartment(), await api.addDepartment()];
    const { email, client } = await join(api, { departmentId: other.id, roles: ['VIEWER'] });
    const claims = { email, sub: randomUUID(), groups: [desk] };
    await roundTrip(claims);
    const keyFor = async (departmentId) => {
      const { token } = await client.mutate(
        'createApiKey',
        { departmentId, name: 'Key', role: 'VIEWER' },
        'token',
      );
      return api.client({ authorization: `Bearer ${token}` });
    };
    const [key, otherKey] = [await keyFor(id), await keyFor(other.id)];
    const ways = async () => ({
      password: (await (await signIn(api, email)).json()).code ?? true,
      key: Boolean(await viewerOf(key)),
      otherKey: Boolean(await viewerOf(otherKey)),
    });
    const stayAway = (days) =>
      api.db.account.updateMany({
        where: { user: { email } },
        data: { updatedAt: new Date(Date.now() - days * 86_400_000) },
      });

    await stayAway(13);
    expect(await ways()).toEqual({ password: true, key: true, otherKey: true });
    await stayAway(15);
    expect(await ways()).toEqual({ password: 'PROVIDER_NEEDED', key: false, otherKey: true });
    expect((await signIn(api, email, 'a guess')).status).toBe(401);
    const change = { currentPassword: PASSWORD, newPassword: 'tidy gravel lantern 8' };
    expect((await post(client, 'change-password', change)).status).toBe(403);
    await roundTrip(claims);
    expect(await ways()).toEqual({ password: true, key: true, otherKey: true });
  });

  test('stand in for an invitation, but only with a role and a verified address', async () => {
    const { id, planners } = await mappedDepartment();
    const server = await serverWith({ groupsClaim: 'realm_access.roles' });
    const claims = { email: newEmail(), name: 'New colleague', realm_access: { roles: [planners] } };
    for (const lacking of [{ realm_access: { roles: ['Canteen'] } }, { email_verified: false }]) {
      expect((await roundTrip({ ...claims, ...lacking }, server)).viewer).toBeNull();
    }
    expect(await api.db.user.count({ where: { email: claims.email } })).toBe(0);
    expect((await roundTrip(claims, server)).viewer).toEqual({
      user: { name: 'New colleague', email: claims.email },
      isAdministrator: false,
      departments: [{ id, myRoles: ['PLANNER'] }],
    });
  });
});

test('with OIDC_ONLY no password, link or earlier password session lets anyone in', async () => {
  const server = await serverWith({ only: true });
  const [{ email, client }, invited] = [await join(api), await invite(api)];
  for (const refused of [await signIn(server, email), await openLink(server, invited.link)]) {
    expect([refused.status, (await refused.json()).code, cookiesOf(refused)]).toEqual([
      403,
      'PROVIDER_ONLY',
      '',
    ]);
  }
  expect(await viewerOf(server.client(client.headers))).toBeNull();
  const entered = await roundTrip({ email }, server);
  expect(entered.viewer.user.email).toBe(email);
  const change = { currentPassword: PASSWORD, newPassword: 'tidy gravel lantern 8' };
  expect((await post(entered.client, 'change-password', change)).status).toBe(403);
});

test('with OIDC_ONLY the set-up link names the first administrator, who enters through the provider', async () => {
  const fresh = await startApi({ ...provider.env, OIDC_ONLY: 'true' }, {}, { worker: false });
  try {
    const email = newEmail();
    const response = await openLink(fresh, fresh.setupLink, {
      name: 'Administrator',
      email,
      password: undefined,
    });
    expect([response.status, cookiesOf(response), await fresh.db.account.count()]).toEqual([200, '', 0]);
    expect((await roundTrip({ email }, fresh)).viewer.isAdministrator).toBe(true);
  } finally {
    await fresh.stop();
  }
});

describe('on a shared computer', () => {
  test('after a sign-out the provider must ask who is there, and is refused if it does not', async () => {
    const claims = { email: (await invite(api)).email, sub: randomUUID() };
    const first = await roundTrip(claims);
    expect(first.asked.get('prompt')).toBeNull();
    const signedOut = await post(first.client, 'sign-out');
    expect(await signedOut.json()).toEqual({ ok: true });

    const browser = { cookie: cookiesOf(signedOut) };
    const now = Math.floor(Date.now() / 1000);
    const unasked = await roundTrip({ ...claims, auth_time: now - 600 }, api, browser);
    expect(unasked.asked.get('prompt')).toBe('login');
    expect(unasked).toMatchObject({ error: 'not_asked_again', viewer: null });
    expect((await roundTrip({ ...claims, auth_time: now }, api, browser)).viewer.user.email).toBe(
      claims.email,
    );
  });

  test('with an idle timeout it must ask also when nobody signed out', async () => {
    const server = await serverWith({}, { idleMinutes: 5 });
    const claims = { email: (await invite(api)).email, sub: randomUUID() };
    const { client } = await roundTrip(claims, server);
    expect((await roundTrip(claims, server, { cookie: client.headers.cookie })).asked.get('prompt')).toBe(
      'login',
    );
  });

  test("with OIDC_END_SESSION a sign-out goes on to the provider's, which returns to the sign-in page", async () => {
    const server = await serverWith({ endSession: true });
    const { client } = await roundTrip({ email: (await invite(api)).email }, server);
    const { next } = await (await post(client, 'sign-out')).json();
    expect(new URL(next).origin).toBe(provider.env.OIDC_ISSUER);
    expect((await fetch(next, { redirect: 'manual' })).headers.get('location')).toBe(`${server.url}/sign-in`);
    expect(await viewerOf(client)).toBeNull();
  });
});
