import { expect, expectAccessible, test } from '../support/browser.ts';
import { button, figure, GROWTH, HPB, openClinic } from '../support/dashboard.ts';

const SOLVING = { timeout: 180_000 };
test.describe.configure({ timeout: 420_000 });

const card = (page, name) => page.getByRole('region', { name });
const row = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });

async function showTable(chart) {
  await button(chart, 'Show table').click();
  return chart.getByRole('table');
}

test('a planner explores trade-offs, and makes a point a draft', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB, 'Trade-offs');
  await button(page, 'Explore trade-offs').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled before it was finished.')).toBeVisible();

  await button(page, 'Explore again').click();
  await expect(page.getByRole('progressbar', { name: /^Solved \d+ of 9$/ })).toBeVisible(SOLVING);
  await expect(button(page, 'Explore again')).toBeVisible(SOLVING);
  const chart = card(page, 'Waiting against idle time');
  await expect(chart.getByRole('button', { name: 'Average day, In force: version 1' })).toBeVisible();
  await chart.getByRole('button', { name: /Short waits/ }).press('Enter');
  await expect(chart.getByRole('button', { name: /Short waits/ })).toHaveAttribute('aria-pressed', 'true');
  await expect(chart.getByRole('button', { name: /Short waits/ })).toBeFocused();
  await expectAccessible(page);

  const table = await showTable(chart);
  await expect(table.getByRole('row')).toHaveCount(1 + 10);
  await table.getByRole('button', { name: /Finish on time/ }).click();
  await page.reload();
  await expect(card(page, /Finish on time/)).toContainText('waiting 1, overtime 4, idle time 1');
  const overtime = await figure(page, 'Overtime per day').innerText();
  await button(page, 'Make this a draft').click();
  await expect(page.getByRole('heading', { name: 'Blueprint version 2' })).toBeVisible();
  await expect(figure(page, 'Overtime per day').first()).toHaveText(overtime);
});

test('what if: another NP, a surgeon fewer and the growth scenario, side by side', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB, 'What if');
  await page.getByLabel('Surgery, variant 2').fill('-3');
  await button(page, 'Compare').click();
  await expect(page.getByLabel('Surgery, variant 2')).toHaveAccessibleDescription(/Cannot be 3 fewer/);
  await page.getByLabel('Surgery, variant 2').fill('-1');
  await button(page, 'Add another clinic').click();
  await page.getByRole('menuitem', { name: GROWTH }).click();
  await button(page, 'Compare').click();

  await expect(page.getByRole('table', { name: /^Agenda: / })).toHaveCount(5, SOLVING);
  await expect(page.getByRole('table', { name: 'The clinic and its variants' })).toContainText(
    'In force: version 1No change, solved anew',
  );
  await expect(row(page, 'Regular appointments').getByRole('cell').first()).toHaveText('56');
  await expect(row(page, 'NPs').getByRole('cell')).toHaveText(['2', '2', '3 (+1)', '2', '4 (+2)']);
  await expect(page.getByText(/Surgery −1 has 9 regular appointments fewer a day/)).toBeVisible();
  await expect(row(page, 'Patients seen').getByRole('cell')).toHaveText(['16', '16', '16', '16', '32 (+16)']);
  await expect(row(page, 'Idle time').getByRole('cell').last()).toHaveText(/^\d+ min \(\+\d+\)$/);
  await expectAccessible(page);
});

test('a manager reads the bad days of a blueprint, and stress-tests it', async ({ signIn }) => {
  const page = await signIn('manager');
  await openClinic(page, HPB, 'Blueprints');
  await page.getByRole('link', { name: /version 1/i }).click();
  await page.getByRole('link', { name: 'Bad days' }).click();
  await expect(figure(page, 'Waiting on a bad day')).toHaveText(/^\d+0 min$/);

  await page.getByText('Number of days and seed').click();
  await page.getByLabel('Days to play').fill('1000000');
  await button(page, 'Run the stress test').click();
  await expect(page.getByRole('progressbar', { name: 'Playing clinic days' })).toBeVisible(SOLVING);
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled before it was finished.')).toBeVisible();
  await page.getByLabel('Days to play').fill('2000');
  await button(page, 'Run the stress test').click();
  await expect(row(page, 'Walk-ins waiting')).toContainText(/[\d.]+ to [\d.]+ min/, SOLVING);
  await expect(figure(page, 'Peak in the waiting room')).toHaveText(/^[\d.]+ patients$/);
  await expectAccessible(page);

  await expect((await showTable(card(page, 'Chance of overtime'))).getByRole('row')).toHaveCount(1 + 4);
  await expect(await showTable(card(page, 'Expected queue'))).toContainText('17:30');
  await expectAccessible(page);
});

test('drift leads from the home page to an updated clinic and a new draft', async ({ signIn }) => {
  const page = await signIn('planner');
  await page.goto('/');
  await card(page, 'Due for a redesign').getByRole('link', { name: HPB }).click();
  await expect(page.getByText('material, and more than chance explains')).toBeVisible(SOLVING);
  await expect(page.getByText(/A redesign would save \d+ min a clinic day/)).toBeVisible();
  await expectAccessible(page);
  await expect((await showTable(card(page, 'Mix of patients'))).getByRole('row').nth(1)).toHaveText(
    /Surgery32%\d\d%/,
  );

  const manager = await signIn('manager');
  await manager.goto('/');
  await expect(card(manager, 'Due for a redesign')).toContainText(
    /A redesign would save \d+ min a clinic day/,
  );
  await expectAccessible(manager);

  await button(page, 'Update the clinic and solve').click();
  await expect(page.getByRole('link', { name: /version 2/i })).toBeVisible(SOLVING);
});
