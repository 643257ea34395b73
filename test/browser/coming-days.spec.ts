import { expect, expectAccessible, test } from '../support/browser.ts';
import { button, HPB, openClinic } from '../support/dashboard.ts';

test('a planner enters leave, reads bookings, gives places back, and takes that back', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB, 'Clinic days');
  const days = page.getByRole('table', { name: 'Coming days' });
  const link = days.getByRole('link').nth(3);
  const date = new URL(await link.getAttribute('href'), page.url()).searchParams.get('date');

  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Read bookings…').click();
  const csv = `Clinician,Date,Time\nRadiotherapy 1,${date},13:00\nLocum,${date},13:00`;
  await (await chooser).setFiles({ name: 'bookings.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await expect(page.getByText('Not of this clinic: Locum')).toBeVisible();
  await expect(days).toContainText('1 appointment fits no place');

  await link.click();
  await expect(page.getByText('No leave, and no changed places.')).toBeVisible();
  await button(page, 'Enter leave…').click();
  await page.getByLabel('Who', { exact: true }).selectOption('Surgery 2');
  await button(page, 'Enter leave').click();
  await expect(page.getByText('Rebook any patients in these regular places of Surgery 2')).toBeVisible();
  await expect(page.getByRole('table', { name: 'What the leave does' })).toContainText('With the leave');

  await page.getByLabel('Patients on the board’s list').fill('4');
  await button(page, 'See what can be given back').click();
  await page.getByRole('button', { name: /^Give back \d+ places/ }).click();
  const desk = page.getByRole('table', { name: 'Changes for the booking desk' });
  await expect(desk).toContainText(/Open \d+ regular place/);
  await expectAccessible(page);

  await page.evaluate(() => Object.assign(window, { print() {} }));
  await button(page, 'Print this list').click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('table')).toHaveCount(1);
  await expect(desk).toBeVisible();
  await page.emulateMedia({ media: 'screen' });

  await page.getByRole('button', { name: /^Take back: .* given back to the desk/ }).click();
  await expect(desk).not.toContainText('Open');
  await expect(page.getByRole('table', { name: 'Changes to undo' })).toContainText(/Hold \d+ place/);
  await expect(page.getByRole('link', { name: 'Clinic days', exact: true })).toHaveAttribute(
    'aria-current',
    'page',
  );
});

test('advice goes when the list changes, and says so when a colleague was first', async ({ signIn }) => {
  const [first, late] = [await signIn('planner'), await signIn('scheduler')];
  const list = (page) => page.getByLabel('Patients on the board’s list');
  const giveBack = (page) => page.getByRole('button', { name: /^Give back \d+ place/ });
  async function ask(page, patients: string) {
    await list(page).fill(patients);
    await button(page, 'See what can be given back').click();
    await expect(giveBack(page)).toBeVisible();
  }
  await openClinic(late, HPB, 'Clinic days');
  await late.getByRole('table', { name: 'Coming days' }).getByRole('link').nth(3).click();
  await ask(late, '6');
  await list(late).fill('16');
  await expect(giveBack(late)).toBeHidden();
  await ask(late, '6');

  await first.goto(late.url());
  await ask(first, '4');
  await giveBack(first).click();
  await expect(first.getByRole('table', { name: 'Changes for the booking desk' })).toBeVisible();

  await giveBack(late).click();
  await expect(list(late)).toHaveValue('4');
  await expect(late.getByText(/no longer fits/)).toBeVisible();
});
