import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
import { button, figure, HPB, openClinic } from '../support/dashboard.ts';

const SOLVING = { timeout: 180_000 };
const BY_THE_TOP = { sourcePosition: { x: 20, y: 10 }, targetPosition: { x: 20, y: 10 }, steps: 4 };
test.describe.configure({ timeout: 420_000 });

const place = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}\\s*–`) });

async function enterSchedule(page) {
  await openClinic(page, HPB);
  await button(page, 'Enter the schedule in use today').click();
}

test('a planner enters today’s schedule, edits it, locks a place and solves the rest', async ({ signIn }) => {
  const page = await signIn('planner');
  await enterSchedule(page);
  const overtime = figure(page, 'Overtime per day');
  await expect(overtime).toHaveText('480 min');
  await expect(page.getByText(/Changing to the best blueprint.* would save [\d,]+ min/)).toBeVisible(SOLVING);

  // With nothing held, each of the 16 patients is seen in overtime, and one held place takes one of them.
  await page.getByLabel('Effect of a switch on').selectOption('Overtime');
  const last = place(page, 'Surgery 1, 17:00');
  await expect(last).toContainText('−30');
  await last.click();
  await expect(overtime).toHaveText('450 min');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(overtime).toHaveText('480 min');
  await button(page, 'Redo').click();
  await page.reload();
  await expect(overtime).toHaveText('450 min');

  for (const name of ['Surgery 1, 13:30', 'Surgery 2, 13:30']) await place(page, name).press('l');
  await expectAccessible(page);
  await button(page, 'Solve the rest').click();
  await expect(overtime).toHaveText(/^\d\d min$/, SOLVING);
  for (const name of ['Surgery 1, 13:30', 'Surgery 2, 13:30'])
    await expect(place(page, name)).toContainText('Regular');

  await expectAccessible(page);
  const solved = await overtime.innerText();
  await button(page, 'Save').click();
  await expect(page.getByText('Saved version 2')).toBeVisible();
  await page.getByRole('link', { name: 'Agenda' }).click();
  await expect(page.getByRole('heading', { name: 'Places' })).toBeHidden();
  await expect(overtime.first()).toHaveText(solved);
});

test('of two tabs that save one draft, the second is told and keeps its agenda', async ({ signIn }) => {
  const [first, second] = [await signIn('planner'), await signIn('planner')];
  await enterSchedule(first);
  await place(first, 'Surgery 1, 14:00').click();
  await second.goto(first.url());
  await place(second, 'Radiotherapy 2, 15:00').click();
  await button(first, 'Save').click();
  await expect(first.getByText('Saved version 2')).toBeVisible();

  await button(second, 'Save').click();
  await expect(second.getByText('This draft was changed elsewhere')).toBeVisible();
  await button(second, 'Save as a new draft').click();
  await expect(second.getByRole('heading', { name: 'Blueprint version 3' })).toBeVisible();
  await expect(place(second, 'Radiotherapy 2, 15:00')).toContainText('Held');
});

test('places are dragged, given away, moved, removed and added, and all of that is stored', async ({
  signIn,
}) => {
  const page = await signIn('planner');
  const definition = JSON.parse(await readFile('examples/real-clinics/prostate.json', 'utf8'));
  const { viewer } = await graphql(page, '{ viewer { departments { id } } }');
  const { createClinic } = await graphql(
    page,
    'mutation ($id: ID!, $definition: ClinicFile!) { createClinic(departmentId: $id, definition: $definition) { ... on Clinic { id } } }',
    { id: viewer.departments[0].id, definition },
  );
  const held = (start) => ({ start, kind: 'held' });
  const regular = (start) => ({ start, kind: 'regular' });
  const agenda = {
    'Urologist A': [regular('13:00'), held('14:00'), held('15:00'), regular('15:30'), held('16:00')],
    'Urologist B': [regular('14:00'), regular('14:15')],
    'Radiotherapist A': [held('14:00')],
  };
  const { createDraft } = await graphql(
    page,
    'mutation ($id: ID!, $agenda: Agenda) { createDraft(clinicId: $id, agenda: $agenda) { ... on Blueprint { id } } }',
    { id: createClinic.id, agenda },
  );
  await page.goto(`/blueprint/edit?id=${createDraft.id}`);

  const [short, long] = [
    await place(page, 'Urologist A, 13:00').boundingBox(),
    await place(page, 'Urologist A, 14:00').boundingBox(),
  ];
  expect(long.height / short.height).toBeCloseTo(2, 0);

  await place(page, 'Urologist A, 14:00').dragTo(place(page, 'Radiotherapist A, 14:00'), BY_THE_TOP);
  await expect(button(page, 'Save')).toBeDisabled();
  await place(page, 'Urologist A, 14:00').dragTo(place(page, 'Urologist B, 14:00'), BY_THE_TOP);
  await expect(place(page, 'Urologist B, 14:00')).toContainText('Held');

  await place(page, 'Urologist A, 15:00').press('Shift+ArrowDown');
  await expect(place(page, 'Urologist A, 15:15')).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Delete');
  await place(page, 'Radiotherapist A, 14:30').press('h');
  await place(page, 'Urologist B, 13:00').click({ position: { x: 20, y: 1.5 * short.height } });
  await button(page, 'Options for Urologist A, 16:00').click();
  await page.getByRole('menuitem', { name: 'Give to Urologist B' }).click();
  await expect(place(page, 'Urologist B, 16:00')).toBeFocused();
  await expectAccessible(page);

  await button(page, 'Save').click();
  await expect(page.getByText('Saved version 1')).toBeVisible();
  await page.reload();
  await expect(place(page, 'Urologist B, 16:00')).toContainText('Held');
  await expect(button(page, 'Save')).toBeDisabled();
  const { blueprint } = await graphql(
    page,
    'query ($id: ID!) { blueprint(id: $id) { agenda } }',
    createDraft,
  );
  expect(blueprint.agenda).toEqual({
    'Urologist A': [regular('13:00'), regular('14:00'), regular('14:15'), held('15:15')],
    'Urologist B': [regular('13:15'), held('14:00'), held('16:00')],
    'Radiotherapist A': [held('14:00'), held('14:30')],
  });
});
