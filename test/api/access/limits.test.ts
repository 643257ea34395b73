// How long sessions and keys last, and which passwords will do.
import { expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { invite, join, openLink, PASSWORD, post, viewerOf } from './support.ts';

const api = useApi({ IDLE_MINUTES: '10', SESSION_HOURS: '2', API_KEY_MAX_DAYS: '30' });

/** As if the person's session had begun, and last been used, this much earlier. */
const pass = (email, minutes) =>
  api.sql(
    `UPDATE "Session" SET "createdAt" = "createdAt" - $2::interval, "expiresAt" = "expiresAt" - $2::interval
     WHERE "userId" = (SELECT id FROM "User" WHERE email = $1)`,
    [email, `${minutes} minutes`],
  );

async function minutesLeft(client, active) {
  const { secondsLeft, canExtend, code } = await (await post(client, 'session', { active })).json();
  return code ?? [Math.ceil(secondsLeft / 60), canExtend];
}

test("only a person's own activity keeps a session open, and its end is logged", async () => {
  const { email, client } = await join(api);
  await pass(email, 6);
  await viewerOf(client);
  expect(await minutesLeft(client, false)).toEqual([4, true]);
  expect(await minutesLeft(client, true)).toEqual([10, true]);
  await pass(email, 10);
  expect([await minutesLeft(client, true), await viewerOf(client)]).toEqual(['UNAUTHENTICATED', null]);

  await api.db.$transaction((tx) => api.services.jobs.enqueue(tx, 'end-sessions', 'now', 'now'));
  await expect
    .poll(() => api.db.accessEvent.findMany({ where: { email, kind: 'SIGN_OUT' } }), { timeout: 30_000 })
    .toMatchObject([{ detail: 'expired', address: '127.0.0.1' }]);
});

test('signing out after the session ran out logs that it ran out', async () => {
  const { email, client } = await join(api);
  await pass(email, 11);
  await post(client, 'sign-out');
  expect(await api.db.accessEvent.findMany({ where: { email, kind: 'SIGN_OUT' } })).toMatchObject([
    { detail: 'expired' },
  ]);
});

test('no activity takes a session past its length', async () => {
  const { email, client } = await join(api);
  await api.db.session.updateMany({
    where: { user: { email } },
    data: { createdAt: new Date(Date.now() - 117 * 60_000) },
  });
  expect(await minutesLeft(client, true)).toEqual([3, false]);
});

test('the longest life of a key is its default, its limit, and holds for older keys', async () => {
  const { id, planner } = await api.addDepartment();
  const create = (more) =>
    planner.mutate(
      'createApiKey',
      { departmentId: id, name: 'Key', role: 'VIEWER', ...more },
      'token apiKey { expiresAt }',
    );
  expect((await create({ expiresInDays: 31 })).issues).toEqual([
    { path: ['expiresInDays'], message: 'must be at most 30' },
  ]);
  const { token, apiKey } = await create();
  expect(Math.round((Date.parse(apiKey.expiresAt) - Date.now()) / 86_400_000)).toBe(30);

  const program = api.client({ authorization: `Bearer ${token}` });
  for (const [days, works] of [
    [29, true],
    [31, false],
  ]) {
    await api.db.apiKey.updateMany({
      data: { expiresAt: null, createdAt: new Date(Date.now() - days * 86_400_000) },
    });
    expect((await viewerOf(program)) !== null).toBe(works);
  }
});

test('common passwords, patterns and their variations are refused beside the field', async () => {
  const { link, email } = await invite(api);
  const common = [
    'password1234',
    'P@ssw0rd2027!',
    'qwertyuiop12',
    '123456789012',
    'aaaaaaaaaaaaaaaa',
    'Welkom123456',
    'Wachtwoord01!',
    'Ziekenhuis2027',
    'Welkom123456!',
    'Welkom2026!!',
    'December2026!',
    '#Voorjaar2027!',
    email,
  ];
  for (const password of common) {
    const { issues } = await (await openLink(api, link, { password })).json();
    expect(issues, password).toMatchObject([{ path: ['password'], code: 'access.commonPassword' }]);
  }
  const { client } = await join(api);
  const change = { currentPassword: PASSWORD, newPassword: common[0] };
  const { issues } = await (
    await post(client, 'change-password', change, { 'clinic-language': 'nl' })
  ).json();
  expect(issues).toMatchObject([
    { path: ['newPassword'], message: expect.stringContaining('te makkelijk te raden') },
  ]);
});
