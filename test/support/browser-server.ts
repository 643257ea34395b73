import { randomUUID } from 'node:crypto';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { readSettings, startServer } from '@clinic-blueprint/api';
import { connect, migrate, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { demoAtRest } from './demo-at-rest.ts';
import { cancelLeftovers } from './leftovers.ts';
import { root, serving, startCommand, temporaryFolder } from './processes.ts';

const SECRET = 'a secret that only the browser tests use';
const dashboardDir = join(root, 'apps/web/out');

export interface ServeOptions {
  /** Without the demo the database is empty, and `output()` has the set-up link. */
  demo?: boolean;
  env?: Record<string, string>;
  /** The real command on its own Postgres, for a test that kills either. It takes seconds longer to start. */
  ownProcess?: boolean;
}

/** The server of one test. It keeps its address across restarts. */
export interface Server {
  url: string;
  /** Only with `ownProcess`. */
  dataDir?: string;
  /** Only without `ownProcess`. */
  databaseUrl?: string;
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<unknown>;
  start(): Promise<void>;
  restart(): Promise<void>;
  /** Stops it for good, and removes its data. */
  remove(): Promise<void>;
}

async function restartable(start, remove: () => Promise<unknown>, dataDir?: string): Promise<Server> {
  let current = await start('0');
  const server: Server = {
    url: current.url,
    dataDir,
    output: () => current.output(),
    stop: (signal) => current.stop(signal),
    async start() {
      current = await start(new URL(server.url).port);
    },
    async restart() {
      await server.stop();
      await server.start();
    },
    async remove() {
      await (current.abandon?.() ?? current.stop('SIGKILL'));
      await remove();
    },
  };
  return server;
}

async function inThisProcess(databaseUrl: string, PORT: string, { demo = true, env }: ServeOptions) {
  const settings = readSettings(
    { DATABASE_URL: databaseUrl, PORT, SECRET, LOG_LEVEL: 'error', ...env },
    { demo },
  );
  const server = await startServer(settings, { worker: true, dashboardDir });
  let stopping: Promise<void> | undefined;
  return {
    url: server.url,
    output: () => server.setupLink ?? '',
    stop: () => (stopping ??= server.stop()),
    abandon: () => (stopping ??= cancelLeftovers(server.services).finally(server.stop)),
  };
}

/** Or each copy of the demo would run its drift check again. */
async function stopAtRest(server: { url: string; stop(): Promise<unknown> }) {
  await demoAtRest(server.url);
  await server.stop();
}

/** One running Postgres for many tests. It loads the demo hospital once, and gives each test a copy. */
export async function startHospital() {
  const [shared, template] = [await temporaryFolder(), await temporaryFolder()];
  const postgres = await startEmbeddedPostgres({ dataDir: shared.path, settings: { fsync: 'off' } });
  const admin = await connect(postgres.url);
  const urlOf = (database: string) => new URL(`/${database}`, postgres.url).href;
  await migrate(urlOf('template1'));
  await admin.query('CREATE DATABASE demo');
  await stopAtRest(await inThisProcess(urlOf('demo'), '0', {}));

  const command = (dataDir: string, port: string, { demo = true, env }: ServeOptions) =>
    serving(
      startCommand(['serve', '--data-dir', dataDir, '--port', port, ...(demo ? ['--demo'] : [])], { env }),
    );
  let templateMade: Promise<unknown> | undefined;

  return {
    async serve(options: ServeOptions): Promise<Server> {
      if (options.ownProcess) {
        const { path, remove } = await temporaryFolder();
        if (options.demo !== false) {
          templateMade ??= command(template.path, '0', {}).then(stopAtRest);
          await templateMade;
          await cp(template.path, path, { recursive: true });
        }
        return restartable((port) => command(path, port, options), remove, path);
      }
      const database = `test_${randomUUID().replaceAll('-', '')}`;
      await admin.query(
        `CREATE DATABASE ${database} TEMPLATE ${options.demo === false ? 'template1' : 'demo'}`,
      );
      const server = await restartable(
        (port) => inThisProcess(urlOf(database), port, options),
        () => admin.query(`DROP DATABASE ${database} WITH (FORCE)`),
      );
      return Object.assign(server, { databaseUrl: urlOf(database) });
    },
    async stop() {
      await admin.end();
      await postgres.stop();
      await Promise.all([shared.remove(), template.remove()]);
    },
  };
}
