import { expect, test } from '../support/browser.ts';
import { button, HPB, openClinic, versionInForce } from '../support/dashboard.ts';

// A control that moves between aiming and clicking loses the click, or gives it to another control.

/** Runs in the page: notes each control that is seen in one place and later in another. */
function watchControls() {
  const places = new Map();
  const moved = new Set();
  function look() {
    for (const control of document.querySelectorAll(
      'main :is(a, button, input, select, summary, textarea)',
    )) {
      if (!control.checkVisibility({ visibilityProperty: true })) continue;
      const { x, y } = control.getBoundingClientRect();
      const place = { x, y: y + scrollY };
      const first = places.get(control) ?? place;
      places.set(control, first);
      if (Math.hypot(place.x - first.x, place.y - first.y) > 3)
        moved.add(control.ariaLabel || control.textContent || control.tagName);
    }
    return { seen: places.size, moved: [...moved] };
  }
  new MutationObserver(() => requestAnimationFrame(look)).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
  });
  window.lookAtControls = look;
}

async function expectNothingMoved(page) {
  const { seen, moved } = await page.evaluate(() => window.lookAtControls());
  expect(seen).toBeGreaterThan(0);
  expect.soft(moved, `controls that moved on ${page.url()}`).toEqual([]);
}

/** Opens a page and answers its requests one at a time, the last first, until `ready` shows. */
async function openSlowly(page, path, ready) {
  const held = [];
  let holding = true;
  await page.route('/graphql', (route) => (holding ? held.push(route) : route.continue()));
  await page.goto(path);
  const step = async () => {
    const shows = await page.getByText(ready).first().isVisible();
    holding = !shows || held.length > 0;
    await held.pop()?.continue();
    return holding;
  };
  await expect.poll(step, { intervals: [200], timeout: 120_000 }).toBe(false);
  await expect(page.getByText('Loading…')).toHaveCount(0);
}

test('no control moves while the answers for a page come in', async ({ signIn }) => {
  const page = await signIn('planner');
  const clinic = await openClinic(page, HPB);
  const version = await versionInForce(page, clinic);
  await page.addInitScript(watchControls);
  for (const [path, ready] of [
    ['/', 'Waiting for a manager'],
    ['/inbox', 'What these figures assume'],
    [`/clinic?id=${clinic}`, 'Not solved yet'],
    [`/clinic/files?id=${clinic}`, 'FHIR for the booking system'],
    [`/blueprint?id=${version}`, 'No comments yet'],
    [`/blueprint/risk?id=${version}`, 'Waiting on a bad day'],
  ]) {
    await openSlowly(page, path, ready);
    await expectNothingMoved(page);
  }
});

test('the grid stays put while the best blueprint is found, and while it is edited', async ({ signIn }) => {
  const page = await signIn('planner');
  const version = await versionInForce(page, await openClinic(page, HPB));
  await page.addInitScript(watchControls);
  await openSlowly(page, `/blueprint/edit?id=${version}`, 'Changing to the best blueprint');
  await page.getByRole('button', { name: /^Surgery 1, 14:00\s*–/ }).click();
  await expect(button(page, 'Undo')).toBeEnabled();
  await expect(page.getByText(/^(up|down) from/).first()).toBeVisible();
  await expectNothingMoved(page);
});
