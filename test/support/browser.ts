import { cp } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import { findBrowser } from './browser-binary.ts';
import { serving, startCommand, temporaryFolder } from './processes.ts';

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

/** A real `clinic-blueprint serve` on its own embedded Postgres. It keeps its address across restarts. */
export interface Server {
  url: string;
  dataDir: string;
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<unknown>;
  start(): Promise<void>;
  restart(): Promise<void>;
}

interface Fixtures {
  /** Set with `test.use`. Without `demo` the database is empty, and `server.output()` has the set-up link. */
  serveOptions: { demo?: boolean; env?: Record<string, string> };
  server: Server;
  /** A new blank page in a browser session of its own, signed in as a demo account. */
  signIn(account: DemoAccount): Promise<Page>;
}

const serve = (dataDir: string, port: string, { demo = true, env }: Fixtures['serveOptions']) =>
  serving(
    startCommand(['serve', '--data-dir', dataDir, '--port', port, ...(demo ? ['--demo'] : [])], { env }),
  );

export const test = base.extend<Fixtures, { demoData: string }>({
  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await findBrowser()) }),
    { scope: 'worker', timeout: 600_000 },
  ],

  // The demo hospital is loaded once, and each test gets a copy.
  demoData: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = await temporaryFolder();
      await (await serve(folder.path, '0', {})).stop();
      await use(folder.path);
      await folder.remove();
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  serveOptions: [{}, { option: true }],

  server: async ({ demoData, serveOptions }, use, testInfo) => {
    const { path: dataDir, remove } = await temporaryFolder();
    if (serveOptions.demo !== false) await cp(demoData, dataDir, { recursive: true });
    let current = await serve(dataDir, '0', serveOptions);
    const server: Server = {
      url: current.url,
      dataDir,
      output: () => current.output(),
      stop: (signal) => current.stop(signal),
      async start() {
        current = await serve(dataDir, current.port, serveOptions);
      },
      async restart() {
        await server.stop();
        await server.start();
      },
    };
    await use(server);
    await server.stop('SIGKILL');
    if (testInfo.status !== testInfo.expectedStatus)
      await testInfo.attach('server', { body: faults(server) });
    await remove();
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
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.html}: ${node.failureSummary}`));
  expect(serious, `accessibility of ${page.url()}`).toEqual([]);
}
