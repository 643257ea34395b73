import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
import { button, HPB, openClinic, savedClinic, startLongSolve } from '../support/dashboard.ts';

test.use({ serveOptions: { ownProcess: true } });

test('a solve’s page says that it is reconnecting when the server is killed, and then follows the solve again', async ({
  signIn,
  server,
}) => {
  const page = await signIn('planner');
  const id = await startLongSolve(page, await openClinic(page, HPB));
  await page.goto(`/solve?id=${id}`);
  const grid = page.getByRole('table', { name: 'Best blueprint so far' });
  await expect(grid).toBeVisible();

  await server.stop('SIGKILL');
  await expect(page.getByText('Reconnecting')).toBeVisible();
  await expect(grid).toBeVisible();
  await expectAccessible(page);

  await server.start();
  await graphql(page, 'mutation ($id: ID!) { cancelSolve(id: $id) { __typename } }', { id });
  await expect(page.getByText('This solve was cancelled')).toBeVisible();
  await expect(page.getByText('Reconnecting')).toBeHidden();
});

test('an idle page notices that it is cut off, and catches up with what it missed', async ({ signIn }) => {
  const [viewer, planner] = [await signIn('viewer'), await signIn('planner')];
  await viewer.goto('/clinics');
  await expect(viewer.getByRole('link', { name: HPB })).toBeVisible();

  await viewer.context().setOffline(true);
  await expect(viewer.getByText('Reconnecting')).toBeVisible();
  await openClinic(planner, HPB, 'Set-up');
  await planner.getByLabel('Clinic name').fill('Liver clinic');
  await button(planner, 'Save').click();
  await expect(planner.getByText('Clinic saved')).toBeVisible();

  await viewer.context().setOffline(false);
  await expect(viewer.getByRole('link', { name: 'Liver clinic' })).toBeVisible();
  await expect(viewer.getByText('Reconnecting')).toBeHidden();
});

test('a save during an outage says so, keeps what was typed, and works afterwards', async ({
  signIn,
  server,
}) => {
  const page = await signIn('planner');
  const id = await openClinic(page, HPB, 'Set-up');
  await page.getByLabel('Length of the talk').fill('60');

  await server.stop();
  await button(page, 'Save').click();
  await expect(page.getByText('The server cannot be reached')).toBeVisible();

  await server.start();
  await expect(page.getByText('Reconnecting')).toBeHidden();
  await button(page, 'Save').click();
  await expect(page.getByText('Clinic saved')).toBeVisible();
  expect(await savedClinic(page, id)).toMatchObject({ npMinutes: 60 });
});
