import { expect, expectAccessible, test } from '../support/browser.ts';
import { button } from '../support/dashboard.ts';

test('a planner adds, edits, archives and restores a weight profile', async ({ signIn }) => {
  const page = await signIn('planner');
  const dialog = page.getByRole('dialog');
  const weights = page.getByRole('row', { name: /^Patients first/ }).getByRole('cell');
  await page.goto('/weights');

  await button(page, 'New profile').click();
  await dialog.getByLabel('Name').fill('Short waits (illustrative)');
  await button(page, 'Save').click();
  await expect(dialog.getByLabel('Name')).toHaveAccessibleDescription(/taken by another profile/);
  await dialog.getByLabel('Name').fill('Patients first');
  for (const weight of ['Waiting', 'Overtime', 'Idle time']) await dialog.getByLabel(weight).fill('0');
  await button(page, 'Save').click();
  await expect(dialog.getByText('At least one weight must be above 0')).toBeVisible();
  await expectAccessible(page);
  await dialog.getByLabel('Waiting').fill('2,5');
  await page.keyboard.press('Enter');
  await expect(weights).toContainText(['2.5', '0', '0']);

  await button(page, 'Edit Patients first').click();
  await dialog.getByLabel('Idle time').fill('1');
  await button(page, 'Save').click();
  await expect(weights).toContainText(['2.5', '0', '1']);
  await expectAccessible(page);

  await button(page, 'Archive Patients first').click();
  await expect(weights).toHaveCount(0);
  await page.getByRole('link', { name: 'Archived' }).click();
  await button(page, 'Restore Patients first').click();
  await expect(page.getByText('No archived profiles')).toBeVisible();
});

test('the second of two edits to a profile is told of the first', async ({ signIn }) => {
  const pages = [await signIn('planner'), await signIn('planner')] as const;
  for (const [i, page] of pages.entries()) {
    await page.goto('/weights');
    await button(page, 'Edit Short waits (illustrative)').click();
    await page
      .getByRole('dialog')
      .getByLabel('Waiting')
      .fill(String(7 + i));
  }
  const [first, second] = pages;
  await button(first, 'Save').click();
  await expect(first.getByText('Weight profile saved')).toBeVisible();

  await button(second, 'Save').click();
  await expect(second.getByText(/It is now .* waiting 7/)).toBeVisible();
  await button(second, 'Replace it with mine').click();
  await expect(
    second
      .getByRole('row', { name: /^Short waits/ })
      .getByRole('cell')
      .first(),
  ).toHaveText('8');
});
