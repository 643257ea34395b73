import { once } from 'node:events';
import { readdir, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { migrate, migrations } from '@clinic-blueprint/db';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { installation } from '../support/installation.ts';
import { createDatabase, sql } from '../support/postgres.ts';
import { freePort, startCommand, temporaryFolder } from '../support/processes.ts';

const folder = await temporaryFolder();
afterAll(folder.remove);

async function expectRefusal(ended, status: number, message: string) {
  const result = await ended;
  expect(result).toMatchObject({ status, output: expect.stringContaining(message) });
  expect(result.output).not.toMatch(/^\s+at /m);
  return result.output;
}

const run = (args: string[], env = {}) => startCommand(args, { env, cwd: folder.path }).ended;

test('a taken port is named, before any data folder is made', async () => {
  const occupant = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void occupant.close());
  await once(occupant, 'listening');
  const { port } = occupant.address();
  await expectRefusal(
    run(['serve'], { PORT: String(port) }),
    1,
    `Port ${port} on 127.0.0.1 is already in use`,
  );
  expect(await readdir(folder.path)).not.toContain('.data');
});

test.for<[string[], object, string]>([
  [['serve'], { MAX_SOLVE_SECONDS: 'soon' }, 'MAX_SOLVE_SECONDS: Give a whole number'],
  [['serve', '--port', '70000'], {}, 'Give a port from 0 to 65535'],
  [['serve', '--host', ''], {}, 'Give a value'],
  [['serve', '--demo'], { PUBLIC_URL: 'https://clinic.example' }, 'serves loopback only'],
  [['worker'], {}, 'DATABASE_URL: Set it'],
  [['backup', 'x.backup'], {}, 'There is no database here'],
  [['restore', 'x.backup'], {}, 'x.backup: There is no such file'],
])('%j with %j is refused as bad input', ([args, env, message]) => expectRefusal(run(args, env), 2, message));

test('a data folder that cannot be made is named', async () => {
  await writeFile(join(folder.path, 'a-file'), '');
  await expectRefusal(run(['serve', '--port=0', '--data-dir=a-file']), 1, 'a-file as the data folder');
});

test('a database that does not answer is named, without its password', async () => {
  const port = await freePort();
  const { ended } = installation(`postgresql://clinic:hunter2@127.0.0.1:${port}/clinic`).start(['worker']);
  const output = await expectRefusal(ended, 1, `Cannot connect to Postgres at 127.0.0.1:${port}`);
  expect(output).not.toContain('hunter2');
});

test.for([['serve', '--port=0'], ['worker']])('%s refuses a database from a newer release', async (args) => {
  const { url } = await createDatabase();
  await migrate(url, [...migrations, { name: '99990101000000_next', sql: 'SELECT 1' }]);
  await expectRefusal(installation(url).start(args).ended, 1, 'The database comes from a newer release');
});

test('a migration that fails halfway stops the start, and leaves the database as it was', async () => {
  const { url } = await createDatabase({ empty: true });
  await sql(url, 'CREATE TABLE "Solve" (of_another_program text)');
  await expectRefusal(installation(url).start(['serve', '--port=0']).ended, 1, 'The database is unchanged');
  expect(await sql(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([
    { tablename: 'Solve' },
  ]);
});
