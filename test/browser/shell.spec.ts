import { expect, expectAccessible, graphql, test } from '../support/browser.ts';
import { HPB, openClinic } from '../support/dashboard.ts';

test('someone in two departments switches between them, and the navigation follows their roles', async ({
  signIn,
}) => {
  const lungManager = await signIn('lung-manager');
  const { viewer } = await graphql(lungManager, '{ viewer { departments { id } } }');
  await graphql(
    lungManager,
    `mutation ($id: ID!) {
      setMemberRoles(departmentId: $id, email: "manager@demo.example", roles: [VIEWER]) { __typename }
    }`,
    { id: viewer.departments[0].id },
  );

  const page = await signIn('manager');
  const links = page.getByRole('navigation', { name: 'Main' }).getByRole('link');
  const switcher = page.getByRole('button', { name: /^Switch department/ });
  const id = await openClinic(page, HPB);
  await expect(links).toHaveText(['Home', /^Inbox\d$/, 'Clinics', 'Weight profiles', 'Members']);

  await switcher.click();
  await page.getByRole('menuitem', { name: /^Lung/ }).click();
  await expect(page.getByRole('link', { name: /^Lung clinic/ })).toBeVisible();
  await expect(page.getByRole('link', { name: HPB })).toBeHidden();
  await expect(links).toHaveText(['Home', 'Clinics']);
  await page.reload();
  await expect(page.getByRole('link', { name: /^Lung clinic/ })).toBeVisible();
  await expectAccessible(page);

  await page.goto(`/clinic?id=${id}`);
  await expect(switcher).toContainText('HPB oncology');
});

test('on a tablet no page of a planner scrolls sideways', async ({ signIn }) => {
  const page = await signIn('planner');
  await page.setViewportSize({ width: 768, height: 1024 });
  const id = await openClinic(page, HPB);
  for (const path of ['/', '/weights', `/clinic?id=${id}`, `/clinic/edit?id=${id}`]) {
    await page.goto(path);
    await expect(page.getByRole('table').first()).toBeVisible();
    await expect(page.getByText('Loading…')).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(768);
  }
});
