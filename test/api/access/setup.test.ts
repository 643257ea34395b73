import { expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { addServer, openLink, post, sessionOf, signIn, tokenOf, viewerOf } from './support.ts';

const api = useApi();

test('the first administrator comes from a link that works once, whichever server printed it', async () => {
  const second = await addServer(api);
  const found = await post(api.client(), 'link', { token: tokenOf(api.setupLink) });
  expect(await found.json()).toEqual({ purpose: 'SETUP', name: null, email: null });
  expect(JSON.stringify(await api.db.accessLink.findMany())).not.toContain(tokenOf(api.setupLink));

  const slip = await openLink(api, api.setupLink, { name: ' ', email: 'nobody', password: 'short' });
  expect((await slip.json()).issues.map(({ path }) => path[0])).toEqual(['name', 'email', 'password']);

  const race = await Promise.all([
    openLink(api, api.setupLink, { name: 'Administrator', email: 'one@hospital.example' }),
    openLink(second, second.setupLink, { name: 'Administrator', email: 'two@hospital.example' }),
  ]);
  expect(race.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(
    await viewerOf(
      sessionOf(
        api,
        race.find(({ ok }) => ok),
      ),
    ),
  ).toMatchObject({
    isAdministrator: true,
    departments: [],
  });
  expect(await api.db.user.count()).toBe(1);
  expect((await openLink(api, api.setupLink, { name: 'Late', email: 'late@hospital.example' })).status).toBe(
    409,
  );
  expect((await addServer(api)).setupLink).toBeNull();

  // The recovery that docs/access.md describes.
  const [{ email }] = await api.sql('UPDATE "User" SET "isAdministrator" = false RETURNING email');
  const { setupLink } = await addServer(api);
  await openLink(api, setupLink, { name: 'Administrator', email, password: 'a newly chosen password' });
  expect((await signIn(api, email)).status).toBe(401);
  const recovered = sessionOf(api, await signIn(api, email, 'a newly chosen password'));
  expect(await viewerOf(recovered)).toMatchObject({ isAdministrator: true });
});
