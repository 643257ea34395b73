import { readFileSync } from 'node:fs';
import { averageBlueprint, parseClinic } from '@clinic-blueprint/solver';
import ICAL from 'ical.js';
import readXlsxFile from 'read-excel-file/node';
import writeXlsxFile from 'write-excel-file/node';
import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
import { button, figure, HPB, openClinic, savedClinic, versionInForce } from '../support/dashboard.ts';
import { openTomorrow } from '../support/day-page.ts';

const example = (path) => readFileSync(new URL(`../../examples/${path}`, import.meta.url), 'utf8');

async function pick(page, label, name, content) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, label).click();
  await (await chooser).setFiles({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
}

async function downloaded(page, trigger) {
  const download = page.waitForEvent('download');
  await trigger.click();
  return readFileSync(await (await download).path());
}

const pagesOf = async (page) =>
  String(await page.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g).length;

test('a planner maps an untidy history and updates the clinic', async ({ signIn }) => {
  const page = await signIn('planner');
  const id = await openClinic(page, HPB, 'Files');
  await expect(button(page, 'FHIR for the booking system')).toBeEnabled();
  await expectAccessible(page);

  await pick(page, 'Choose a history file', 'old.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'));
  await expect(page.getByText('old.xls: is a damaged workbook')).toBeVisible();

  const lines = [
    'Export MDO',
    'Datum;Team;Tumorsoort',
    '03-02-2026;Chirurgie;Lever',
    '03-02-2026;surgery;Lever',
    '10-02-2026;Radiotherapy;Pancreas',
    'onbekend;Surgery;Lever',
  ];
  await pick(page, 'Choose a history file', 'mdo.csv', lines.join('\r\n'));
  await page.getByLabel('Discipline column').selectOption('B: Team');
  await expect(page.getByText('3 February 2026 or 2 March 2026')).toBeVisible();
  await page.getByRole('radio', { name: 'Day first' }).click();
  const unusable = page.getByRole('table', { name: 'Rows that cannot be used' });
  await expect(unusable.locator('tbody tr')).toHaveText([
    /^3Unknown discipline/,
    /^6"onbekend" is not a date/,
  ]);
  await page.getByLabel('Chirurgie').selectOption('Surgery');
  await expect(unusable.locator('tbody tr')).toHaveCount(1);
  await expect(figure(page, 'Patients').first()).toHaveText('3');
  await page.getByText('Filter the rows').click();
  const firstDate = page.getByRole('region', { name: 'History: mdo.csv' }).getByLabel('First date');
  await firstDate.pressSequentially('10/02/2026');
  await expect(figure(page, 'Patients').first()).toHaveText('1');
  await expect(firstDate).toHaveValue('10/02/2026');
  await firstDate.clear();
  await expect(figure(page, 'Patients').first()).toHaveText('3');
  await expectAccessible(page);

  await expect(button(page, 'Update the clinic')).toBeDisabled();
  await page.getByLabel('Leave out the 1 row').check();
  await button(page, 'Update the clinic').click();
  await expect(page.getByText('Last import: 3 patients')).toBeVisible();
  expect((await savedClinic(page, id)).tumourTypes[0]).toEqual({
    name: 'Lever',
    share: 2 / 3,
    referrals: { Surgery: 1 },
  });
});

test('a second clinic reads the export with the remembered column and filter', async ({ signIn }) => {
  const page = await signIn('planner');
  const id = await openClinic(page, HPB, 'Files');
  const onTuesdays = {
    ...(await savedClinic(page, id)),
    calendar: { weekdays: ['tuesday'], timeZone: 'Europe/Amsterdam' },
  };
  await pick(page, 'Replace from a file', 'c.json', JSON.stringify(onTuesdays));
  await button(page, 'Replace').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const dates = [0, 3, 7, 10, 14, 17, 21, 24].map((day) => `2026-02-${String(3 + day).padStart(2, '0')}`);
  const rows = dates.flatMap((date) => [`${date};Surgery;HPB`, `${date};Surgery;Lung`]);
  const history = ['Date;Team;Board', ...rows].join('\n');
  await pick(page, 'Choose a history file', 'mdo.csv', history);
  await page.getByLabel('Discipline column').selectOption('B: Team');
  await page.getByLabel('Filter by a column').selectOption('C: Board');
  await page.getByLabel('Lung', { exact: true }).uncheck();
  await expect(figure(page, 'Patients').first()).toHaveText('4');
  await button(page, 'Update the clinic').click();

  await pick(page, 'Choose a history file', 'mdo.csv', history);
  await button(page, 'Make a second clinic').click();
  await expect(button(page, 'Continue to staff and lengths')).toBeEnabled();
  await expect(page.getByLabel('Friday')).toBeChecked();
  await expect(figure(page, 'Patients').first()).toHaveText('4');
});

test("a planner goes from the board's export to a submitted blueprint, and retypes none of its names", async ({
  signIn,
}) => {
  test.slow();
  const page = await signIn('planner');
  await page.goto('/clinics/new');
  await expect(page.getByRole('heading', { name: 'Drop your export here' })).toBeVisible();
  await pick(
    page,
    'Choose an export',
    'board-export.csv',
    readFileSync(new URL('../../examples/board-export.csv', import.meta.url)),
  );

  await expect(figure(page, 'Patients').first()).toHaveText('293');
  await expect(page.getByLabel('URO', { exact: true })).toHaveValue('Urologie');
  await expect(page.getByText('Left out 6 rows: did not attend.')).toBeVisible();
  await expect(button(page, 'Continue to staff and lengths')).toBeDisabled();
  await page.getByLabel('Leave out the 9 rows').check();
  await expectAccessible(page);
  await button(page, 'Continue to staff and lengths').click();

  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Nurse practitioners', 'Specialists']);
  await page.getByLabel('Clinic name').fill('Urology clinic');
  await page.getByLabel('Radiotherapie A, until').fill('16:30');
  await button(page, 'Back to the export').click();
  await page.getByLabel('Leave out the 9 rows').check();
  await button(page, 'Continue to staff and lengths').click();
  await button(page, 'Create and solve').click();

  // A sampled solve does a fixed amount of work, which takes minutes on a busy machine.
  await page.getByRole('link', { name: 'Open draft version 1' }).click({ timeout: 420_000 });
  await page.getByRole('button', { name: /^Submit/ }).click();
  await page
    .getByLabel('Proposed start date')
    .fill(new Date(Date.now() + 7 * 86_400_000).toISOString().slice(0, 10));
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Submit/ })
    .click();
  await expect(page.getByRole('dialog')).toBeHidden();

  const id = await openClinic(page, 'Urology clinic');
  const { clinic } = await graphql(
    page,
    'query ($id: ID!) { clinic(id: $id) { definition lastHistoryImport { leftOutRows } blueprints { edges { node { status } } } } }',
    { id },
  );
  expect(clinic).toMatchObject({
    blueprints: { edges: [{ node: { status: 'SUBMITTED' } }] },
    lastHistoryImport: { leftOutRows: 15 },
    definition: {
      disciplines: [
        { name: 'Urologie' },
        { name: 'Radiotherapie', staff: [{ hours: ['13:00-16:30'] }] },
        { name: 'Interne oncologie' },
      ],
      pathways: [{ name: 'Urologie + Radiotherapie' }, { name: 'Geen vervolg', disciplines: [] }],
      calendar: { weekdays: ['tuesday'] },
    },
  });
});

test('a clinic file and a workbook go out, are edited, and come back in', async ({ signIn }) => {
  const page = await signIn('planner');
  const id = await openClinic(page, HPB, 'Files');
  const definition = JSON.parse(String(await downloaded(page, button(page, 'Download clinic file'))));
  expect(definition).toEqual(await savedClinic(page, id));
  await pick(page, 'Replace from a file', 'c.json', JSON.stringify({ ...definition, slot: 8 }));
  await expect(page.getByText('c.json: unknown key "slot": did you mean "slots"?')).toBeVisible();
  const edited = { ...definition, nursePractitioners: 3 };
  await pick(
    page,
    'Replace from a file',
    'c.json',
    Buffer.from(`\ufeff${JSON.stringify(edited)}`, 'utf16le'),
  );
  await expect(page.getByRole('dialog').getByRole('listitem').first()).toHaveText('NPs: 2 → 3');
  await expectAccessible(page);
  await button(page, 'Replace').click();
  await expect.poll(() => savedClinic(page, id)).toEqual(edited);

  await page.goto(`/blueprint/export?id=${await versionInForce(page, id)}`);
  const [{ data }] = await readXlsxFile(await downloaded(page, button(page, 'Excel workbook')));
  await expectAccessible(page);
  const rows = data.with(6, ['13:30', ...Array(8).fill('Held')]);
  await pick(page, 'Import a workbook', 'edited.xlsx', await writeXlsxFile(rows).toBuffer());
  await expect(page.getByText('Imported from a file')).toBeVisible();
  const draftId = new URL(page.url()).searchParams.get('id');
  const { blueprint } = await graphql(page, 'query ($id: ID!) { blueprint(id: $id) { status regular } }', {
    id: draftId,
  });
  expect(blueprint.status).toBe('DRAFT');
  expect(Object.values(blueprint.regular).map((counts) => counts[1])).toEqual([0, 0, 0, 0]);
});

test('a viewer exports dates, and prints one page for the booking desk', async ({ signIn }) => {
  const page = await signIn('viewer');
  await page.goto(`/blueprint/export?id=${await versionInForce(page, await openClinic(page, HPB))}`);
  await page.getByLabel('Last date').fill(await page.getByLabel('First date').inputValue());
  const fhir = async () => String(await downloaded(page, button(page, 'FHIR for the booking system'))).trim();
  const batches = (await fhir()).split('\n').map((line) => JSON.parse(line).entry.length);
  expect(batches).toEqual(Array(8).fill(1 + 9));
  await page.getByLabel('FHIR form', { exact: true }).selectOption('One transaction that overwrites');
  expect(JSON.parse(await fhir()).entry).toHaveLength(8 + 8 * 9);
  await page.getByLabel('Clinician').selectOption('Radiotherapy 2');
  const calendar = ICAL.parse(String(await downloaded(page, button(page, 'Calendar (iCalendar)'))));
  expect(new ICAL.Component(calendar).getAllSubcomponents('vevent')).toHaveLength(9);
  await expect(button(page, 'Import a workbook')).toHaveCount(0);

  await page.getByRole('link', { name: 'Page to print' }).click();
  await expect(figure(page, 'Version')).toHaveText('1');
  await expect(figure(page, 'Approved by')).toContainText(/manager/i);
  await expect(figure(page, 'Starts on')).toHaveText(/^\d+ \w+ \d{4}$/);
  await expectAccessible(page);
  expect(await pagesOf(page)).toBe(1);
});

test("a planner gives a clinician's calendar an address, and revokes it", async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB, 'Files');
  await button(page, 'New address for Surgery 1').click();
  await button(page, 'Make the address').click();
  const address = await page.getByLabel('Address', { exact: true }).inputValue();
  expect(await (await fetch(address)).text()).toContain('SUMMARY:Regular patient (Surgery 1)');
  await button(page, 'Done').click();

  await button(page, 'Revoke the address of Surgery 1?').click();
  await button(page, 'Revoke').click();
  await expect(button(page, 'Revoke the address of Surgery 1?')).toHaveCount(0);
  expect((await fetch(address)).status).toBe(404);
});

test('a long or a wide draft prints on one page, marked as not approved', async ({ signIn }) => {
  const page = await signIn('planner');
  const { viewer } = await graphql(page, '{ viewer { departments { id } } }');
  await page.setViewportSize({ width: 1280, height: 1300 });
  const long = {
    ...JSON.parse(example('clinics/hpb-current.json')),
    start: '08:00',
    slotMinutes: 10,
    slots: 48,
  };
  for (const definition of [long, JSON.parse(example('clinics/large.json'))]) {
    const { createClinic } = await graphql(
      page,
      'mutation ($id: ID!, $definition: ClinicFile!) { createClinic(departmentId: $id, definition: $definition) { ... on Clinic { id } } }',
      { id: viewer.departments[0].id, definition },
    );
    const { createDraft } = await graphql(
      page,
      'mutation ($id: ID!, $regular: Grid!) { createDraft(clinicId: $id, regular: $regular) { ... on Blueprint { id } } }',
      { id: createClinic.id, regular: averageBlueprint(parseClinic(definition)).regular },
    );
    await page.goto(`/blueprint/print?id=${createDraft.id}`);
    await expect(page.getByText('Do not book from this page')).toBeVisible();
    // The sheet clips what does not fit, so its last line shows that nothing was cut off.
    await expect(page.getByText(/^Printed /)).toBeInViewport({ ratio: 0.9 });
    expect(await pagesOf(page)).toBe(1);
  }
});

test("a scheduler imports the meeting's list and downloads the plan", async ({ signIn }) => {
  const page = await signIn('scheduler');
  await openTomorrow(page);
  const list = [
    ['Naam', 'Patiëntnummer', 'Specialisme'],
    ['Not kept', { value: 7, format: '00000' }, 'Chirurgie'],
    ['Not kept', '00120', 'radiotherapy'],
    ['Not kept', '00120', 'Radiotherapy'],
  ];
  await pick(page, 'Import a file', 'list.xlsx', await writeXlsxFile(list).toBuffer());
  await page.getByLabel('Chirurgie').selectOption('Surgery');
  await expect(button(page, 'Add 2 patients, leave out 1')).toBeEnabled();
  await expect(page.getByText('The reference is repeated from row 3')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Add 2 patients, leave out 1').click();

  await button(page, 'Download').click();
  const [{ data }] = await readXlsxFile(
    await downloaded(page, page.getByRole('menuitem', { name: 'Excel workbook' })),
  );
  expect(
    data
      .slice(5)
      .map((row) => row.slice(0, 2).join(' '))
      .sort(),
  ).toEqual(['00007 Surgery', '00120 Radiotherapy']);
});

test('an administrator tries and sets the pattern that every list must match', async ({ signIn }) => {
  const page = await signIn('administrator');
  await page.goto('/admin?tab=settings');
  const pattern = page.getByLabel('Pattern', { exact: true });
  await pattern.fill('[0-9');
  await expect(page.getByText('Is not a regular expression')).toBeVisible();
  await pattern.fill('[0-9]{7}');
  await page.getByLabel('Try a number').fill('P01');
  await expect(page.getByText('does not have the form of this hospital’s patient numbers')).toBeVisible();
  await page.getByLabel('Try a number').fill('7712345');
  await expect(page.getByText('This one is accepted.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Save the pattern').click();
  await expect(page.getByText('Saved the pattern.')).toBeVisible();
  await page.reload();
  await expect(pattern).toHaveValue('[0-9]{7}');
});
