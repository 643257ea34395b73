import { migrate, migrations } from '@clinic-blueprint/db';
import { expect, onTestFinished, test } from 'vitest';
import { readMigrations, readSchemaFiles } from '../../packages/db/scripts/prisma-folder.ts';
import { schemaDiff } from '../../packages/db/scripts/schema-diff.ts';
import { createDatabase, sql } from '../support/postgres.ts';

async function database(options?: { empty: boolean }) {
  const { url, drop } = await createDatabase(options);
  onTestFinished(drop);
  return url;
}

const hasTable = async (url: string, name: string) =>
  (await sql(url, 'SELECT to_regclass($1) AS t', [name]))[0].t !== null;

test('the migrations make exactly what the Prisma schema describes', async () => {
  const url = await database({ empty: true });
  await migrate(url, readMigrations());
  expect(await schemaDiff(url, readSchemaFiles()), 'run: npm run migration -- <name>').toBe('');

  await sql(url, 'ALTER TABLE "Clinic" ADD COLUMN stray text');
  expect(await schemaDiff(url, readSchemaFiles())).toContain('DROP COLUMN "stray"');
});

test('migrators that run at once apply each migration once', async () => {
  const url = await database({ empty: true });
  const applied = await Promise.all([1, 2, 3, 4].map(() => migrate(url)));
  expect(applied.flat()).toEqual(migrations.map(({ name }) => name));
});

test('a failed migration leaves the database as it was, and can be run again once mended', async () => {
  const url = await database();
  const sound = { name: '99990101000000_rooms', sql: 'CREATE TABLE rooms (id int)' };
  const broken = { name: '99990102000000_beds', sql: 'CREATE TABLE beds (id int); SELECT 1 / 0;' };

  await expect(migrate(url, [...migrations, sound, broken])).rejects.toThrow(
    'Migration 99990102000000_beds failed: division by zero. The database is unchanged.',
  );
  expect([await hasTable(url, 'rooms'), await hasTable(url, 'beds')]).toEqual([false, false]);
  expect(await migrate(url)).toEqual([]);

  const mended = { ...broken, sql: 'CREATE TABLE beds (id int)' };
  expect(await migrate(url, [...migrations, sound, mended])).toEqual([sound.name, mended.name]);
  expect(await hasTable(url, 'beds')).toBe(true);
});

test('a migration that was edited after it was applied is refused', async () => {
  const edited = migrations.map((migration) => ({ ...migration, sql: `${migration.sql}\n-- edited` }));
  await expect(migrate(await database(), edited)).rejects.toThrow('was changed after it was applied');
});
