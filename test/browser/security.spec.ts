import { readFile } from 'node:fs/promises';
import { connect, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { authenticatorCode } from '../support/authenticator.ts';
import { expect, expectAccessible, graphql, test } from '../support/browser.ts';

const PASSWORD = 'four unrelated words here';
const EMAIL = 'nurse@hospital.example';

const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();
const field = (page, label) => page.getByLabel(label, { exact: true });

/** Makes every session end in a few seconds, as if the rest of its time had passed. */
async function windSessionsDown({ dataDir }, seconds) {
  const client = await connect((await startEmbeddedPostgres({ dataDir, join: true })).url);
  await client.query(
    `UPDATE "Session" SET "expiresAt" = now() + make_interval(secs => $1)
     WHERE "userId" = (SELECT id FROM "User" WHERE email = $2)`,
    [seconds, EMAIL],
  );
  await client.end();
}

test.use({ serveOptions: { ownProcess: true, env: { IDLE_MINUTES: '10' } } });

test('a shared computer: a required app, a warning, a lock that keeps typed work, and all of it in the log', async ({
  page,
  signIn,
  server,
}) => {
  const administrator = await signIn('administrator');
  const { invitePerson } = await graphql(
    administrator,
    `mutation { invitePerson(name: "Nurse", email: "${EMAIL}", isAdministrator: true) { ... on AccountLink { url } } }`,
  );
  await administrator.goto('/admin?tab=settings');
  await administrator.getByText('Require an authenticator app').click();
  await expect(administrator.getByRole('checkbox', { name: /^Require an/ })).toBeChecked();

  await page.goto(invitePerson.url);
  await field(page, 'New password').fill(PASSWORD);
  await press(page, 'Save and sign in');
  await expect(page.getByText('Your hospital requires an authenticator app')).toBeVisible();
  await press(page, 'Add app');
  await field(page, 'Current password').fill(PASSWORD);
  await press(page, 'Continue');
  const secret = await field(page, 'Or type this key into the app').inputValue();
  await expectAccessible(page);
  await field(page, 'Code').fill(authenticatorCode(secret));
  await press(page, 'Add app');
  await expect(field(page, 'Recovery codes')).toHaveValue(/^(\S+\n){9}\S+$/);
  await press(page, 'Done');

  await page.getByRole('link', { name: 'Administration' }).click();
  await press(page, 'Invite person');
  await field(page, 'Name').fill('Half a na');
  async function idleUntil(seconds, shown) {
    await expect(async () => {
      await windSessionsDown(server, seconds);
      await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
      await expect(page.getByText(shown)).toBeVisible({ timeout: 3000 });
    }).toPass();
  }
  await idleUntil(60, 'Are you still there?');
  await page.keyboard.press('m');
  await expect(page.getByText('Are you still there?')).toBeHidden();

  await idleUntil(3, 'Are you still there?');
  const lock = page.getByRole('dialog', { name: 'Your session has ended' });
  await expect(lock).toBeVisible();
  await expect(field(page, 'Name')).toBeHidden();
  await expectAccessible(page);
  await field(lock, 'Password').fill(PASSWORD);
  await press(lock, 'Sign in');
  await field(lock, 'Code').fill(authenticatorCode(secret, 1));
  await press(lock, 'Sign in');
  await expect(lock).toBeHidden();
  await expect(field(page, 'Name')).toHaveValue('Half a nam');

  await administrator.getByRole('link', { name: 'Access log' }).click();
  await field(administrator, 'Search').fill('nurse');
  await expect(administrator.getByRole('table', { name: 'Access log' }).getByRole('row')).toHaveText([
    /When/,
    /Nurse.*Signed in with a password and a code.*127\.0\.0\.1/,
    /Nurse.*Signed in with a one-time link/,
  ]);
  await expectAccessible(administrator);
  const [download] = await Promise.all([
    administrator.waitForEvent('download'),
    press(administrator, 'Export as CSV'),
  ]);
  expect((await readFile(await download.path(), 'utf8')).trim().split('\r\n')).toHaveLength(3);

  const notices = await (await page.request.get('/third-party-notices.txt')).text();
  for (const text of ['SIL OPEN FONT LICENSE', 'react-dom ', 'recharts ', 'lucide-react '])
    expect(notices).toContain(text);
});
