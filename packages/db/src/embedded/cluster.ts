import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '../connect.ts';
import type { Run } from './binaries.ts';
import { MAJOR } from './installed.ts';
import { handOver, pathOf } from './nobody.ts';

const INITDB_OPTIONS = [
  '--username=postgres',
  '--auth=scram-sha-256',
  '--encoding=UTF8',
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
];

/** Makes the cluster beside its place and then moves it in, so that an interrupted start leaves no half. */
export async function createCluster(run: Run, cluster: string, password: string): Promise<void> {
  const draft = await mkdtemp(`${cluster}.new-`);
  const data = join(draft, 'data');
  try {
    await mkdir(data, { mode: 0o700 });
    await writeFile(join(draft, 'password'), password, { mode: 0o600 });
    await handOver(draft);
    const passwordFile = `--pwfile=${pathOf(data)}/../password`;
    const initdb = run('initdb', data, [passwordFile, ...INITDB_OPTIONS], ['ignore', 'ignore', 'pipe']);
    const [complaints, [status]] = await Promise.all([initdb.stderr?.toArray(), once(initdb, 'close')]);
    if (status !== 0)
      throw new SetupError(`Cannot create a database in ${cluster}:\n${complaints?.join('')}`);
    if (!existsSync(cluster)) await rename(data, cluster);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** Postgres opens the files of its own major version only. */
export async function assertVersion(cluster: string): Promise<void> {
  const found = (await readFile(join(cluster, 'PG_VERSION'), 'utf8').catch(() => '')).trim();
  if (found === '' || found === String(MAJOR)) return;
  throw new SetupError(
    `${cluster} was made by Postgres ${found}, and this release has Postgres ${MAJOR}. Nothing was changed. ` +
      'Run "clinic-blueprint backup" with the release that made the folder, and then "clinic-blueprint restore" ' +
      'into a new data folder.',
  );
}

/** What Postgres last wrote about itself. The process may be gone. */
export async function readPostmaster(
  cluster: string,
): Promise<{ pid: number; port: number; ready: boolean }> {
  const lines = (await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(() => '')).split('\n');
  return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}
