import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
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
  await button(page, 'Remove Radiotherapy').click();
  await expect(page.getByText('The shares add up to 75%, but must add up to 100%')).toBeVisible();
  await field('Share of Surgery (%)').fill('62,5');
  await field('Share of Medical oncology (%)').fill('37.5');

  await button(page, 'Remove NP B').click();
  await field('Surgeon A, from').fill('9.30');
  await button(page, 'Add a break for Surgeon A').click();
  await expect(field('Surgeon A, from')).toHaveValue('09:30');
  await field('Surgeon A, until').fill('14');
  await expect(page.getByText('The hours of Surgeon A overlap: 13:30-17:00 and 09:30-14:00')).toBeVisible();
  await field('Surgeon A, until').fill('12');
  const regular = page.getByRole('group', { name: 'Surgery' }).getByLabel('A regular patient takes');
  await regular.fill('20');
  await expect(regular).toHaveAccessibleDescription(/^Must be a multiple of the time step, 15 minutes/);
  await field('Time step (min)').fill('5');
  await page.getByLabel('Before the tumour board').check();
  await expect(field('Source of these figures')).toHaveValue(/^Published studies/);
  await field('Regular patients who stay away (%)').fill('10');
  await expect(field('Source of these figures')).toHaveValue('');
  await field('Average number of patients').fill('3');

  await field('Thursday').check();
  await field('Time zone').selectOption('Europe/London');
  await field('Date to close').fill('2031-12-25');
  await field('Date to close').press('Enter');

  await button(page, 'Pin a place').click();
  await field('Time of pinned place 1').fill('14:10');
  await field('Kind of pinned place 1').selectOption('Held');
  const least = page.getByRole('group', { name: 'Least number of regular patients' }).getByLabel('Surgery');
  await least.fill('17');
  await expect(least).toHaveAccessibleDescription(
    'At most 16 regular patients fit in the hours, around the pinned places',
  );
  await expectAccessible(page);
  await least.fill('5');

  await button(page, 'Create clinic').click();
  await expect(page.getByText('No blueprint is in force')).toBeVisible();
  const clinic = await savedClinic(page, idOf(page.url()));
  expect(clinic).toMatchObject({
    name: 'Breast clinic',
    slotMinutes: 5,
    npTimes: 'before-board',
    npStaff: [{ name: 'NP A', hours: ['13:00-16:00'] }],
    disciplines: [
      {
        name: 'Surgery',
        share: 0.625,
        walkInMinutes: 30,
        regularMinutes: 20,
        staff: [
          {
            name: 'Surgeon A',
            hours: ['09:30-12:00', '13:30-17:00'],
            fixed: [{ start: '14:10', kind: 'held' }],
          },
        ],
        minRegular: 5,
      },
      { name: 'Medical oncology', share: 0.375 },
    ],
    variation: { cv: 0.45, noShow: 0.1 },
    calendar: { weekdays: ['tuesday', 'thursday'], timeZone: 'Europe/London', closedDates: ['2031-12-25'] },
  });
  expect(clinic.demand).toContainEqual({ patients: 3, probability: 0.224 });
});

test('a clinic file fills the form, and its referrals follow a renamed discipline', async ({ signIn }) => {
  const page = await signIn('planner');
  const open = (buffer: Buffer) =>
    page
      .locator('input[type=file][accept=".json"]')
      .setInputFiles({ name: 'clinic.json', mimeType: 'application/json', buffer });
  const text = await readFile('examples/clinics/uneven.json', 'utf8');
  await page.goto('/clinics/new');

  await open(Buffer.from(text.replace('slotMinutes', 'slotMinuts')));
  await expect(page.getByRole('main').getByRole('alert')).toContainText('did you mean "slotMinutes"?');
  await open(Buffer.from(`\uFEFF${text}`, 'utf16le'));
  await expect(page.getByLabel('Referrals from B to Surgery')).toHaveValue('60');
  await expectAccessible(page);

  await page.getByRole('textbox', { name: 'Discipline' }).first().fill('Liver surgery');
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
  await first.getByLabel('Waiting', { exact: true }).fill('3');
  await second.getByLabel('Length of the talk').fill('60');

  await button(first, 'Save').click();
  await expect(first.getByText('Clinic saved')).toBeVisible();
  await button(second, 'Save').click();
  await expect(second.getByText('saved elsewhere while you were editing')).toBeVisible();
  await expect(second.getByText(/waiting.*: 1 → 3/i)).toBeVisible();
  await expect(second.getByLabel('Length of the talk')).toHaveValue('60');
  expect(await savedClinic(first, id)).toMatchObject({ weights: { waiting: 3 }, nursePractitioners: 2 });
  await expectAccessible(second);

  await button(second, 'Replace it with mine').click();
  await expect(second.getByText('Clinic saved')).toBeVisible();
  expect(await savedClinic(first, id)).toMatchObject({ weights: { waiting: 1 }, npMinutes: 60 });
  await second.getByRole('link', { name: 'Overview' }).click();
  await expect(second.getByText(/: 30 min → 60 min/)).toBeVisible();
});

test('unsaved changes outlast a reload, and Solve warns that it leaves them out', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB, 'Set-up');
  const until = page.getByLabel('Surgery 2, until');
  await until.fill('16:00');
  await page.reload();
  await expect(until).toHaveValue('16:00');

  await button(page, 'Solve').click();
  await expect(page.getByRole('dialog')).toContainText('The set-up has unsaved changes');
  await button(page, 'Cancel').click();
  await button(page, 'Discard changes').click();
  await expect(until).toHaveValue('17:30');
});

test('closing a date that has patients says how many, and saves only when that is accepted', async ({
  signIn,
}) => {
  const [planner, scheduler] = [await signIn('planner'), await signIn('scheduler')];
  const id = await openClinic(planner, HPB, 'Set-up');
  const date = new Date(Date.now() + 5 * 86_400_000).toISOString().slice(0, 10);
  await graphql(
    scheduler,
    `mutation ($id: ID!, $date: Date!) {
      addDayPatients(clinicId: $id, date: $date, patients: [{ reference: "P1", discipline: "Surgery" }, { reference: "P2", discipline: "Surgery" }]) { __typename }
    }`,
    { id, date },
  );
  await planner.getByLabel('Date to close').fill(date);
  await button(planner, 'Add closed date').click();
  await button(planner, 'Save').click();
  await expect(planner.getByRole('dialog')).toContainText('2 patients are on the list for');
  expect((await savedClinic(planner, id)).calendar.closedDates).not.toContain(date);
  await button(planner, 'Save anyway').click();
  await expect(planner.getByText('Clinic saved')).toBeVisible();
  expect((await savedClinic(planner, id)).calendar.closedDates).toContain(date);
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
