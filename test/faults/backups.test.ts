import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { installation } from '../support/installation.ts';
import { createDatabase, sql } from '../support/postgres.ts';
import { startCommand, temporaryFolder } from '../support/processes.ts';

const folder = await temporaryFolder();
afterAll(folder.remove);

const run = (args: string[], env = {}) => startCommand(args, { env, cwd: folder.path }).ended;
const ageAt = async ({ url }) =>
  /^clinic_blueprint_backup_age_seconds (.+)$/m.exec(await (await fetch(`${url}/metrics`)).text())[1];

test('a server makes an encrypted backup when one is due, keeps the newest, and only the key restores it', async () => {
  const [{ url }, target] = [await createDatabase(), await createDatabase({ empty: true })];
  await sql(url, `INSERT INTO "Department" (id, name) VALUES ('1', 'Lung')`);
  const [, publicKey] = /BACKUP_PUBLIC_KEY=(\S+)/.exec((await run(['backup-key', 'right.key'])).output);
  await run(['backup-key', 'wrong.key']);
  const backups = join(folder.path, 'backups');
  const [oldest, old] = ['01', '02'].map((day) => `clinic-blueprint-2026-01-${day}T020000Z.backup`);
  await mkdir(backups);
  for (const name of [oldest, old, 'before-upgrade.backup']) await writeFile(join(backups, name), '');

  const env = { BACKUP_DIR: backups, BACKUP_KEEP: '2', BACKUP_PUBLIC_KEY: publicKey };
  const first = await installation(url).startServer('0', env);
  const [, file] = await first.printed(/"file":"(.+?)","msg":"backup written"/);
  expect(Number(await ageAt(first))).toBeLessThan(120);
  await first.stop();
  await (await installation(url).startServer('0', env)).stop();
  expect((await readdir(backups)).sort()).toEqual([
    'before-upgrade.backup',
    old,
    file.slice(backups.length + 1),
  ]);

  await writeFile(join(folder.path, 'short.age'), (await readFile(file)).subarray(0, -20));
  const restore = (...args: string[]) => run(['restore', ...args], { DATABASE_URL: target.url });
  for (const [args, message] of [
    [[file], 'This backup is encrypted'],
    [[file, '--key=wrong.key'], 'does not open this backup'],
    [['short.age', '--key=right.key'], 'damaged or cut short'],
  ]) {
    expect(await restore(...args)).toMatchObject({ status: 2, output: expect.stringContaining(message) });
  }
  expect(await restore(file, '--key=right.key')).toMatchObject({ status: 0 });
  expect(await sql(target.url, 'SELECT name FROM "Department"')).toEqual([{ name: 'Lung' }]);
});

test('a backup that cannot be written is in the log and the metric, and the server goes on', async () => {
  await writeFile(join(folder.path, 'a-file'), '');
  const server = await installation((await createDatabase()).url).startServer('0', {
    BACKUP_DIR: join(folder.path, 'a-file'),
  });
  await server.printed(/ENOTDIR.*backup failed/);
  expect(await ageAt(server)).toBe('+Inf');
});
