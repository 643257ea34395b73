import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { assertDemoIsLocal, readSettings, startServer } from '@clinic-blueprint/api';
import { checkDatabase, keptSecret, migrate, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { dashboardDir } from '../dashboard-dir.ts';
import { print, warn } from '../text.ts';
import { checkAddress } from './address.ts';
import { dataDirOf } from './flags.ts';

export interface ServeFlags {
  port?: number;
  host?: string;
  dataDir?: string;
  demo?: boolean;
  worker: boolean;
}

export async function serve(
  { worker, ...overrides }: ServeFlags,
  parts: AsyncDisposableStack,
): Promise<void> {
  const settings = readSettings(process.env, overrides);
  const dataDir = dataDirOf(settings);
  assertDemoIsLocal(settings);
  await checkAddress(settings.host, settings.port);
  const hasDashboard = existsSync(join(dashboardDir, 'index.html'));
  if (!hasDashboard) warn('The dashboard is not built, so only the API is served. Run "npm run build".');

  let { databaseUrl } = settings;
  if (databaseUrl && !settings.secret) {
    warn(`SECRET is not set, so one is kept in ${dataDir}. Servers on one database must share their secret.`);
  }
  const secret = settings.secret ?? (await keptSecret(dataDir, 'secret'));
  if (!databaseUrl) {
    const postgres = await startEmbeddedPostgres({ dataDir, onOutage: warn });
    parts.defer(postgres.stop);
    databaseUrl = postgres.url;
  }
  await checkDatabase(databaseUrl);
  await migrate(databaseUrl);

  const server = await startServer(
    { ...settings, databaseUrl, secret },
    { worker, ...(hasDashboard && { dashboardDir }) },
  );
  parts.defer(() => server.stop());
  print(
    `Clinic Blueprint is running at ${server.url}`,
    server.setupLink !== null &&
      `Create the first administrator with this one-time link:\n${server.setupLink}`,
    `${settings.databaseUrl ? '' : `Its data is in ${dataDir}. `}Press Ctrl-C to stop.`,
  );
}
