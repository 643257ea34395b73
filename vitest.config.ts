import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const project = (name: string, include: string, globalSetup: string[] = []) => ({
  extends: true as const,
  test: { name, include: [`${include}/**/*.test.ts`], globalSetup },
});
const postgres = ['test/support/postgres-setup.ts'];

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('apps/web/src', import.meta.url)) } },
  // Without these conditions Vitest loads graphql twice.
  ssr: { resolve: { conditions: ['node', 'module-sync'] } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load as they do in production, which is also much quicker than transforming them.
    server: { deps: { external: [/\/(apps|packages)\/[^/]+\/dist\//] } },
    projects: [
      project('unit', '{apps,packages}/*/test'),
      project('api', 'test/api', postgres),
      project('cli', 'test/cli'),
      project('faults', 'test/faults', postgres),
      project('upgrade', 'test/upgrade', postgres),
      project('install', 'test/install'),
    ],
  },
});
