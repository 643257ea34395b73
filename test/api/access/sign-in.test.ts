import { describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { addServer, join, newEmail, PASSWORD, post, sessionOf, signIn, viewerOf } from './support.ts';

const api = useApi();

describe('a password', () => {
  test('signs in whatever the case of the address, until sign-out', async () => {
    const { email } = await join(api);
    const client = sessionOf(api, await signIn(api, ` ${email.toUpperCase()} `));
    expect(await viewerOf(client)).toMatchObject({ user: { email }, isAdministrator: false });
    await post(client, 'sign-out');
    expect(await viewerOf(client)).toBeNull();
  });

  test('that is wrong gets the same answer as an unknown address', async () => {
    const { email } = await join(api);
    const [wrong, unknown] = [await signIn(api, email, 'not the password'), await signIn(api, newEmail())];
    expect([wrong.status, unknown.status]).toEqual([401, 401]);
    expect(await wrong.json()).toEqual(await unknown.json());
    expect(wrong.headers.getSetCookie()).toEqual([]);
  });

  test('is changed by its owner, which ends their other sessions', async () => {
    const { email, client } = await join(api);
    const elsewhere = sessionOf(api, await signIn(api, email));
    const newPassword = 'één nieuw wachtwoord';

    const wrong = await post(client, 'change-password', { currentPassword: 'a guess', newPassword });
    expect(await wrong.json()).toMatchObject({ issues: [{ path: ['currentPassword'] }] });
    expect(
      (await post(api.client(), 'change-password', { currentPassword: PASSWORD, newPassword })).status,
    ).toBe(401);

    const changed = await post(client, 'change-password', { currentPassword: PASSWORD, newPassword });
    expect(await viewerOf(sessionOf(api, changed))).toMatchObject({ user: { email } });
    expect(await viewerOf(elsewhere)).toBeNull();
    expect((await signIn(api, email)).status).toBe(401);
    expect((await signIn(api, email, newPassword.normalize('NFD'))).status).toBe(200);
  });

  test.each([
    ['not JSON', 'email=a', 400, 'Send a JSON object.'],
    ['without a password', '{"email":"a@hospital.example"}', 400, 'password: is missing'],
    [
      'with a NUL',
      '{"email":"a\\u0000@hospital.example","password":"x"}',
      400,
      'email: must be an email address',
    ],
    ['too large', JSON.stringify({ password: 'x'.repeat(10_000) }), 413, 'at most 8192 bytes'],
  ])('request that is %s is refused with the cause', async (_, body, status, cause) => {
    const response = await api.client().fetch('/api/auth/sign-in/email', { method: 'POST', body });
    expect(response.status).toBe(status);
    expect((await response.json()).message).toContain(cause);
  });
});

describe('the session', () => {
  test('is in a cookie that scripts and other sites cannot use, and nowhere else', async () => {
    const { email } = await join(api);
    const plain = await signIn(api, email);
    expect(await plain.json()).toEqual({ ok: true });
    expect(plain.headers.getSetCookie()).toEqual([
      expect.stringMatching(
        /^clinic-blueprint\.session_token=.*; Max-Age=43200; Path=\/; HttpOnly; SameSite=Lax$/,
      ),
    ]);

    const behindTls = await addServer(api, { publicUrl: 'https://blueprint.hospital.example' });
    const secure = await signIn(behindTls, email);
    expect(secure.headers.getSetCookie()).toEqual([expect.stringMatching(/^__Secure-.*; Secure/)]);
    expect(await viewerOf(sessionOf(behindTls, secure))).toMatchObject({ user: { email } });
  });

  test('cannot be made from a copy of the database, and expires', async () => {
    const { email, client } = await join(api);
    const { id, token } = await api.db.session.findFirst({ where: { user: { email } } });
    expect(await viewerOf(api.client({ cookie: `clinic-blueprint.session_token=${token}` }))).toBeNull();
    expect(await viewerOf(client)).not.toBeNull();
    await api.db.session.update({ where: { id }, data: { expiresAt: new Date(Date.now() - 1000) } });
    expect(await viewerOf(client)).toBeNull();
  });
});

test.each([
  'sign-up/email',
  'sign-in/social',
  'sign-in/demo',
  'update-user',
  'change-email',
  'delete-user',
  'link-social',
  'request-password-reset',
  'start-session',
])('there is no route %s', async (route) => {
  const body = { name: 'Intruder', email: newEmail(), password: PASSWORD };
  expect((await post(await api.addPerson('Colleague'), route, body)).status).toBe(404);
  expect(await api.db.user.count({ where: { name: 'Intruder' } })).toBe(0);
});

describe('a request that a browser sends', () => {
  const statuses = async (headers) => {
    const person = await api.addPerson('Colleague');
    const responses = [
      await person.fetch('/graphql?query={viewer{isAdministrator}}', { headers }),
      await person.fetch('/graphql', {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body: '{"query":"{viewer{isAdministrator}}"}',
      }),
      await person.fetch('/files/unknown', { headers }),
      await post(person, 'sign-out', {}, headers),
    ];
    expect(responses.map((response) => response.headers.get('access-control-allow-origin'))).toEqual(
      Array(4).fill(null),
    );
    return responses.map(({ status }) => status);
  };

  test.each([
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site', origin: 'https://intranet.hospital.example' },
    { origin: 'https://elsewhere.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ])('for another site is refused: %o', async (headers) => {
    expect(await statuses(headers)).toEqual([403, 403, 403, 403]);
  });

  test('for the dashboard is answered, under either name of loopback', async () => {
    const localhost = api.url.replace('127.0.0.1', 'localhost');
    expect(await statuses({ origin: api.url })).toEqual([200, 200, 404, 200]);
    expect(await statuses({ origin: localhost, 'sec-fetch-site': 'same-origin' })).toEqual([
      200, 200, 404, 200,
    ]);
    const { email } = await join(api);
    expect(
      (await signIn(api, email, PASSWORD, { origin: localhost, 'sec-fetch-site': 'same-origin' })).status,
    ).toBe(200);
  });
});
