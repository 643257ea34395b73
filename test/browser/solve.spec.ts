import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
import {
  button,
  figure,
  GROWTH,
  HPB,
  openClinic,
  savedClinic,
  startLongSolve,
} from '../support/dashboard.ts';

test.use({ serveOptions: { env: { WORKER_CONCURRENCY: '1' } } });

test('a planner solves the HPB clinic, sees progress, and finds the result after a restart', async ({
  page,
  server,
}) => {
  await page.goto('/');
  await page.getByRole('button', { name: /^Planner/ }).click();
  await expect(page.getByRole('heading', { level: 1, name: 'Home' })).toBeVisible();
  await expectAccessible(page);

  // The solve takes about a second. Another one holds the worker until the page is there to watch it.
  const ahead = await startLongSolve(page, await openClinic(page, GROWTH));
  await openClinic(page, HPB);
  await expect(page.getByRole('table', { name: 'Blueprint in force' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Solve').click();
  await expect(page.getByText('Waiting for its turn')).toBeVisible();

  const seen = await page.evaluateHandle(() => {
    const seen = { progress: false };
    new MutationObserver(() => {
      const showsGrid = document.querySelector('table[aria-label="Best blueprint so far"]');
      if (showsGrid && /Best so far\s*\d+ min/.test(document.body.textContent)) seen.progress = true;
    }).observe(document.body, { subtree: true, childList: true });
    return seen;
  });
  await graphql(page, 'mutation ($id: ID!) { cancelSolve(id: $id) { __typename } }', { id: ahead });
  await expect(
    page.getByText(/If every consultation runs on time, patients wait [\d.]+ minutes on average/),
  ).toBeVisible({
    timeout: 90_000,
  });
  expect(await seen.jsonValue()).toEqual({ progress: true });

  async function readResult() {
    await page.getByText('Cost and bounds').click();
    const grid = page.getByRole('table', { name: 'Blueprint', exact: true });
    return {
      cost: Number(await figure(page, 'Expected cost').innerText()),
      bound: Number(await figure(page, 'Proven lower bound').innerText()),
      places: await grid.locator('tbody li').allTextContents(),
    };
  }
  const result = await readResult();
  expect(result.cost).toBeLessThanOrEqual(8.805);
  expect(result.bound).toBeGreaterThanOrEqual(0.99 * result.cost);
  expect(result.cost).toBeGreaterThanOrEqual(result.bound);
  expect(result.places).toHaveLength(9 * 8);
  const regular = result.places.filter((place) => place.endsWith('Regular'));
  await expect(figure(page, 'Regular appointments')).toHaveText(String(regular.length));
  await expect(page.getByText('down from 56')).toBeVisible();
  await expect(
    page.getByText(
      /Under the version in force \(version 1\) they wait 16 minutes.* saves \d+ min a day on that, or 3\d%/,
    ),
  ).toBeVisible();
  await expectAccessible(page);

  await server.restart();
  await openClinic(page, HPB);
  await page.getByRole('table', { name: 'Recent solves' }).getByRole('link').click();
  expect(await readResult()).toEqual(result);
});

test('Stop keeps the best blueprint so far as a draft, and Cancel keeps nothing', async ({ signIn }) => {
  const page = await signIn('planner');
  const clinicId = await openClinic(page, GROWTH);
  const versions = async () => {
    const query = 'query ($id: ID!) { clinic(id: $id) { blueprints { edges { node { status } } } } }';
    return (await graphql(page, query, { id: clinicId })).clinic.blueprints.edges;
  };
  async function watchLongSolve() {
    await page.goto(`/solve?id=${await startLongSolve(page, clinicId)}`);
    await expect(page.getByRole('table', { name: 'Best blueprint so far' })).toBeVisible();
  }

  await watchLongSolve();
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  await expect(page.getByText('This solve was cancelled')).toBeVisible();
  expect(await versions()).toEqual([]);

  await watchLongSolve();
  await button(page, 'Stop and keep the best').click();
  await expect(page.getByText('It was stopped early')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Open draft version 1' })).toBeVisible();
  expect(await versions()).toEqual([{ node: { status: 'DRAFT' } }]);
});

test('the time of a solve runs on between its findings', async ({ signIn }) => {
  const page = await signIn('planner');
  await page.goto(`/solve?id=${await startLongSolve(page, await openClinic(page, GROWTH))}`);
  await expect(figure(page, 'Time')).toHaveText(/^\d{1,3} s$/);
  await page.clock.setFixedTime(Date.now() + 5_000_000);
  await expect(figure(page, 'Time')).toHaveText(/^5,\d{3} s$/);
});

test('the paper’s methods run with the settings and weights that were chosen', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB);
  const dialog = page.getByRole('dialog');
  const solve = dialog.getByRole('button', { name: 'Solve' });

  await button(page, 'Options').click();
  await dialog.getByLabel('Small samples').check();
  await dialog.getByText('Settings').click();
  await dialog.getByLabel('Days per sample').fill('4');
  await dialog.getByLabel('Samples (M)').fill('1');
  await solve.click();
  await expect(dialog.getByLabel('Samples (M)')).toHaveAccessibleDescription('Must be at least 2');
  await expectAccessible(page);
  await dialog.getByLabel('Samples (M)').fill('3');
  await solve.click();
  await expect(page.getByText('From 3 samples of 4 clinic days, evaluated on 1,000 days')).toBeVisible({
    timeout: 90_000,
  });
  await expect(page.getByRole('row', { name: /^Upper bound/ })).toContainText(/\d\.\d{3} to \d+\.\d{3}/);
  await expect(page.getByText(/Proven/)).toHaveCount(0);
  await button(page, 'Show table').click();
  await expect(page.getByRole('table', { name: 'Minutes lost and their bound over time' })).toBeVisible();

  await button(page, 'Solve again').click();
  await expect(dialog.getByLabel('Days per sample')).toHaveValue('4');
  await dialog.getByLabel('Weights').selectOption({ label: 'Short waits (illustrative)' });
  await dialog.getByLabel(/^Average day/).check();
  await dialog.getByLabel('In one block').check();
  await solve.click();
  await expect(page.getByText('Average day · In one block · Short waits')).toBeVisible();
  await expect(page.getByText(/this loses \d+ min a day on that/)).toBeVisible();
  await page.getByText('Cost and bounds').click();
  await expect(page.getByText('waiting 4, overtime 1, idle time 1')).toBeVisible();
});

test('a double click on Solve starts one solve', async ({ signIn }) => {
  const page = await signIn('planner');
  const id = await openClinic(page, HPB);
  await button(page, 'Solve').dblclick();
  await expect(page).toHaveURL(/\/solve\?id=/);
  const { clinic } = await graphql(
    page,
    'query ($id: ID!) { clinic(id: $id) { solves { edges { cursor } } } }',
    { id },
  );
  expect(clinic.solves.edges).toHaveLength(1);
});

test('a planner adds variation, and sees what a few changes save on real days', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB);
  await expect(page.getByText('If every consultation runs on time.')).toBeVisible();
  await page.getByRole('link', { name: 'Plan for real days' }).click();
  await page.getByLabel('Plan for real days').check();
  await button(page, 'Save').click();
  await expect(page.getByText('Clinic saved')).toBeVisible();
  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(page.getByText('On real days', { exact: true })).toBeVisible();

  await button(page, 'Options').click();
  await page.getByLabel('Change at most this many places').fill('2');
  await page.getByRole('dialog').getByRole('button', { name: 'Solve' }).click();
  await expect(page.getByText(/^On real days, patients wait \d+ minutes on average/)).toBeVisible({
    timeout: 90_000,
  });
  await expect(page.getByText(/^9 in 10 wait at most \d+ min$/)).toHaveCount(2);
  await expect(page.getByText(/^Proven to be/)).toHaveCount(0);
  const steps = page.getByRole('table', { name: 'What each number of changes saves' });
  await expect(steps.getByRole('rowheader').last()).toHaveText('2');
  await expectAccessible(page);
  await steps.getByRole('button', { name: 'Make a draft' }).click();
  await expect(page.getByRole('heading', { level: 1, name: /version 3/ })).toBeVisible();
});

test('a fresh demo warns of drift on Solve', async ({ signIn }) => {
  const page = await signIn('planner');
  await openClinic(page, HPB);
  await button(page, 'Options').click();
  await expect(page.getByRole('dialog')).toContainText('The recorded clinic days differ from the set-up');
});

test('the wait of nine in ten says when it is from a sample of days', async ({ signIn }) => {
  const page = await signIn('planner');
  const id = await openClinic(page, HPB);
  const nineInTen = page.getByText(/^9 in 10 wait at most \d+ min/);
  await expect(nineInTen).not.toContainText('sample');

  await graphql(
    page,
    'mutation ($id: ID!, $definition: ClinicFile!) { saveClinic(id: $id, revision: 1, definition: $definition) { __typename } }',
    { id, definition: { ...(await savedClinic(page, id)), npTimes: 'before-board' } },
  );
  await page.reload();
  await expect(nineInTen).toContainText('(in a sample of days)');
});
