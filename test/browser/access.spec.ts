import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/browser.ts';
import { button } from '../support/dashboard.ts';
import { testWithProvider } from './with-provider.ts';

const PASSWORD = 'four unrelated words here';

const press = (page: Page, name: string) => button(page, name).last().click();
const fill = (page: Page, label: string, text: string) => page.getByLabel(label, { exact: true }).fill(text);
const rowOf = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });

async function act(page: Page, name: string, action: string) {
  await press(page, `Actions for ${name}`);
  await page.getByRole('menuitem', { name: action }).click();
}

async function takeSecret(page: Page, label: string) {
  const secret = await page.getByLabel(label, { exact: true }).inputValue();
  await press(page, 'Done');
  return secret;
}

async function choosePassword(page: Page, link: string, password: string) {
  await page.goto(link);
  await fill(page, 'New password', password);
  await expectAccessible(page);
  await press(page, 'Save and sign in');
  await expect(page).toHaveURL('/');
}

async function signInWith(page: Page, email: string, password: string) {
  await fill(page, 'Email address', email);
  await fill(page, 'Password', password);
  await page.keyboard.press('Enter');
}

test.describe('a new installation', () => {
  test.use({ serveOptions: { demo: false } });

  test('goes from the printed link to a manager who is invited, reset and deactivated', async ({
    page,
    server,
    browser,
  }) => {
    await expect.poll(() => server.output()).toContain('/join#');
    const [setupLink] = /http\S+\/join#\S+/.exec(server.output());
    await page.goto(setupLink);
    await fill(page, 'Your name', 'Administrator');
    await fill(page, 'Email address', 'administrator@hospital.example');
    await fill(page, 'New password', 'short');
    await press(page, 'Create the administrator');
    await expect(page.getByLabel('New password')).toHaveAccessibleDescription(
      /Must be at least 12 characters/,
    );
    await expectAccessible(page);
    await fill(page, 'New password', PASSWORD);
    await press(page, 'Create the administrator');

    await press(page, 'New department');
    await fill(page, 'Name', 'Urology <b>');
    await press(page, 'Create');
    await expect(rowOf(page, 'Urology <b>')).toContainText('Needs a manager');
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Members of Urology' }).click();
    await expect(page.getByText('No members yet')).toBeVisible();
    await expectAccessible(page);

    await page.goto('/admin');
    await press(page, 'Invite person');
    await fill(page, 'Name', 'Urology manager');
    await fill(page, 'Email address', 'manager@hospital.example');
    await page.getByRole('combobox', { name: 'Department' }).selectOption('Urology <b>');
    await page.getByRole('checkbox', { name: /^Manager/ }).check();
    await expectAccessible(page);
    await press(page, 'Create link');
    const invitation = await takeSecret(page, 'Link');
    await expect(rowOf(page, 'Urology manager')).toContainText('Invited');
    await expectAccessible(page);

    const context = await browser.newContext({ baseURL: server.url });
    const manager = await context.newPage();
    await choosePassword(manager, invitation, PASSWORD);
    await manager.goto(invitation);
    await expect(manager.getByText('This link has expired or has been used')).toBeVisible();

    await page.reload();
    await act(page, 'Urology manager', 'Reset password');
    await press(page, 'Create link');
    await choosePassword(manager, await takeSecret(page, 'Link'), 'a second long password');

    await manager.goto('/account');
    await press(manager, 'Change password');
    await fill(manager, 'Current password', 'a second long password');
    await fill(manager, 'New password', 'a third long password');
    await press(manager, 'Save');
    await expect(manager.getByText('Changed your password')).toBeVisible();

    await act(page, 'Urology manager', 'Deactivate');
    await press(page, 'Deactivate');
    await expect(rowOf(page, 'Urology manager')).toContainText('Deactivated');
    await manager.goto('/members');
    await expect(manager).toHaveURL(/\/sign-in/);
    await signInWith(manager, 'manager@hospital.example', PASSWORD);
    await expect(manager.getByText('The email address or the password is wrong')).toBeVisible();
    await expect(manager.getByRole('button')).toHaveText(['Sign in']);
    await expectAccessible(manager);

    await act(page, 'Urology manager', 'Reactivate');
    await expect(rowOf(page, 'Urology manager')).toContainText('Active');
    await signInWith(manager, 'manager@hospital.example', 'a third long password');
    await expect(manager).toHaveURL('/members');
    await expect(rowOf(manager, 'Urology manager')).toBeVisible();
    await context.close();

    await page.getByRole('searchbox').pressSequentially('UROL');
    await expect(page.getByRole('rowheader')).toHaveText(['Urology manager']);

    await page.getByRole('link', { name: 'Audit trail' }).click();
    await expect(rowOf(page, 'Deactivated Urology manager')).toBeVisible();
    await expectAccessible(page);
  });
});

test('a manager signs in with one click, shares the department and revokes a key', async ({
  page,
  signIn,
  request,
}) => {
  await page.goto('/sign-in?next=about:blank');
  await expect(button(page, 'Planner')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Manager');
  await expect(page, 'only a page of this site is followed').toHaveURL('/');

  await page.goto('/members');
  await press(page, 'Add member');
  await fill(page, 'Email address', 'planner@demo.example');
  await press(page, 'Add');
  await expect(page.getByLabel('Email address')).toHaveAccessibleDescription(/Is a member already/);
  await fill(page, 'Email address', 'lung-planner@demo.example');
  await page.getByRole('checkbox', { name: /^Scheduler/ }).check();
  await press(page, 'Add');
  await expect(rowOf(page, 'lung-planner@')).toContainText('ViewerScheduler');

  const guest = await signIn('lung-planner');
  await guest.goto('/account');
  await press(guest, 'New API key');
  await fill(guest, 'Name', 'Booking system');
  await guest.getByRole('combobox', { name: 'Department' }).selectOption('HPB oncology');
  await expect(guest.getByRole('radio')).toHaveCount(2);
  await expectAccessible(guest);
  await press(guest, 'Create');
  const headers = { authorization: `Bearer ${await takeSecret(guest, 'API key')}` };
  const data = { query: '{ viewer { departments { name } } }' };
  const keyViewer = async () =>
    (await (await request.post('/graphql', { headers, data })).json()).data.viewer;
  expect(await keyViewer()).toEqual({ departments: [{ name: 'HPB oncology' }] });
  await expectAccessible(guest);

  await page.reload();
  await expect(rowOf(page, 'Booking system')).toContainText('Lung planner');
  await expectAccessible(page);
  await press(page, 'Revoke Booking system');
  await press(page, 'Revoke');
  await expect(page.getByText('No API keys')).toBeVisible();
  expect(await keyViewer()).toBeNull();

  await act(page, 'Lung planner', 'Remove');
  await press(page, 'Remove');
  await expect(page.getByRole('dialog')).toBeHidden();
  await guest.reload();
  await expect(guest.getByRole('table', { name: 'Your roles' }).getByRole('rowheader')).toHaveText([
    /^Lung oncology/,
  ]);
  await guest.goto('/admin');
  await expect(guest.getByText('This page is for administrators')).toBeVisible();

  await page.getByRole('button', { name: /^Account menu/ }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

const withProvider = testWithProvider();

withProvider("the hospital's provider lets in only who was invited", async ({ page, provider, signIn }) => {
  provider.signInAs({ sub: '1', email: 'nurse@hospital.example' });
  await page.goto('/account');
  await press(page, 'Continue with Hospital account');
  await expect(page.getByText('There is no account here for your address')).toBeVisible();
  await expectAccessible(page);

  const administrator = await signIn('administrator');
  await administrator.goto('/admin');
  await press(administrator, 'Invite person');
  await fill(administrator, 'Name', 'Nurse');
  await fill(administrator, 'Email address', 'nurse@hospital.example');
  await press(administrator, 'Create link');

  await page.goto(await takeSecret(administrator, 'Link'));
  await press(page, 'Continue with Hospital account');
  await expect(page).toHaveURL('/');
  await page.goto('/account');
  await expect(page.getByText('Nurse, nurse@hospital.example')).toBeVisible();
});
