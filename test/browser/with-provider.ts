import { test } from '../support/browser.ts';
import { startProvider } from '../support/oidc-provider.ts';

/** `test`, for a server that has a sign-in provider and these further settings. */
export const testWithProvider = (env = {}) =>
  test.extend<{ provider: Awaited<ReturnType<typeof startProvider>> }>({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    provider: async ({}, use) => {
      const provider = await startProvider();
      await use(provider);
      await provider.stop();
    },
    serveOptions: ({ provider }, use) => use({ env: { ...provider.env, ...env } }),
  });
