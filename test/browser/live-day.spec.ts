import { expect, test } from '../support/browser.ts';
import { openTomorrow, rows, type } from '../support/day-page.ts';

test('with seven live tabs open, each loads and a typed patient reaches them all', async ({ signIn }) => {
  const tabs = [await signIn('scheduler')];
  await openTomorrow(tabs[0]);
  while (tabs.length < 7) {
    tabs.push(await tabs[0].context().newPage());
    await tabs.at(-1).goto(tabs[0].url());
    await expect(tabs.at(-1).getByText('No patients yet')).toBeVisible();
  }
  await type(tabs.at(-1), 'A1\ts\n');
  for (const tab of tabs) await expect(rows(tab)).toHaveCount(1);
});

test('a stream that goes silent is noticed, and opened again', async ({ signIn }) => {
  const page = await signIn('scheduler');
  await page.clock.install();
  await openTomorrow(page);
  await expect(page.getByText('No patients yet')).toBeVisible();

  // The page's clock runs past the time for two pings, before the server has sent one.
  const held = [];
  const isStream = (route) => route.request().headers().accept === 'text/event-stream';
  await page.route('/graphql', (route) => (isStream(route) ? held.push(route) : route.fallback()));
  await page.clock.fastForward(28_000);
  await expect(page.getByText('Reconnecting')).toBeVisible();
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect(page.getByText('Reconnecting')).toBeHidden();
});

test('a row that could not be saved shows as pending, and outlasts a lost session', async ({ signIn }) => {
  const page = await signIn('scheduler');
  await openTomorrow(page);
  const [url, cookies] = [page.url(), await page.context().cookies()];
  page.on('dialog', (dialog) => dialog.accept());
  await page.route('/graphql', (route) =>
    route.request().postData().includes('AddDayPatients') ? route.abort() : route.fallback(),
  );
  await type(page, 'A1\ts\n');
  await expect(page.getByRole('list', { name: 'Not saved yet' })).toContainText('A1');

  await page.context().clearCookies();
  await page.goto('/');
  await expect(page).toHaveURL(/sign-in/);
  await page.unroute('/graphql');
  await page.context().addCookies(cookies);
  await page.goto(url);
  await expect(rows(page)).toContainText(['A1']);
  await expect(page.getByRole('list', { name: 'Not saved yet' })).toBeHidden();
});
