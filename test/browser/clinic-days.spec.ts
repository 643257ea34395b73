import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/browser.ts';
import { button } from '../support/dashboard.ts';
import { nextDay, openTomorrow, row, rows, setClock, type } from '../support/day-page.ts';

const LIST = readFileSync(new URL('../../examples/patients.csv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','));

async function paste(page: Page, lines: string[][]) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    lines.map((cells) => cells.join('\t')).join('\r\n'),
  );
  await page.getByLabel('Reference', { exact: true }).press('ControlOrMeta+v');
  await page.getByRole('button', { name: /^Add \d+ patients/ }).click();
}

async function choose(page: Page, reference: string, action: string) {
  await button(page, `Actions for ${reference}`).click();
  await page.getByRole('menuitem', { name: action, exact: true }).click();
}

/** Each patient's times as the page shows them. */
async function timesOf(page: Page) {
  const cells = await rows(page).evaluateAll((all) =>
    all.map((tr) => [...tr.children].map((cell) => cell.textContent ?? '')),
  );
  return cells.map(([name, np, clinician]) => ({
    reference: name.slice(0, 3),
    np: /^\d\d:\d\d NP \d/.exec(np)?.[0] ?? '',
    clinician: /^\d\d:\d\d \D+\d/.exec(clinician)?.[0] ?? '',
  }));
}

test('a whole afternoon, in which a surgeon drops out halfway', async ({ signIn }) => {
  test.slow();
  const [page, colleague] = [await signIn('scheduler'), await signIn('scheduler')];
  await openTomorrow(page);
  await colleague.goto(page.url());

  await test.step('the list is typed and pasted, and a colleague adds to it', async () => {
    await expect(page.getByLabel('Reference', { exact: true })).toBeFocused();
    for (const [reference, discipline] of LIST.slice(0, 4)) {
      await type(page, `${reference}\t${discipline[0].toLowerCase()}\n`);
    }
    await expect(rows(colleague)).toHaveCount(4);
    await paste(colleague, LIST.slice(4));
    await expect(rows(page).locator('th')).toHaveText(LIST.map(([reference]) => reference));
    await expect(page.getByText('Saved against list order').locator('..')).toContainText(/[1-9]\d+ min/);
    await button(page, 'Practise from 12:45').click();
    await expect(colleague.getByText('Practice clock: 12:45')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Publish').click();
    await expect(colleague.getByText('Published, edition 1')).toBeVisible();
  });

  const published = await timesOf(page);
  const step = async (reference: string, status: string) => {
    await button(page, `${status}: ${reference}`).click();
    await expect(row(page, reference).getByRole('button', { name: `Undo ${status}` })).toBeVisible();
  };
  const begun = published.filter(({ np }) => np < '15:00');
  const done = begun.filter(({ clinician }) => clinician < '15:00');

  await test.step('the first half runs as planned, and its first patient is marked', async () => {
    const [{ reference }] = published;
    await setClock(page, '13:00');
    await step(reference, 'With NP');
    await setClock(page, '13:30');
    await step(reference, 'Waiting');
    await step(reference, 'With clinician');
    await setClock(page, '14:00');
    await step(reference, 'Done');
    await button(colleague, `Undo done: ${reference}`).click();
    await step(reference, 'Done');
    await setClock(page, '14:55');
    await expect(row(page, begun.at(-1).reference)).toContainText('presumed');
    expect(await timesOf(page)).toEqual(published);
  });

  await test.step('the surgeon leaves at 15:00', async () => {
    const printer = await colleague.context().newPage();
    await printer.goto(page.url().replace('/day?', '/day/print?'));
    await expect(printer).toHaveURL(/edition=1/);
    await button(page, 'Staff absent or late').click();
    await page.getByLabel('Who').selectOption('Surgery 2');
    await page.getByLabel('Away from').fill('1500');
    await expectAccessible(page);
    await button(page, 'Replan').click();
    await expect(page.getByText('Surgery 2 is away from 15:00')).toBeVisible();

    const replanned = new Map((await timesOf(page)).map((times) => [times.reference, times]));
    for (const { reference, np } of begun) expect(replanned.get(reference)?.np).toBe(np);
    for (const patient of done) expect(replanned.get(patient.reference)).toEqual(patient);
    const late = [...replanned.values()].filter(({ clinician }) => clinician >= '15:00');
    expect(late.filter(({ clinician }) => clinician.endsWith('Surgery 2'))).toEqual([]);
    expect(new Set([...replanned.values()].map(({ clinician }) => clinician)).size).toBe(LIST.length);

    const moved = published.filter(
      (old) => JSON.stringify(old) !== JSON.stringify(replanned.get(old.reference)),
    );
    expect(moved.length).toBeGreaterThan(0);
    const shown = colleague.getByRole('list', { name: 'Changes since the published plan' }).locator('b');
    await expect(shown).toHaveText(moved.map(({ reference }) => reference).sort());
    await expectAccessible(page);
    await button(colleague, 'Publish changes').click();
    await expect(printer.getByText('This edition has been replaced.')).toBeVisible();
    await expect(page.getByText('Published, edition 2')).toBeVisible();
  });

  await test.step('the rest are seen, but for one who has gone home', async () => {
    await setClock(page, '19:00');
    const { reference } = published.at(-1);
    await choose(page, reference, 'Mark as absent');
    await expect(rows(colleague).getByText('Done', { exact: true })).toHaveCount(LIST.length - 1);
    await colleague.goto('/');
    await expect(colleague.getByRole('table', { name: 'Patients without a place' })).toContainText(
      new RegExp(`${reference}.*did not come`),
    );
    await expectAccessible(colleague);
  });

  await test.step('the first edition is kept, and prints on A4 with a page per sheet', async () => {
    await page.getByRole('link', { name: 'Edition 1' }).click();
    const sheets = [
      'Whole day',
      'NP 1',
      'NP 2',
      'Surgery',
      'Medical oncology',
      'Radiotherapy',
      'Gastroenterology',
    ];
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(sheets);
    const wholeDay = page.getByRole('table', { name: 'Whole day' }).locator('tbody tr');
    await expect(wholeDay).toContainText(
      published.map(({ reference, np, clinician }) => reference + np + clinician),
    );
    await expect(page.getByText('REPLACED by edition 2')).toHaveCount(sheets.length);
    await expectAccessible(page);
    const pdf = await page.pdf({ preferCSSPageSize: true });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(sheets.length);
    await expect(wholeDay.last()).toContainText('ABSENT');

    await page.getByLabel('Sheets').selectOption('slips');
    const [{ reference, np, clinician }] = published;
    await expect(page.getByRole('region', { name: reference }).locator('dt')).toHaveText([
      np.slice(0, 5),
      clinician.slice(0, 5),
    ]);
    await expect(page.getByRole('heading', { level: 2 })).toHaveCount(LIST.length - 1);
  });
});

test('bad rows are flagged, the rest is kept, and those who do not fit come first next time', async ({
  signIn,
}) => {
  const page = await signIn('scheduler');
  await openTomorrow(page);
  await paste(page, [...LIST, ['P19', 'Dentistry'], ['P17', 'Surgary'], ['P18', 'Radiotherapy']]);
  const flagged = page.getByRole('region', { name: 'Rows to check' });
  await expect(flagged.getByRole('alert')).toHaveText([/Row 17: .*Dentistry/, /Row 18: .*Surgery/]);
  await expect(rows(page)).toHaveCount(17);
  await expectAccessible(page);

  await page.getByLabel('Discipline of flagged row 2').fill('sur');
  await page.keyboard.press('Enter');
  await button(page, 'Discard flagged row 1').click();
  await type(page, 'p01\ts\n');
  await expect(flagged.getByRole('alert')).toHaveText('The reference is already on the list');
  await button(page, 'Discard flagged row 1').click();

  const postponed = rows(page).filter({ hasText: 'Postponed to' }).locator('th');
  await expect(postponed).toHaveText(['P18', 'P17']);
  await choose(page, 'P17', 'Urgent');
  await expect(postponed).toHaveText(['P16', 'P18']);
  await button(page, 'See today: P16').click();
  await expect(postponed).toHaveText(['P15', 'P18']);

  await nextDay(page);
  await type(page, 'Q01\tg\n');
  await button(page, 'No longer needed: P15').click();
  await button(page, 'Stop offering').click();
  await button(page, 'Add to the list').click();
  await expect(rows(page).locator('th')).toHaveText([/^P18/, 'Q01']);
});

test('wishes that conflict are named, and a freed place is used', async ({ signIn }) => {
  const page = await signIn('scheduler');
  await openTomorrow(page);
  await type(page, 'A1\ts\n');
  await choose(page, 'A1', 'Edit, or set times…');
  await page.getByLabel('Cannot start before').fill('14.45');
  await page.getByLabel('Must finish by').fill('1530');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(
    page.getByText('A1 cannot finish by 15:30 while A1 must start at 14:45 or later.'),
  ).toBeVisible();

  await button(page, 'Edit A1').click();
  await page.getByLabel('Must finish by').fill('16');
  await button(page, 'Save').click();
  await page.getByRole('button', { name: /^Surgery 1 at 15:30: Regular/ }).click();
  await expect(page.getByText('Surgery 1 is free at 15:30')).toBeVisible();
  await expect(row(page, 'A1')).toContainText(/15:00 NP 1\s*15:30 Surgery 1/);
  await expect(page.getByText('cannot be met')).toBeHidden();
});

test('a date without a blueprint says who can approve one, and a viewer only reads', async ({ signIn }) => {
  const page = await signIn('scheduler');
  await page.goto('/');
  await expect(page.getByText('No blueprint in force')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: /Open .*growth scenario/ }).click();
  await expect(page.getByText(/[Mm]anager.* or .*[Mm]anager.* can approve it/)).toBeVisible();

  await openTomorrow(page);
  await type(page, 'A1\ts\n');
  const viewer = await signIn('viewer');
  await viewer.goto(page.url());
  await expect(rows(viewer)).toHaveCount(1);
  await expect(viewer.getByRole('button', { name: /Publish|Add|Actions for/ })).toHaveCount(0);
  await viewer.getByRole('link', { name: 'Clinic days' }).click();
  await expect(viewer.getByRole('table', { name: 'Clinic days' })).toContainText('Not published yet');
  await expectAccessible(viewer);
});

for (const [device, width] of [
  ['phone', 390],
  ['tablet', 820],
]) {
  test(`on a ${device} a nurse sees who is next, and marks them by touch`, async ({ signIn, browser }) => {
    const desk = await signIn('scheduler');
    await openTomorrow(desk);
    const reference = '2027-0012345678';
    await type(desk, `${reference}\ts+r\nB2\t-\n`);
    await expect(rows(desk)).toHaveCount(2);
    await button(desk, 'Publish').click();
    await expect(desk.getByText('Published, edition 1')).toBeVisible();
    await setClock(desk, '12:58');

    const storageState = await desk.context().storageState();
    const context = await browser.newContext({
      storageState,
      viewport: { width, height: 844 },
      hasTouch: true,
      isMobile: true,
    });
    const page = await context.newPage();
    await page.goto(desk.url());
    await expect(row(page, 'B2')).toContainText('No specialist');
    const isWhole = (element) =>
      element.scrollWidth <= element.clientWidth && element.getBoundingClientRect().right <= innerWidth;
    for (const part of [
      page.locator('html'),
      button(page, `With NP: ${reference}`),
      button(page, `Actions for ${reference}`),
    ]) {
      expect(await part.evaluate(isWhole)).toBe(true);
    }
    const inTimeline = page.getByRole('table', { name: 'Timeline' }).getByRole('button', { name: reference });
    await expect(inTimeline).toHaveCount(3);
    expect(
      await inTimeline
        .locator('b')
        .first()
        .evaluate((b) => b.offsetWidth <= b.parentElement.clientWidth),
    ).toBe(true);
    await expectAccessible(page);

    const np = /NP \d/.exec(await row(page, reference).innerText())[0];
    await page.getByLabel('Show the day of').selectOption(np);
    await button(page, `With NP: ${reference}`).tap();
    await expect(button(desk, `Undo with NP: ${reference}`)).toBeVisible();
    await expectAccessible(page);
    await context.close();
  });
}
