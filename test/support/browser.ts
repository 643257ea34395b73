import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import { findViolations } from './axe.ts';
import { findBrowser } from './browser-binary.ts';
import { type ServeOptions, type Server, startHospital } from './browser-server.ts';

export { expect };

export type DemoAccount =
  | 'viewer'
  | 'planner'
  | 'manager'
  | 'second-manager'
  | 'scheduler'
  | 'administrator'
  | 'lung-planner'
  | 'lung-manager';

interface Fixtures {
  /** Set with `test.use`. */
  serveOptions: ServeOptions;
  server: Server;
  /** A new blank page in a browser session of its own, signed in as a demo account. */
  signIn(account: DemoAccount): Promise<Page>;
}

export const test = base.extend<Fixtures, { hospital: Awaited<ReturnType<typeof startHospital>> }>({
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await findBrowser()) }),
    { scope: 'worker', timeout: 600_000 },
  ],

  hospital: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const hospital = await startHospital();
      await use(hospital);
      await hospital.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  serveOptions: [{}, { option: true }],

  server: async ({ hospital, serveOptions }, use, testInfo) => {
    const server = await hospital.serve(serveOptions);
    await use(server);
    await server.remove();
    if (testInfo.status !== testInfo.expectedStatus)
      await testInfo.attach('server', { body: faults(server) });
  },

  baseURL: ({ server }, use) => use(server.url),

  signIn: async ({ browser, server }, use) => {
    const contexts: BrowserContext[] = [];
    const uncaught: string[] = [];
    await use(async (account) => {
      const context = await browser.newContext({ baseURL: server.url });
      contexts.push(context.on('weberror', (error) => uncaught.push(String(error.error().stack))));
      const response = await context.request.post('/api/auth/sign-in/demo', {
        data: { email: `${account}@demo.example` },
        headers: { origin: server.url },
      });
      await expect(response).toBeOK();
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(uncaught, 'uncaught errors in the page').toEqual([]);
  },
});

const faults = (server: Server) =>
  server
    .output()
    .split('\n')
    .filter((line) => !line.includes('"level":"info"'))
    .join('\n');

/** Sends an operation as whoever is signed in on the page, and returns its data. */
export async function graphql(page: Page, query: string, variables: object = {}) {
  const response = await page.request.post('/graphql', { data: { query, variables } });
  const { data, errors } = await response.json();
  expect(errors).toBeUndefined();
  return data;
}

/** Fails on whatever axe finds serious or critical under WCAG 2.2 AA. */
export async function expectAccessible(page: Page): Promise<void> {
  // Axe skips what is hidden, as a page is until its answers are in.
  await expect(page.locator('main [aria-busy=true]')).toHaveCount(0);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const serious = (await findViolations(page, tags))
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.html}: ${node.failureSummary}`));
  expect(serious, `accessibility of ${page.url()}`).toEqual([]);
}
