// npm run migration -- <name>: applies the migrations to a scratch database, and writes what the Prisma
// schema still lacks as the next one. Append what Prisma cannot express, such as triggers and checks.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { migrate, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { prismaFolder, readMigrations, readSchemaFiles } from './prisma-folder.ts';
import { schemaDiff } from './schema-diff.ts';

const name = process.argv.slice(2).join('_').toLowerCase().replace(/\W+/g, '_');
if (!name) {
  console.error('Name the migration: npm run migration -- add_rooms');
  process.exit(2);
}

const dataDir = mkdtempSync(join(tmpdir(), 'clinic-blueprint-migration-'));
const postgres = await startEmbeddedPostgres({ dataDir });
try {
  await migrate(postgres.url, readMigrations());
  const sql = await schemaDiff(postgres.url, readSchemaFiles());
  const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const folder = join(prismaFolder, 'migrations', `${stamp}_${name}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'migration.sql'), sql);
  const file = relative('.', join(folder, 'migration.sql'));
  console.log(
    sql ? `Wrote ${file}` : `The Prisma schema has no changes, so ${file} is empty: write its SQL.`,
  );
} finally {
  await postgres.stop();
  rmSync(dataDir, { recursive: true });
}
