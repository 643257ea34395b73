import { once } from 'node:events';
import { createServer } from 'node:http';
import { readSettings, startWorker } from '@clinic-blueprint/api';
import { checkDatabase, connect, migrate } from '@clinic-blueprint/db';
import { UsageError } from '../failure.ts';
import { print } from '../text.ts';

export interface WorkerFlags {
  healthPort?: number;
}

export async function work({ healthPort }: WorkerFlags, parts: AsyncDisposableStack): Promise<void> {
  const settings = readSettings(process.env);
  const { databaseUrl } = settings;
  if (!databaseUrl) {
    throw new UsageError(
      'DATABASE_URL: Set it to the database of your servers. With the embedded database, "serve" solves by itself.',
    );
  }
  await checkDatabase(databaseUrl);
  await migrate(databaseUrl);
  const worker = await startWorker({ ...settings, databaseUrl });
  parts.defer(() => worker.stop());
  if (healthPort !== undefined) parts.use(await serveHealth(healthPort, databaseUrl));
  print('The worker is taking solves. Press Ctrl-C to stop.');
}

/** Answers on loopback, for a container's health check: 200 while the database can be reached. */
async function serveHealth(port: number, databaseUrl: string): Promise<AsyncDisposable> {
  const server = createServer(async (_request, response) => {
    const client = await connect(databaseUrl).catch(() => undefined);
    await client?.end();
    response.writeHead(client ? 200 : 503, { connection: 'close' }).end();
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
