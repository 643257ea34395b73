import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
import { HPB, openClinic } from '../support/dashboard.ts';

/** Today where the demo's clinics are. */
const today = () => new Date().toLocaleDateString('sv-SE', { timeZone: 'Europe/Amsterdam' });

async function submit(planner, note) {
  await planner.getByRole('button', { name: 'Submit for approval' }).click();
  await planner.getByLabel('Note for the manager').fill(note);
  await planner.getByRole('button', { name: 'Submit', exact: true }).click();
  await expect(planner.getByLabel('Proposed start date')).toHaveAccessibleDescription(/Choose a date/);
  await planner.getByLabel('Proposed start date').fill(today());
  await planner.getByRole('button', { name: 'Submit', exact: true }).click();
  await expect(planner.getByText('Awaiting approval')).toBeVisible();
}

test('a blueprint goes from solve through rejection to approval, unseen by another department', async ({
  signIn,
}) => {
  const [planner, manager] = [await signIn('planner'), await signIn('manager')];

  await openClinic(planner, HPB);
  await planner.getByRole('button', { name: 'Solve', exact: true }).click();
  await planner.getByRole('link', { name: /version 2/i }).click({ timeout: 90_000 });
  await expect(planner.getByRole('heading', { name: 'Blueprint version 2' })).toBeVisible();
  await planner.getByText('Beside version 1').click();
  await expect(planner.getByText('Compared with the version in force (version 1)')).toBeVisible();
  await expectAccessible(planner);
  await submit(planner, 'Less waiting for <b>everyone</b>');

  await manager.goto('/');
  await manager.getByRole('link', { name: 'Inbox' }).first().click();
  const proposal = (version) => manager.getByRole('region', { name: `${HPB}, version ${version}` });
  await expect(proposal(2)).toContainText('Less waiting for <b>everyone</b>');
  await expect(proposal(2)).toContainText(/Walk-ins wait, per patient16 min3\.\d min/);
  await expect(proposal(2)).toContainText('Nine in ten walk-ins wait at most60 min0 min');
  await expect(proposal(2)).toContainText(/Regular appointments per day5651/);
  await expect(proposal(2)).toContainText('1,825 fewer regular appointments a year, over 365 clinic days.');
  await expect(proposal(2)).toContainText('If every consultation runs on time.');
  await expectAccessible(manager);
  await proposal(2).getByLabel('Add a comment').fill('Has surgery seen this?');
  const asked = new Set();
  manager.on('request', (request) => asked.add(request.postData()?.match(/"operationName":"(\w+)"/)?.[1]));
  await proposal(2).getByRole('button', { name: 'Comment' }).click();
  await expect(proposal(2).getByRole('listitem').filter({ hasText: 'Has surgery seen this?' })).toBeVisible();
  expect([...asked].filter(Boolean)).toEqual(['CommentOnBlueprint', 'Thread']);
  await proposal(2).getByRole('button', { name: 'Reject' }).click();
  await manager.getByRole('dialog').getByRole('button', { name: 'Reject' }).click();
  await expect(manager.getByText('Must not be empty')).toBeVisible();
  await manager.getByLabel('Reason').fill('Ask surgery first');
  await manager.getByRole('dialog').getByRole('button', { name: 'Reject' }).click();
  await expect(proposal(2)).toBeHidden();

  await planner.goto('/');
  await planner.getByRole('link', { name: `${HPB}, version 2` }).click();
  await expect(planner.getByText('Ask surgery first')).toBeVisible();
  await expect(planner.getByText('Has surgery seen this?')).toBeVisible();
  await planner.getByRole('button', { name: 'Copy to a new draft' }).click();
  await expect(planner.getByRole('heading', { name: 'Blueprint version 3' })).toBeVisible();
  await submit(planner, 'Surgery agrees');

  await manager.reload();
  await proposal(3).getByRole('button', { name: 'Approve' }).click();
  await manager.getByRole('dialog').getByRole('button', { name: 'Approve' }).click();
  await expect(manager.getByText(/^Approved version 3 from/)).toBeVisible();

  const viewer = await signIn('viewer');
  await openClinic(viewer, HPB, 'Audit trail');
  await expect(
    viewer.getByRole('row', { name: /Manager Rejected version 2 Ask surgery first/ }),
  ).toBeVisible();
  await expectAccessible(viewer);
  await viewer.getByRole('link', { name: 'Blueprints' }).click();
  await expect(viewer.getByRole('row', { name: /Version 1 Replaced/ })).toBeVisible();
  await expectAccessible(viewer);
  const versionsUrl = viewer.url();
  await viewer
    .getByRole('row', { name: /In force/ })
    .getByRole('link', { name: 'Version 3' })
    .click();
  await expect(viewer.getByRole('region', { name: 'Agenda' }).first()).toContainText('Held');
  await expect(viewer.getByRole('button', { name: 'Copy to a new draft' })).toBeHidden();

  const stranger = await signIn('lung-manager');
  for (const url of [viewer.url(), versionsUrl]) {
    await stranger.goto(url);
    await expect(stranger.getByText(/was not found/)).toBeVisible();
    await expect(stranger.locator('body')).not.toContainText('HPB');
  }
  await stranger.goto('/inbox');
  await expect(stranger.getByText('Nothing waits for approval')).toBeVisible();
});

test('the slower of two managers is told, and an edited clinic marks its versions out of date', async ({
  signIn,
}) => {
  const [first, second, planner] = [
    await signIn('manager'),
    await signIn('second-manager'),
    await signIn('planner'),
  ];
  const { blueprints } = await graphql(
    planner,
    '{ blueprints(status: [SUBMITTED]) { edges { node { clinic { id definition } } } } }',
  );
  const { id, definition } = blueprints.edges[0].node.clinic;
  await graphql(
    planner,
    'mutation ($id: ID!, $definition: ClinicFile!) { saveClinic(id: $id, revision: 1, definition: $definition) { __typename } }',
    {
      id,
      definition: {
        ...definition,
        calendar: { ...definition.calendar, weekdays: ['monday', 'tuesday', 'thursday'] },
      },
    },
  );

  for (const manager of [first, second]) {
    await manager.goto('/inbox');
    await expect(manager.getByRole('region', { name: 'In force, but out of date' })).toContainText(
      'Now also open on Mondays',
    );
    await manager.getByRole('button', { name: 'Approve' }).click();
  }
  await first.getByRole('dialog').getByRole('button', { name: 'Approve' }).click();
  await expect(first.getByText('Nothing waits for approval')).toBeVisible();
  await second.getByRole('dialog').getByRole('button', { name: 'Approve' }).click();
  await expect(second.getByText('Version 2 has already been approved.').first()).toBeVisible();
});

test('an approval for the wrong date is revoked, and the audit trail keeps both', async ({ signIn }) => {
  const [planner, manager] = [await signIn('planner'), await signIn('manager')];
  await openClinic(planner, HPB, 'Blueprints');
  await planner.getByRole('link', { name: 'Version 1', exact: true }).click();
  await planner.getByRole('button', { name: 'Copy to a new draft' }).click();
  await submit(planner, 'Back to the first one');

  await manager.goto(planner.url());
  await manager.getByRole('button', { name: 'Approve' }).click();
  const dialog = manager.getByRole('dialog');
  await dialog.getByLabel('In force from').fill(`${new Date().getFullYear() + 2}-03-01`);
  await dialog.getByRole('button', { name: 'Approve' }).click();
  await manager.getByRole('button', { name: 'Revoke approval' }).click();
  await dialog.getByRole('button', { name: 'Revoke approval' }).click();
  await expect(manager.getByText('Withdrawn', { exact: true })).toBeVisible();

  await openClinic(manager, HPB, 'Audit trail');
  await manager.getByLabel('Hide clinic days').click();
  await expect(manager.getByLabel('Hide clinic days')).toBeChecked();
  await expect(manager).toHaveURL(/days=hidden/);
  const [newest, before] = [1, 2].map((i) => manager.getByRole('row').nth(i));
  await expect(newest).toContainText(/Revoked the approval of version \d from \d{4}-03-01/);
  await expect(before).toContainText(/Approved version \d from \d{4}-03-01/);
});

test('the proposal for a real clinic shows both versions on real days, and prints on one page', async ({
  signIn,
}) => {
  const manager = await signIn('manager');
  await manager.goto('/inbox');
  const proposal = manager.getByRole('region', { name: /^Colorectal clinic.*version 2/ });
  await expect(proposal).toContainText('On real days. Compared with the version in force (version 1).');
  await expect(proposal).toContainText('The planner proposes to start on');
  await proposal.getByRole('link', { name: 'One-page proposal' }).click();

  const sheet = manager.getByRole('main');
  await expect(sheet).toContainText(/Nine in ten regular patients wait at most[\d.]+ min[\d.]+ min/);
  await expect(sheet).toContainText(/Days on which someone works over 15 min late\d+%\d+%/);
  await expect(sheet).toContainText(/regular appointments a year, over 10[45] clinic days/);
  await expect(sheet).toContainText('Source: Published studies');
  await expectAccessible(manager);
  expect(
    (await manager.pdf({ preferCSSPageSize: true })).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(1);
});

test('a planner names a draft, and discards it', async ({ signIn }) => {
  const planner = await signIn('planner');
  await openClinic(planner, HPB, 'Blueprints');
  await planner.getByRole('link', { name: 'Version 1', exact: true }).click();
  await planner.getByRole('button', { name: 'Copy to a new draft' }).click();
  await planner.getByRole('button', { name: 'Rename' }).click();
  await planner.getByRole('dialog').getByLabel('Name').fill('Spring trial');
  await planner.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await expect(planner.getByText('Spring trial')).toBeVisible();
  await planner.getByRole('button', { name: 'Discard' }).click();
  await planner.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();
  await expect(planner.getByRole('table', { name: 'Blueprint versions' }).getByRole('link')).toHaveText([
    'Version 1',
  ]);
});
