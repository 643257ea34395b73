// Writes src/generated: the Prisma client, the Pothos types, and the migrations as a module.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { prismaFolder, readMigrations } from './prisma-folder.ts';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
execFileSync(process.execPath, [prisma, 'generate', '--no-hints', '--schema', prismaFolder], {
  stdio: 'inherit',
  // Generating never runs the native engine, but Prisma downloads it unless this names a file.
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
});

writeFileSync(
  join(import.meta.dirname, '../src/generated/migrations.ts'),
  `import type { Migration } from '../migrate.ts';

export const migrations: readonly Migration[] = ${JSON.stringify(readMigrations(), null, 2)};
`,
);
