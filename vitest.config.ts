import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import type { ProjectConfig } from 'vitest/node';

const here = import.meta.dirname;

const project = (name: string, include: string, options: ProjectConfig = {}) => ({
  extends: true as const,
  test: { name, include: [`${include}/**/*.test.ts`], ...options },
});
const kernel = { globalSetup: ['test/support/kernel-setup.ts'] };
const postgres = { globalSetup: ['test/support/postgres-setup.ts'] };

/** Points a package's entries at their sources, so that unit tests never meet a stale build. */
function sourcesOf(folder: string) {
  const manifest: { name: string; exports: Record<string, string> } = JSON.parse(
    readFileSync(join(here, folder, 'package.json'), 'utf8'),
  );
  return Object.entries(manifest.exports).map(([entry, built]) => ({
    find: new RegExp(`^${manifest.name}${entry.slice(1)}$`),
    replacement: join(here, folder, built.replace('dist/', 'src/').replace(/\.js$/, '.ts')),
  }));
}

const alias = [
  ...sourcesOf('packages/solver'),
  ...sourcesOf('packages/files'),
  { find: /^@\//, replacement: join(here, 'apps/web/src/') },
];

export default defineConfig({
  // Without these conditions Vitest loads graphql twice.
  ssr: { resolve: { conditions: ['node', 'module-sync'] } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most files spend much of their time waiting for Postgres or a process.
    maxWorkers: Math.min(8, availableParallelism() + 1),
    // A worker loads and compiles the code once for all its files, so a test must undo what it changes.
    isolate: false,
    // Built packages load as they do in production, which is also much quicker than transforming them.
    server: { deps: { external: [/\/(apps|packages)\/[^/]+\/dist\//] } },
    coverage: { include: ['packages/{solver,files}/src/**/*.ts'], reporter: ['text-summary', 'html'] },
    projects: [
      // Node runs the solver's sources itself: Vite's rewritten imports slow its inner loops down.
      project('solver', 'packages/solver/test', {
        ...kernel,
        experimental: { viteModuleRunner: false, nodeLoader: false },
      }),
      {
        ...project('unit', '{apps,packages}/*/test', {
          ...kernel,
          // Prisma's client sets a global __dirname, by which Medplum would look for its own files.
          isolate: true,
          exclude: ['packages/solver', '**/node_modules'],
        }),
        resolve: { alias },
      },
      project('source', 'test/source'),
      project('api', 'test/api', postgres),
      project('cli', 'test/cli'),
      project('faults', 'test/faults', postgres),
      project('upgrade', 'test/upgrade', postgres),
      project('install', 'test/install'),
    ],
  },
});
