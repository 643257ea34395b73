import { readFile } from 'node:fs/promises';
import { expandClinic, parseClinic, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import type { Page } from '@playwright/test';
import readXlsxFile from 'read-excel-file/node';
import { expect, expectAccessible, test } from '../support/browser.ts';
import { button, savedClinic } from '../support/dashboard.ts';
import { nextDay, row, type } from '../support/day-page.ts';

const field = (within, label: string) => within.getByLabel(label, { exact: true });

async function downloaded(page: Page, trigger) {
  const download = page.waitForEvent('download');
  await trigger.click();
  return readFile(await (await download).path());
}

async function setHours(page: Page, name: string, from: string, until: string) {
  await field(page, `${name}, from`).fill(from);
  await field(page, `${name}, until`).fill(until);
}

async function enterProstateClinic(page: Page, name: string) {
  await field(page, 'Clinic name').fill(name);
  for (const np of ['NP A', 'NP B']) await setHours(page, np, '13', '15');

  await button(page, 'Remove Medical oncology').click();
  await field(page.getByRole('group', { name: 'Surgery' }), 'Discipline').fill('Urology');
  const urology = page.getByRole('group', { name: 'Urology' });
  await field(urology, 'Name of clinician 1').fill('Urologist A');
  await setHours(page, 'Urologist A', '13:00', '16:30');
  await urology.getByRole('button', { name: 'Add clinician' }).click();
  await field(urology, 'Name of clinician 2').fill('Urologist B');
  await page.getByRole('group', { name: 'Radiotherapy' }).getByLabel('A regular patient takes').fill('30');
  await setHours(page, 'Radiotherapist A', '1330', '1630');

  for (const [i, pathway] of ['Surgery or radiation', 'Surveillance'].entries()) {
    await button(page, 'Add pathway').click();
    await field(page, `Name of pathway ${i + 1}`).fill(pathway);
  }
  await field(page, 'Specialist 1 of Surgery or radiation').selectOption('Urology');
  await field(page, 'Specialist 2 of Surgery or radiation').selectOption('Radiotherapy');
  const shares = { Urology: '25', Radiotherapy: '15', 'Surgery or radiation': '50', Surveillance: '10' };
  for (const [to, share] of Object.entries(shares)) await field(page, `Share of ${to} (%)`).fill(share);

  await field(page, 'Average number of patients').fill('');
  await page.getByText('Share of days for each number of patients').click();
  for (let count = 0; count <= 8; count++) await page.getByRole('button', { name: /^Add days with/ }).click();
  for (const [count, share] of Object.entries({ 5: '30', 6: '40', 8: '30' }))
    await field(page, `${count} patients (%)`).fill(share);

  await page.getByLabel('Assume that every consultation runs on time').check();
  for (const day of WEEKDAYS) await page.getByRole('checkbox', { name: day }).check();
}

/** A clinic's meaning. Ids differ, since the form's example values were renamed. */
const meaning = (file) =>
  JSON.parse(
    JSON.stringify(expandClinic(parseClinic(file)), (key, value) => (key === 'id' ? undefined : value)),
  );

test('the prostate clinic goes from an empty form to a printed day and an export', async ({ signIn }) => {
  test.slow();
  const [planner, manager, scheduler] = [
    await signIn('planner'),
    await signIn('manager'),
    await signIn('scheduler'),
  ];
  const example = JSON.parse(await readFile('examples/real-clinics/prostate.json', 'utf8'));

  const clinicId = await test.step('the planner enters it', async () => {
    await planner.goto('/clinics/new');
    await enterProstateClinic(planner, example.name);
    await expectAccessible(planner);
    await button(planner, 'Create clinic').click();
    await expect(planner.getByText('No blueprint is in force')).toBeVisible();
    const id = new URL(planner.url()).searchParams.get('id') ?? '';
    expect(meaning(await savedClinic(planner, id))).toEqual(meaning(example));
    return id;
  });

  await test.step('solves it, and has it approved', async () => {
    await button(planner, 'Solve').click();
    await expect(planner.getByText(/^Proven to be/)).toBeVisible({ timeout: 120_000 });
    const agenda = planner.getByRole('table', { name: 'Blueprint', exact: true });
    await expect(agenda.getByRole('list', { name: 'Radiotherapist A' })).toContainText('Held');
    await planner.getByRole('link', { name: 'Open draft version 1' }).click();
    await button(planner, 'Submit for approval').click();
    const today = new Date().toLocaleDateString('sv-SE', {
      timeZone: (await savedClinic(planner, clinicId)).calendar.timeZone,
    });
    await planner.getByLabel('Proposed start date').fill(today);
    await button(planner, 'Submit').click();
    await expect(planner.getByText('Awaiting approval')).toBeVisible();

    await manager.goto('/inbox');
    await manager
      .getByRole('region', { name: example.name })
      .getByRole('button', { name: 'Approve' })
      .click();
    await manager.getByRole('dialog').getByRole('button', { name: 'Approve' }).click();
    await expect(manager.getByText(/^Approved version 1/)).toBeVisible();
  });

  await test.step('the scheduler plans, publishes and prints a day', async () => {
    await scheduler.goto(`/day?clinic=${clinicId}`);
    await nextDay(scheduler);
    await field(scheduler, 'Reference').focus();
    await type(scheduler, 'P101\tsurg\nP102\tsurv\nP103\turo\n');
    await expect(row(scheduler, 'P101')).toContainText(/Urologist [AB]/);
    await expect(row(scheduler, 'P101')).toContainText('Radiotherapist A');
    await expect(row(scheduler, 'P103')).toContainText(/Urologist [AB]/);
    await expect(row(scheduler, 'P102')).toContainText(/NP [AB]/);
    await expect(row(scheduler, 'P102')).not.toContainText(/Urologist|Radiotherapist/);
    await button(scheduler, 'Publish').click();
    await expect(scheduler.getByText('Published, edition 1')).toBeVisible();

    await button(scheduler, 'Download').click();
    const [{ data }] = await readXlsxFile(
      await downloaded(scheduler, scheduler.getByRole('menuitem', { name: 'Excel workbook' })),
    );
    const rowsOf = (reference) => data.filter((cells) => cells.includes(reference)).join();
    expect(rowsOf('P101')).toMatch(/(?=.*Urologist)(?=.*Radiotherapist A)/s);
    expect(rowsOf('P102')).toMatch(/^(?!.*(Urologist|Radiotherapist)).*NP [AB]/s);

    await scheduler.goto(scheduler.url().replace('/day?', '/day/print?'));
    await scheduler.emulateMedia({ media: 'print' });
    const printed = (reference) => scheduler.getByRole('row').filter({ hasText: reference }).first();
    await expect(printed('P101')).toContainText(/(?=.*Urologist)(?=.*Radiotherapist A)/s);
    await expect(printed('P102')).toContainText(/^(?!.*(Urologist|Radiotherapist)).*NP [AB]/s);
  });

  await test.step('and the blueprint is exported under the clinicians’ names', async () => {
    await planner.goto(`/clinic/files?id=${clinicId}`);
    const fhir = String(await downloaded(planner, button(planner, 'FHIR for the booking system')));
    const resources = fhir
      .trim()
      .split('\n')
      .flatMap((line) => JSON.parse(line).entry.map(({ resource }) => resource));
    const minutes = resources
      .filter(({ resourceType }) => resourceType === 'Slot')
      .map(({ start, end }) => (Date.parse(end) - Date.parse(start)) / 60_000);
    expect(new Set(minutes)).toEqual(new Set([15, 30]));
    for (const name of ['Urologist A', 'Urologist B', 'Radiotherapist A']) expect(fhir).toContain(name);
  });
});
