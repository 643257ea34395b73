import { readFile } from 'node:fs/promises';
import { connect } from '@clinic-blueprint/db';
import { authenticatorCode } from '../support/authenticator.ts';
import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
import { testWithProvider } from './with-provider.ts';

const PASSWORD = 'four unrelated words here';
const EMAIL = 'nurse@hospital.example';

const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();
const field = (page, label) => page.getByLabel(label, { exact: true });

/** Leaves the nurse's session only so many seconds, as if the rest had passed, until the page warns. */
async function idleUntilWarned(page, { databaseUrl }, seconds) {
  const client = await connect(databaseUrl);
  await expect(async () => {
    await client.query(
      `UPDATE "Session" SET "expiresAt" = now() + make_interval(secs => $1)
       WHERE "userId" = (SELECT id FROM "User" WHERE email = $2)`,
      [seconds, EMAIL],
    );
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(page.getByText('Are you still there?')).toBeVisible({ timeout: 3000 });
  })
    .toPass()
    .finally(() => client.end());
}

const idling = test.extend({ serveOptions: { env: { IDLE_MINUTES: '10' } } });

idling(
  'a shared computer: a required app, a warning, a lock that keeps typed work, and all of it in the log',
  async ({ page, signIn, server }) => {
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
    await idleUntilWarned(page, server, 60);
    await page.keyboard.press('m');
    await expect(page.getByText('Are you still there?')).toBeHidden();

    await idleUntilWarned(page, server, 3);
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
  },
);

const providerOnly = testWithProvider({ OIDC_ONLY: 'true', IDLE_MINUTES: '10' });

providerOnly(
  'a group lets a nurse in, and a locked page is unlocked in another window',
  async ({ page, signIn, server, provider }) => {
    const administrator = await signIn('administrator');
    await administrator.goto('/admin?tab=departments');
    await administrator.getByRole('link', { name: 'Members of HPB oncology' }).click();
    await press(administrator, 'Add group');
    await field(administrator, 'Group').fill('HPB nurses');
    await press(administrator, 'Add');
    await expect(administrator.getByRole('row', { name: /HPB nurses.*Viewer/ })).toBeVisible();

    provider.signInAs({ sub: '1', name: 'Nurse', email: EMAIL, groups: ['HPB nurses'] });
    await page.goto('/account');
    await expect(page.getByRole('button', { name: 'Continue with Hospital account' })).toBeVisible();
    await expect(field(page, 'Password')).toHaveCount(0);
    await press(page, 'Continue with Hospital account');
    await press(page, 'New API key');
    await field(page, 'Name').fill('Half a name');

    await idleUntilWarned(page, server, 3);
    const lock = page.getByRole('dialog', { name: 'Your session has ended' });
    await press(lock, 'Continue with Hospital account');
    await expect(lock).toBeHidden();
    await expect(field(page, 'Name')).toHaveValue('Half a name');
    await expect.poll(() => page.context().pages()).toHaveLength(1);
  },
);
