/** How long a planner waits after toggling a place: `npm run build && node bench/toggle.ts`. */
import { cpus } from 'node:os';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../test/support/browser-binary.ts';
import { demoAtRest } from '../test/support/demo-at-rest.ts';
import { serving, startCommand, temporaryFolder } from '../test/support/processes.ts';

const TOGGLES = 60;
const TARGET_MS = 100;

/** Runs in the page. Clicks a place, and times the measures and then the cost of each next toggle. */
async function timeToggle(turn: number) {
  const places = [
    ...document.querySelectorAll<HTMLElement>('li[data-kind]:not(:first-child) button[aria-disabled=false]'),
  ];
  const text = (selector: string) => document.querySelector(selector)?.textContent;
  const start = performance.now();
  const painted = async (isThere: () => boolean) => {
    do await new Promise(requestAnimationFrame);
    while (!isThere());
    return performance.now() - start;
  };

  const before = text('main dl');
  performance.clearResourceTimings();
  // A stride that shares no factor with the number of places spreads the clicks over the grid.
  places[(turn * 37) % places.length]?.click();
  const measures = await painted(() => text('main dl') !== before);
  const toggleCosts = await painted(() => !text('table[aria-label=Agenda]')?.includes('…'));
  const request = performance
    .getEntriesByType('resource')
    .find(({ name, startTime }) => name.includes('/graphql') && startTime >= start);
  return {
    'API request': request?.duration ?? Number.NaN,
    'Click to measures': measures,
    'Click to toggle costs': toggleCosts,
  };
}

async function measure(page: Page, clinic: string): Promise<void> {
  await page.goto('/clinics');
  await page.getByRole('link', { name: clinic }).click();
  await page.getByText('Not solved yet').waitFor();
  await page.getByRole('button', { name: 'Enter the schedule in use today' }).click();
  await page.getByText('Changing to the best blueprint').waitFor({ timeout: 120_000 });

  const runs: Awaited<ReturnType<typeof timeToggle>>[] = [];
  for (let turn = 0; turn < TOGGLES; turn++) runs.push(await page.evaluate(timeToggle, turn));
  const rows = (['API request', 'Click to measures', 'Click to toggle costs'] as const).map((step) => {
    const sorted = runs.map((run) => Math.round(run[step])).sort((a, b) => a - b);
    const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1];
    return [step, { 'median ms': at(0.5), 'p95 ms': at(0.95), 'max ms': at(1) }] as const;
  });
  console.log(`\n${clinic}`);
  console.table(Object.fromEntries(rows));
}

const folder = await temporaryFolder();
const server = await serving(startCommand(['serve', '--demo', '--port', '0', '--data-dir', folder.path]));
await demoAtRest(server.url);
const browser = await chromium.launch(await findBrowser());
try {
  const page = await browser.newPage({ baseURL: server.url });
  await page.request.post('/api/auth/sign-in/demo', {
    data: { email: 'planner@demo.example' },
    headers: { origin: server.url },
  });
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}; ${TOGGLES} toggles per clinic`,
  );
  console.log(`Target: the measures in under ${TARGET_MS} ms`);
  for (const clinic of ['HPB clinic, current size', 'HPB clinic, growth scenario'])
    await measure(page, clinic);
} finally {
  await browser.close();
  await server.stop();
  await folder.remove();
}
