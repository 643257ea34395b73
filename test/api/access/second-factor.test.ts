import { expect, onTestFinished, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { authenticatorCode } from '../../support/authenticator.ts';
import {
  addServer,
  cookiesOf,
  join,
  openLink,
  PASSWORD,
  post,
  sessionOf,
  signIn,
  viewerOf,
} from './support.ts';

const api = useApi({}, {}, { worker: false });

async function addApp(client) {
  const offer = await (await post(client, 'second-factor/offer', { currentPassword: PASSWORD })).json();
  const secret = new URL(offer.uri).searchParams.get('secret');
  const firstCode = authenticatorCode(secret);
  const confirmed = await post(client, 'second-factor/confirm', { code: firstCode });
  expect(confirmed.status).toBe(200);
  return { secret, firstCode, recoveryCodes: offer.recoveryCodes, client: sessionOf(api, confirmed) };
}

async function withCode(email, code, server = api) {
  const response = await post(server.client(), 'sign-in/email', { email, password: PASSWORD, code });
  const viewer = await viewerOf(sessionOf(server, response));
  return viewer ? 'signed in' : (await response.json()).code;
}

test('with an app, a password alone opens nothing, and each code works once', async () => {
  const { email, client: earlier } = await join(api);
  const { secret, recoveryCodes, client } = await addApp(earlier);
  expect([await viewerOf(earlier), (await viewerOf(client)).user.email]).toEqual([null, email]);

  const bare = await signIn(api, email);
  expect([bare.status, (await bare.json()).code, cookiesOf(bare)]).toEqual([401, 'CODE_REQUIRED', '']);
  expect(await withCode(email, authenticatorCode(secret, 9))).toBe('INVALID_CODE');
  for (const code of [authenticatorCode(secret, 1).replace(/^.../, '$& '), recoveryCodes[0]]) {
    expect([await withCode(email, code), await withCode(email, code)]).toEqual(['signed in', 'INVALID_CODE']);
  }
  const details = (await api.db.accessEvent.findMany({ where: { email } })).map(({ detail }) => detail);
  expect(details.sort()).toEqual([
    'link',
    'secondFactor',
    'secondFactor',
    'wrongCode',
    'wrongCode',
    'wrongCode',
  ]);
  expect(JSON.stringify(await api.db.twoFactor.findMany())).not.toContain(recoveryCodes[1]);
});

test('the code that added the app is spent, and a recovery code may be typed from paper', async () => {
  const { email, client } = await join(api);
  const { firstCode, recoveryCodes } = await addApp(client);
  expect(await withCode(email, firstCode)).toBe('INVALID_CODE');
  expect(recoveryCodes.join('')).not.toMatch(/[A-Z01ilo]/);
  expect(await withCode(email, recoveryCodes[0].toUpperCase().replaceAll('-', ' '))).toBe('signed in');
  expect(await withCode(email, recoveryCodes[0])).toBe('INVALID_CODE');
});

test('adding an app takes the password and a right code, and removing it the password', async () => {
  const { email, client } = await join(api);
  expect((await post(client, 'second-factor/offer', { currentPassword: 'wrong' })).status).toBe(400);
  await post(client, 'second-factor/offer', { currentPassword: PASSWORD });
  expect((await post(client, 'second-factor/confirm', { code: 'abcdef' })).status).toBe(401);
  expect(await withCode(email, undefined)).toBe('signed in');

  const added = await addApp(client);
  expect((await post(added.client, 'second-factor/remove', { currentPassword: 'wrong' })).status).toBe(400);
  expect(await withCode(email, undefined)).toBe('CODE_REQUIRED');
  await post(added.client, 'second-factor/remove', { currentPassword: PASSWORD });
  expect(await withCode(email, undefined)).toBe('signed in');
});

test('a lost phone, or a changed SECRET, is mended by a reset', async () => {
  const { email, client, administrator, userId } = await join(api);
  const { secret } = await addApp(client);
  const moved = await addServer(api, { secret: 'another secret, as after a restore elsewhere' });
  const refused = await post(moved.client(), 'sign-in/email', {
    email,
    password: PASSWORD,
    code: authenticatorCode(secret, 1),
  });
  expect((await refused.json()).message).toContain('another SECRET');
  await openLink(api, (await administrator.mutate('resetPassword', { userId }, 'url')).url);
  expect(await withCode(email, undefined, moved)).toBe('signed in');
});

test('once it is required, a person has no roles until they add an app, and cannot remove it', async () => {
  const { id } = await api.addDepartment();
  const { client, administrator } = await join(api, {
    departmentId: id,
    roles: ['PLANNER'],
    isAdministrator: true,
  });
  await administrator.mutate('requireSecondFactor', { required: true });
  onTestFinished(() => api.db.signInPolicy.deleteMany());
  const standing = (who) => who.run('{ viewer { needsSecondFactor isAdministrator departments { id } } }');
  expect(await standing(client)).toEqual({
    needsSecondFactor: true,
    isAdministrator: false,
    departments: [],
  });

  const added = await addApp(client);
  expect(await standing(added.client)).toEqual({
    needsSecondFactor: false,
    isAdministrator: true,
    departments: [{ id }],
  });
  expect((await post(added.client, 'second-factor/remove', { currentPassword: PASSWORD })).status).toBe(409);
});
