import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without these conditions Vitest loads graphql twice.
  ssr: { resolve: { conditions: ['node', 'import', 'module-sync'] } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [{ extends: true, test: { name: 'unit', include: ['{apps,packages}/*/test/**/*.test.ts'] } }],
  },
});
