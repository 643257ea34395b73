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

test('the check of accessibility finds a fault that appears after an earlier check', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('button', { name: /^Planner/ })).toBeVisible();
  await expectAccessible(page);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('afterbegin', '<p style="color: #eee">Too faint</p>'),
  );
  await expect(expectAccessible(page)).rejects.toThrow('color-contrast');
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

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test('every tab is in sight, no page scrolls sideways, and a chart’s names keep apart', async ({
    signIn,
  }) => {
    const page = await signIn('planner');
    await openClinic(page, HPB);
    const tabs = page.getByRole('navigation', { name: 'Clinic' }).getByRole('link');
    for (const tab of await tabs.all()) await expect(tab).toBeInViewport({ ratio: 1 });
    for (const name of ['Set-up', 'Blueprints', 'Drift']) {
      await tabs.getByText(name).tap();
      await expect(tabs.getByText(name)).toHaveAttribute('aria-current', 'page');
      await expect(page.getByText('Loading…')).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(390);
    }

    const names = page
      .getByRole('region', { name: 'Mix of patients' })
      .locator('.recharts-xAxis-tick-labels text');
    await expect(names).toHaveCount(4, { timeout: 90_000 });
    const boxes = await names.evaluateAll((all) => all.map((name) => name.getBoundingClientRect().toJSON()));
    for (const [i, box] of boxes.slice(1).entries()) expect(box.left).toBeGreaterThanOrEqual(boxes[i].right);
  });
});
