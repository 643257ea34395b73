import { expect, expectAccessible, test } from '../support/browser.ts';
import { button, figure, HPB, savedClinic } from '../support/dashboard.ts';

test.use({ locale: 'nl-NL' });

test('pages, faults, numbers and dates are Dutch, until the account chooses English', async ({ signIn }) => {
  const page = await signIn('planner');
  const field = (label: string) => page.getByLabel(label, { exact: true });
  await page.goto('/clinics');
  await expect(page).toHaveTitle('Poli’s · Clinic Blueprint');
  await expect(page.locator('html')).toHaveAttribute('lang', 'nl');
  await page.getByRole('link', { name: HPB }).click();
  await expect(figure(page, 'Wachttijd per patiënt')).toHaveText('16 min');
  await expect(page.getByText('13 regulier, 5 vrijgehouden').first()).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Inrichting', exact: true }).click();
  await field('Wachttijd').fill('10.000');
  await field('Datum om te sluiten').fill('2-3-2031');
  await field('Datum om te sluiten').press('Enter');
  await button(page, 'Opslaan').click();
  await expect(field('Wachttijd')).toHaveAccessibleDescription(/hoogstens 1\.?000/);
  await field('Wachttijd').fill('1,5');
  await button(page, 'Opslaan').click();
  await expect(page.getByText('Poli opgeslagen')).toBeVisible();
  const saved = await savedClinic(page, new URL(page.url()).searchParams.get('id') ?? '');
  expect(saved).toMatchObject({ weights: { waiting: 1.5 }, calendar: { closedDates: ['2031-03-02'] } });

  // This fault is found, and worded, by the server.
  await button(page, 'Opties').click();
  await page.getByRole('dialog').getByText('Instellingen').click();
  await page.getByLabel('Tijdslimiet').fill('0');
  await page.getByRole('dialog').getByRole('button', { name: 'Berekenen' }).click();
  await expect(page.getByLabel('Tijdslimiet')).toHaveAccessibleDescription(/^Moet .* 0/);

  await page.goto('/account');
  await field('Taal').selectOption('English');
  await expect(page.getByRole('heading', { name: 'Your account' })).toBeVisible();
  const elsewhere = await signIn('planner');
  await elsewhere.goto('/clinics');
  await expect(elsewhere.getByRole('heading', { name: 'Clinics' })).toBeVisible();
});
