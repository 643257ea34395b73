import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { connect } from '../src/connect.ts';
import { keptSecret } from '../src/embedded/data-folder.ts';
import { installedPrograms } from '../src/embedded/installed.ts';
import { handOver, isRoot, NOBODY } from '../src/embedded/nobody.ts';
import { packagedPrograms } from '../src/embedded/packaged.ts';
import { startEmbeddedPostgres } from '../src/embedded/postgres.ts';

const parent = await mkdtemp(join(tmpdir(), 'clinic-blueprint-test-'));
await chmod(parent, 0o755);
afterAll(() => rm(parent, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

/** A folder whose programs only tell their version. */
async function programsOf(version: string, { mode = 0o755, programs = ['postgres', 'initdb'] } = {}) {
  const folder = await mkdtemp(join(parent, 'bin-'));
  await chmod(folder, 0o755);
  for (const program of programs) {
    await writeFile(join(folder, program), `#!/bin/sh\necho "${program} (PostgreSQL) ${version}"\n`);
    await chmod(join(folder, program), mode);
  }
  return folder;
}

/** Root may run these, but `nobody` may not. */
const FORBIDDEN = { mode: isRoot ? 0o700 : 0o600 };

function searchIn(...folders: string[]) {
  vi.stubEnv('POSTGRES_BIN_DIR', undefined);
  vi.stubEnv('PATH', folders.join(delimiter));
}

async function firstRow(dataDir: string, text: string) {
  const { url, stop } = await startEmbeddedPostgres({ dataDir, settings: { fsync: 'off' } });
  try {
    const client = await connect(url);
    const results = await client.query(text).finally(() => client.end());
    return [results].flat().at(-1)?.rows[0];
  } finally {
    await stop();
  }
}

const RUNNING_FROM = "(SELECT setting FROM pg_config WHERE name = 'BINDIR') AS programs";

test('the first Postgres on the PATH that will do is used, unless the setting names one', async () => {
  const [first, second] = [await programsOf('18.1 (Debian 18.1-1)'), await programsOf('18.2')];
  searchIn(
    await programsOf('17.5'),
    await programsOf('18beta1'),
    await programsOf('18.1', { programs: ['postgres'] }),
    await programsOf('18.1', FORBIDDEN),
    first,
    second,
  );
  expect(await installedPrograms()).toBe(first);
  vi.stubEnv('POSTGRES_BIN_DIR', second);
  expect(await installedPrograms()).toBe(second);
});

test('a setting that will not do is refused with its cause', async () => {
  for (const [folder, cause] of [
    [join(parent, 'missing'), 'it has no program "postgres"'],
    [await programsOf('17.5'), 'it has Postgres 17.5, and this release needs Postgres 18'],
    [
      await programsOf('18.1', FORBIDDEN),
      `${isRoot ? 'the user "nobody"' : 'this user'} cannot run its Postgres`,
    ],
  ] as const) {
    vi.stubEnv('POSTGRES_BIN_DIR', folder);
    await expect(startEmbeddedPostgres({ dataDir: join(parent, 'refused') })).rejects.toThrow(
      `POSTGRES_BIN_DIR: Cannot use ${folder}: ${cause}`,
    );
  }
});

test("with no Postgres 18 on the PATH, Debian's runs, or else the npm copy", async () => {
  searchIn(await programsOf('17.5'));
  const [dataDir, debian] = [join(parent, 'fallback'), '/usr/lib/postgresql/18/bin'];
  const { programs } = await firstRow(dataDir, `SELECT ${RUNNING_FROM}`);
  expect(programs).toBe(
    await realpath(existsSync(join(debian, 'postgres')) ? debian : await packagedPrograms(dataDir)),
  );
});

test('a data folder as release 0.1.0 made it opens with the Postgres of this machine, and with the npm copy again', async () => {
  const dataDir = join(parent, 'released');
  const password = await keptSecret(dataDir, 'postgres-password');
  const packaged = await packagedPrograms(dataDir);
  // Release 0.1.0 ran the npm copy's initdb with these options.
  const options =
    '--username=postgres --auth=scram-sha-256 --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8';
  const draft = join(parent, 'draft');
  await mkdir(draft);
  await writeFile(join(draft, 'password'), password);
  await handOver(draft);
  execFileSync(
    join(packaged, 'initdb'),
    ['-D', 'data', '--no-sync', '--pwfile=password', ...options.split(' ')],
    {
      cwd: draft,
      env: { LC_ALL: 'C' },
      ...(isRoot && { uid: NOBODY, gid: NOBODY }),
    },
  );
  await rename(join(draft, 'data'), join(dataDir, 'postgres'));

  const installed = (await installedPrograms()) ?? packaged;
  async function addWith(programs: string, names: string) {
    vi.stubEnv('POSTGRES_BIN_DIR', programs);
    const found = await firstRow(
      dataDir,
      `CREATE TABLE IF NOT EXISTS person (name text PRIMARY KEY);
       INSERT INTO person SELECT string_to_table('${names}', ' ') ON CONFLICT DO NOTHING;
       SELECT ${RUNNING_FROM}, pg_encoding_to_char(encoding) AS encoding, datlocale AS locale,
         datcollversion = pg_database_collation_actual_version(oid) AS "sortsAsBefore",
         (SELECT string_agg(upper(name), ' ' ORDER BY name) FROM person) AS names
       FROM pg_database WHERE datname = current_database()`,
    );
    expect(found).toMatchObject({
      programs: await realpath(programs),
      encoding: 'UTF8',
      locale: 'C.UTF-8',
      sortsAsBefore: true,
    });
    return found.names;
  }
  expect(await addWith(packaged, 'émile Zoë')).toBe('ZOË ÉMILE');
  expect(await addWith(installed, 'émile anna')).toBe('ZOË ANNA ÉMILE');
  expect(await addWith(packaged, 'anna')).toBe('ZOË ANNA ÉMILE');
});
