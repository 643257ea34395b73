import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { backUp, migrate, migrations, restore } from '@clinic-blueprint/db';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createDatabase, sql } from '../support/postgres.ts';
import { temporaryFolder } from '../support/processes.ts';

const NAMES = ['Hépato\u2028"biliary"\n\\N 🩺', "'); DROP TABLE x; --", 'null', ''];
const folder = await temporaryFolder();
const file = join(folder.path, 'good.backup');
let source: string;
let empty: string;

beforeAll(async () => {
  source = (await createDatabase()).url;
  empty = (await createDatabase({ empty: true })).url;
  await sql(source, 'INSERT INTO "Department" (id, name) SELECT n, n FROM unnest($1::text[]) n', [NAMES]);
  await backUp(source, file);
});
afterAll(folder.remove);

const departments = (url: string) => sql(url, 'SELECT * FROM "Department" ORDER BY id');
const edited = (bytes: Buffer, edit: (text: string) => string) =>
  gzipSync(edit(gunzipSync(bytes).toString()));

test('awkward text comes back unchanged, from a file that only its owner can read', async () => {
  const { url } = await createDatabase({ empty: true });
  expect(await restore(url, file)).toMatchObject({ rows: NAMES.length });
  expect(await departments(url)).toEqual(await departments(source));
  expect((await stat(file)).mode & 0o777).toBe(0o600);
});

test('a backup from before the latest migrations is brought up to date', async () => {
  const [old, target] = [await createDatabase({ empty: true }), await createDatabase({ empty: true })];
  await migrate(old.url, migrations.slice(0, 1));
  await sql(old.url, `INSERT INTO "Department" (id, name) VALUES ('1', 'Lung')`);
  await backUp(old.url, join(folder.path, 'old.backup'));
  await restore(target.url, join(folder.path, 'old.backup'));
  expect(await migrate(target.url)).toEqual([]);
  expect(await departments(target.url)).toMatchObject([{ name: 'Lung' }]);
});

test.for<[string, (bytes: Buffer) => Buffer | string, string]>([
  ['an empty file', () => '', 'damaged'],
  ['another kind of file', () => 'Reference,Discipline', 'not a Clinic Blueprint backup'],
  ['a file that was cut short', (bytes) => bytes.subarray(0, -4), 'cut short'],
  [
    'a file without its end',
    (bytes) => edited(bytes, (text) => text.replace('{"kind":"end"}\n', '')),
    'cut short',
  ],
  ['an unknown table', (bytes) => edited(bytes, (text) => text.replace('Department', 'Ward')), 'damaged'],
  [
    'a newer backup',
    (bytes) => edited(bytes, (text) => text.replace('"migrations":[', '$&"9999_next",')),
    'newer release',
  ],
])('%s is refused by name, and nothing is loaded', async ([, spoil, message]) => {
  const bad = join(folder.path, 'bad.backup');
  await writeFile(bad, spoil(await readFile(file)));
  await expect(restore(empty, bad)).rejects.toThrow(new RegExp(`bad.backup: .*${message}`));
  expect(await sql(empty, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
});

test('neither a database nor a file is ever overwritten', async () => {
  await expect(restore(source, file)).rejects.toThrow('The database is not empty');
  await expect(backUp(source, file)).rejects.toThrow('This file exists');
});

test('a failed backup says why and leaves no file', async () => {
  await expect(backUp(source, join(folder.path, 'absent/x.backup'))).rejects.toThrow('Cannot write it');
  await expect(backUp(empty, join(folder.path, 'nothing.backup'))).rejects.toThrow('nothing to back up');
  expect((await readdir(folder.path)).join()).not.toContain('nothing');
});

test('a solve that was under way comes back as failed, since its job is not in the backup', async () => {
  const [busy, target] = [await createDatabase(), await createDatabase({ empty: true })];
  await sql(
    busy.url,
    `INSERT INTO "Department" (id, name) VALUES ('d', 'Lung');
     INSERT INTO "User" (id, name, email) VALUES ('u', 'Planner', 'planner@hospital.example');
     INSERT INTO "Clinic" (id, "departmentId", name, definition) VALUES ('c', 'd', 'Lung', '{}');
     INSERT INTO "Solve" (id, "clinicId", "authorId", snapshot, settings) VALUES ('s', 'c', 'u', '{}', '{}')`,
  );
  await backUp(busy.url, join(folder.path, 'busy.backup'));
  await restore(target.url, join(folder.path, 'busy.backup'));
  expect(await sql(target.url, 'SELECT status, failure FROM "Solve"')).toEqual([
    { status: 'FAILED', failure: expect.stringContaining('restored from a backup') },
  ]);
});
