import { get } from 'node:http';
import { expect, test } from 'vitest';
import { assertDemoIsLocal } from '../../../apps/api/dist/access/cross-site.js';
import { useApi } from '../../support/api.ts';
import { addServer, post, sessionOf, signIn, viewerOf } from './support.ts';

const api = useApi({}, { demo: true }, { worker: false });

const OPTIONS = '{ signInOptions { provider { name } demoAccounts { name email } } }';
const oneClick = (server, email, headers = {}) => post(server.client(), 'sign-in/demo', { email }, headers);

test('--demo offers an account for each role, and one click signs in to those alone', async () => {
  const roles = {};
  for (const { name, email } of (await api.client().run(OPTIONS)).demoAccounts) {
    const { isAdministrator, departments } = await viewerOf(sessionOf(api, await oneClick(api, email)));
    roles[name] = isAdministrator ? 'administrator' : departments.flatMap(({ myRoles }) => myRoles).join();
  }
  expect(roles).toEqual({
    Planner: 'PLANNER',
    Manager: 'MANAGER',
    'Second manager': 'MANAGER',
    Scheduler: 'SCHEDULER',
    Viewer: 'VIEWER',
    'Lung planner': 'PLANNER',
    'Lung manager': 'MANAGER',
    Administrator: 'administrator',
  });
  expect((await oneClick(api, (await api.addPerson('Colleague')).email)).status).toBe(404);
  expect(api.setupLink).toBeNull();
});

test('without --demo, the same database lets no demo account in by any way', async () => {
  const email = 'planner@demo.example';
  const planner = sessionOf(api, await oneClick(api, email));
  const [{ id: departmentId }] = (await viewerOf(planner)).departments;
  const { token } = await planner.mutate(
    'createApiKey',
    { departmentId, name: 'Key', role: 'PLANNER' },
    'token',
  );

  const real = await addServer(api, { demo: false });
  expect(await real.client().run(OPTIONS)).toEqual({ provider: null, demoAccounts: [] });
  expect((await oneClick(real, email)).status).toBe(404);
  expect((await signIn(real, email, '')).status).toBe(401);
  expect(await viewerOf(real.client(planner.headers))).toBeNull();
  expect(await viewerOf(real.client({ authorization: `Bearer ${token}` }))).toBeNull();
  expect(real.setupLink).toContain('/join#');
});

test('--demo takes loopback as its address, and nothing else', () => {
  for (const host of ['127.0.0.1', '127.1.2.3', '::1', 'localhost']) {
    expect(() => assertDemoIsLocal({ demo: true, host })).not.toThrow();
  }
  for (const host of ['0.0.0.0', '::', '192.0.2.1', 'localhost.hospital.example', '127.0.0.1.example', '']) {
    expect(() => assertDemoIsLocal({ demo: true, host })).toThrow('loopback only');
    expect(() => assertDemoIsLocal({ demo: false, host })).not.toThrow();
  }
  const published = { demo: true, host: '127.0.0.1', publicUrl: 'https://blueprint.hospital.example' };
  expect(() => assertDemoIsLocal(published)).toThrow('not blueprint.hospital.example');
});

test('--demo refuses a request that names another host, or that a proxy passed on', async () => {
  // fetch will not set the Host header.
  const statusFor = (host) =>
    new Promise((resolve, reject) =>
      get(`${api.url}/graphql?query={__typename}`, { headers: { host } }, (response) =>
        resolve(response.resume().statusCode),
      ).on('error', reject),
    );
  const { port } = new URL(api.url);
  expect(await statusFor(`localhost:${port}`)).toBe(200);
  expect(await statusFor(`[::1]:${port}`)).toBe(200);
  expect(await statusFor(`elsewhere.example:${port}`)).toBe(403);
  for (const headers of [{ 'x-forwarded-for': '192.0.2.1' }, { 'x-forwarded-host': 'elsewhere.example' }]) {
    expect((await oneClick(api, 'administrator@demo.example', headers)).status).toBe(403);
  }
});
