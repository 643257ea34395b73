import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from '../support/browser.ts';
import { button, GROWTH, HPB, openClinic, savedClinic } from '../support/dashboard.ts';

const idOf = (url: string) => new URL(url).searchParams.get('id') ?? '';

test('a planner describes a new clinic, with each fault shown beside its field', async ({ signIn }) => {
  const page = await signIn('planner');
  const field = (label: string) => page.getByLabel(label, { exact: true });
  await page.goto('/clinics');
  await expect(page.getByRole('link', { name: HPB })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'New clinic' }).click();

  await button(page, 'Create clinic').click();
  await expect(field('Clinic name')).toBeFocused();
  await expect(field('Clinic name')).toHaveAccessibleDescription('Must not be empty');
  await field('Clinic name').fill('Breast clinic');
  await field('Starts at').fill('09:00');
  await field('Number of slots').fill('4');
  await button(page, 'Remove Radiotherapy').click();
  await expect(page.getByText('The shares add up to 75%, but must add up to 100%')).toBeVisible();
  await field('Share of Surgery (%)').fill('62,5');
  await field('Share of Medical oncology (%)').fill('37.5');

  await field('Nurse practitioners, all slots').fill('1');
  await field('Surgery, 09:00').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('1');
  await page.getByLabel('The number varies').check();
  await field('Average number of patients').fill('3');

  await field('Thursday').check();
  await field('Time zone').selectOption('Europe/London');
  await field('Date to close').fill('2031-12-25');
  await field('Date to close').press('Enter');

  await page.getByText('Places fixed as held').click();
  await field('Places fixed as held, Surgery, 10:00').fill('2');
  const least = page.getByRole('group', { name: 'Least number of regular patients' }).getByLabel('Surgery');
  await least.fill('8');
  await expect(least).toHaveAccessibleDescription(
    'Surgery must see 8 regular patients, but has 9 places, of which 2 are fixed as held',
  );
  await expectAccessible(page);
  await least.fill('5');

  await button(page, 'Create clinic').click();
  await expect(page.getByText('No blueprint is in force')).toBeVisible();
  const clinic = await savedClinic(page, idOf(page.url()));
  expect(clinic).toMatchObject({
    name: 'Breast clinic',
    start: '09:00',
    slots: 4,
    nursePractitioners: 1,
    disciplines: [
      {
        name: 'Surgery',
        share: 0.625,
        clinicians: [2, 1, 2, 2, 2],
        fixedHeld: [0, 0, 2, 0, 0],
        minRegular: 5,
      },
      { name: 'Medical oncology', share: 0.375, clinicians: 2 },
    ],
    calendar: { weekdays: ['tuesday', 'thursday'], timeZone: 'Europe/London', closedDates: ['2031-12-25'] },
  });
  expect(clinic.demand).toContainEqual({ patients: 3, probability: 0.224 });
});

test('a clinic file fills the form, and its referrals follow a renamed discipline', async ({ signIn }) => {
  const page = await signIn('planner');
  const open = (buffer: Buffer) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'clinic.json', mimeType: 'application/json', buffer });
  const text = await readFile('examples/clinics/uneven.json', 'utf8');
  await page.goto('/clinics/new');

  await open(Buffer.from(text.replace('slotMinutes', 'slotMinuts')));
  await expect(page.getByRole('main').getByRole('alert')).toContainText('did you mean "slotMinutes"?');
  await open(Buffer.from(`\uFEFF${text}`, 'utf16le'));
  await expect(page.getByLabel('Referrals from B to Surgery')).toHaveValue('60');
  await expectAccessible(page);

  await page.getByLabel('Name of discipline 1').fill('Liver surgery');
  await button(page, 'Create clinic').click();
  await expect(page).toHaveURL(/\/clinic\?id=/);
  expect(await savedClinic(page, idOf(page.url()))).toMatchObject(
    JSON.parse(text.replaceAll('Surgery', 'Liver surgery')),
  );
});

test('when two tabs save one clinic, the second is told and keeps what was typed', async ({ signIn }) => {
  const first = await signIn('planner');
  const second = await first.context().newPage();
  const id = await openClinic(first, HPB, 'Set-up');
  await openClinic(second, HPB, 'Set-up');
  await first.getByLabel('Nurse practitioners, all slots').fill('3');
  await second.getByLabel('Slot length').fill('20');

  await button(first, 'Save').click();
  await expect(first.getByText('Clinic saved')).toBeVisible();
  await button(second, 'Save').click();
  await expect(second.getByText('saved elsewhere while you were editing')).toBeVisible();
  await expect(second.getByText('NPs: 2 → 3')).toBeVisible();
  await expect(second.getByLabel('Slot length')).toHaveValue('20');
  expect(await savedClinic(first, id)).toMatchObject({ nursePractitioners: 3, slotMinutes: 30 });
  await expectAccessible(second);

  await button(second, 'Replace it with mine').click();
  await expect(second.getByText('Clinic saved')).toBeVisible();
  expect(await savedClinic(first, id)).toMatchObject({ nursePractitioners: 2, slotMinutes: 20 });
  await second.getByRole('link', { name: 'Overview' }).click();
  await expect(second.getByText('Minutes per slot: 30 → 20')).toBeVisible();
});

test('unsaved changes outlast a reload, and Solve warns that it leaves them out', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB, 'Set-up');
  const surgeons = page.getByRole('table', { name: 'Staff per slot' }).getByLabel('Surgery, 14:00');
  await surgeons.fill('1');
  await page.reload();
  await expect(surgeons).toHaveValue('1');

  await button(page, 'Solve').click();
  await expect(page.getByRole('dialog')).toContainText('The set-up has unsaved changes');
  await button(page, 'Cancel').click();
  await button(page, 'Discard changes').click();
  await expect(surgeons).toHaveValue('2');
});

test('a clinic is archived and restored', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, GROWTH);
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Archive' }).click();
  await button(page, 'Archive').click();
  await expect(button(page, 'Restore')).toBeVisible();
  await expect(button(page, 'Solve')).toBeHidden();

  await page.goto('/clinics');
  await expect(page.getByRole('link', { name: HPB })).toBeVisible();
  await expect(page.getByRole('link', { name: GROWTH })).toBeHidden();
  await page.getByRole('link', { name: 'Archived' }).click();
  await page.getByRole('link', { name: GROWTH }).click();
  await button(page, 'Restore').click();
  await expect(button(page, 'Solve')).toBeVisible();
});

test('a viewer can only read a clinic, and another department does not find it', async ({ signIn }) => {
  const viewer = await signIn('viewer');
  await openClinic(viewer, HPB, 'Set-up');
  await expect(viewer.getByLabel('Clinic name')).toBeDisabled();
  await expect(button(viewer, 'Solve')).toBeHidden();
  await expect(viewer.getByRole('navigation', { name: 'Main' }).getByRole('link')).toHaveText([
    'Home',
    'Clinics',
  ]);
  await expectAccessible(viewer);

  const outsider = await signIn('lung-planner');
  await outsider.goto(viewer.url());
  await expect(outsider.getByText('This clinic was not found')).toBeVisible();
  await outsider.goto('/no-such-page');
  await expect(outsider.getByText('This page was not found')).toBeVisible();
  await expectAccessible(outsider);

  await viewer.context().clearCookies();
  await viewer.getByRole('link', { name: 'Overview' }).click();
  await expect(viewer).toHaveURL(/\/sign-in\?next=%2Fclinic/);
});
