import { beforeEach, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { addServer, join, newEmail, openLink, PASSWORD, post, signIn } from './support.ts';

const api = useApi({ TRUST_PROXY: 'true' });

beforeEach(async () => {
  await api.db.signInCounter.deleteMany();
});

const from = (address) => ({ 'x-forwarded-for': address });
const guess = async (server, email, headers = {}) => (await signIn(server, email, 'a guess', headers)).status;

/** Stands in for failures that would each cost a password hash. */
const setFailures = (keyPattern, attempts) =>
  api.sql('UPDATE "SignInCounter" SET attempts = $2 WHERE key ~ $1', [keyPattern, attempts]);

test('ten guesses get through, though sent at once, to two servers, with forged addresses', async () => {
  const { email } = await join(api);
  const servers = [await addServer(api, { trustProxy: false }), await addServer(api, { trustProxy: false })];
  const statuses = await Promise.all(
    Array.from({ length: 16 }, (_, i) =>
      guess(servers[i % 2], i % 3 ? email : email.toUpperCase(), {
        ...from(`192.0.2.${i}`),
        'x-client-address': `192.0.2.${i}`,
      }),
    ),
  );
  expect(statuses.sort()).toEqual([...Array(10).fill(401), ...Array(6).fill(429)]);

  const right = await signIn(servers[0], email);
  expect(right.status).toBe(429);
  expect(Number(right.headers.get('retry-after'))).toBeGreaterThan(600);
  expect((await right.json()).message).toMatch(/Try again in \d+ minutes/);

  await api.sql(`UPDATE "SignInCounter" SET "expiresAt" = now() - interval '1 second'`);
  expect((await signIn(servers[1], email)).status).toBe(200);
});

test('behind a proxy, one computer cannot lock the owner out or pass for another', async () => {
  const { email } = await join(api);
  await guess(api, email, from('2001:db8::1'));
  await setFailures('^account .* address', 10);
  expect(await guess(api, email, from('192.0.2.7, 2001:db8::1'))).toBe(429);
  expect(await guess(api, email, from('2001:db8::2'))).toBe(429);
  expect((await signIn(api, email, PASSWORD, from('192.0.2.7'))).status).toBe(200);
});

test('guesses at one account from many addresses are limited, until its password is reset', async () => {
  const { email, userId, administrator } = await join(api);
  await guess(api, email, from('192.0.2.1'));
  await setFailures('^account [^ ]+$', 29);
  expect(await guess(api, email, from('192.0.2.2'))).toBe(401);
  expect(await guess(api, email, from('192.0.2.3'))).toBe(429);

  await openLink(api, (await administrator.mutate('resetPassword', { userId }, 'url')).url);
  expect((await signIn(api, email, PASSWORD, from('192.0.2.3'))).status).toBe(200);
});

test('guesses at many accounts from one address are limited, and successes neither count nor reset', async () => {
  const { email } = await join(api);
  await guess(api, newEmail());
  await setFailures('^address', 99);
  expect((await signIn(api, email)).status).toBe(200);
  expect((await signIn(api, email)).status).toBe(200);
  expect(await guess(api, newEmail())).toBe(401);
  expect(await guess(api, newEmail())).toBe(429);
});

test('an open session is no way to guess the password faster', async () => {
  const { client } = await join(api);
  const change = async () =>
    (await post(client, 'change-password', { currentPassword: 'a guess', newPassword: PASSWORD })).status;
  expect(await change()).toBe(400);
  await setFailures('^account .* address', 10);
  expect(await change()).toBe(429);
});
