import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { connect, reasonOf, SetupError } from '../connect.ts';
import { findBinaries } from './binaries.ts';
import { assertVersion, createCluster, readPostmaster } from './cluster.ts';
import { keptSecret } from './data-folder.ts';
import { handOver } from './nobody.ts';
import { type Postmaster, signalShutdown, startPostmaster } from './postmaster.ts';

export interface EmbeddedOptions {
  dataDir: string;
  /** Join the Postgres of a server that runs on this folder, instead of refusing. `stop` then leaves it be. */
  join?: boolean;
  /** Default: a free one. */
  port?: number;
  /** Postgres parameters, such as `max_connections`. */
  settings?: Record<string, string | number>;
  /** Told why, when Postgres has died and cannot be started again. It is told once for each outage. */
  onOutage?(reason: string): void;
}

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** Whoever started Postgres holds this advisory lock, which tells a Postgres in use from an orphan. */
const OWNER_LOCK = 72707370;
const RETRY_MS = 250;
const START_ATTEMPTS = 20;

/**
 * Runs Postgres on the data folder, on loopback and behind a generated password, creating the database
 * on first use. If it dies it is started again at the same URL, until `stop`.
 */
export async function startEmbeddedPostgres(options: EmbeddedOptions): Promise<EmbeddedPostgres> {
  const dataDir = resolve(options.dataDir);
  const cluster = join(dataDir, 'postgres');
  const password = await keptSecret(dataDir, 'postgres-password');
  const urlAt = (port: number) => `postgresql://postgres:${password}@127.0.0.1:${port}/postgres`;
  const run = await findBinaries(dataDir);
  if (!existsSync(cluster)) await createCluster(run, cluster, password);
  await assertVersion(cluster);
  await handOver(cluster);

  // An earlier Postgres may need a moment to let go of the folder.
  for (let attempt = 1; ; attempt++) {
    const earlier = await readPostmaster(cluster);
    const found = earlier.ready ? await standingOf(urlAt(earlier.port)) : 'gone';
    if (found === 'owned' && options.join) return { url: urlAt(earlier.port), stop: async () => {} };
    if (found === 'owned') {
      throw new SetupError(`Another Clinic Blueprint is using the data folder ${dataDir}. Stop it first.`);
    }
    if (found === 'orphaned') signalShutdown(run, cluster, earlier.pid);
    const port = options.port ?? (await freePort());
    try {
      return await supervise(
        urlAt(port),
        () => startPostmaster(run, cluster, { ...options.settings, port }),
        options.onOutage,
      );
    } catch (error) {
      if (attempt === START_ATTEMPTS) throw error;
      await sleep(RETRY_MS);
    }
  }
}

async function standingOf(url: string): Promise<'owned' | 'orphaned' | 'gone'> {
  const client = await connect(url).catch(() => undefined);
  try {
    const result = await client?.query('SELECT pg_try_advisory_xact_lock($1) AS free', [OWNER_LOCK]);
    if (!result) return 'gone';
    return result.rows[0].free ? 'orphaned' : 'owned';
  } catch {
    return 'gone';
  } finally {
    await client?.end();
  }
}

/** Keeps Postgres running and the owner's lock held. */
async function supervise(
  url: string,
  start: () => Promise<Postmaster>,
  onOutage: EmbeddedOptions['onOutage'],
): Promise<EmbeddedPostgres> {
  let postmaster: Postmaster | undefined;
  let owner: pg.Client | undefined;
  let stopping = false;

  async function mend(): Promise<void> {
    if (!postmaster) {
      postmaster = await start();
      void postmaster.ended.then(() => {
        postmaster = undefined;
      });
    }
    if (!owner) {
      owner = await connect(url);
      owner.once('end', () => {
        owner = undefined;
      });
      await owner.query('SELECT pg_advisory_lock($1)', [OWNER_LOCK]);
    }
  }

  await mend().catch(async (error: unknown) => {
    await postmaster?.stop();
    throw error;
  });
  const watching = (async () => {
    let reported = false;
    while (!stopping) {
      try {
        await mend();
        reported = false;
      } catch (error) {
        if (!reported && !postmaster) onOutage?.(reasonOf(error));
        reported ||= !postmaster;
      }
      await sleep(RETRY_MS);
    }
  })();
  return {
    url,
    async stop() {
      stopping = true;
      await watching;
      await owner?.end();
      await postmaster?.stop();
    },
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
