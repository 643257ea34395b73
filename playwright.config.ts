import { defineConfig } from '@playwright/test';

const FAULTS = ['faults.spec.ts', 'reconnecting.spec.ts'];

export default defineConfig({
  testDir: 'test/browser',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  // Each worker has a browser and a Postgres of its own.
  workers: Number(process.env.BROWSER_WORKERS ?? 2),
  fullyParallel: true,
  // Built packages load as they do in production.
  build: { external: ['**/dist/**'] },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'dashboard', testIgnore: FAULTS },
    { name: 'faults', testMatch: FAULTS },
  ],
  use: {
    // A page lives for seconds: too short to earn back an emulated GPU, or the optimising compilers.
    launchOptions: {
      args: [
        '--disable-gpu',
        '--disable-software-rasterizer',
        '--js-flags=--no-maglev --no-turbofan --min-semi-space-size=32',
      ],
    },
    viewport: { width: 1280, height: 800 },
    locale: 'en-GB',
    timezoneId: 'Europe/Amsterdam',
    reducedMotion: 'reduce',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
});
