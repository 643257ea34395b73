import { getRequestListener } from '@hono/node-server';
import { createAccess } from './access/access.ts';
import { assertDemoIsLocal } from './access/cross-site.ts';
import { loadDemo } from './demo/load-demo.ts';
import { createApp } from './http/app.ts';
import { listen } from './http/listener.ts';
import { keepBackups } from './runtime/backups.ts';
import { DRAIN_SECONDS } from './runtime/jobs.ts';
import { closeServices, type Services } from './runtime/services.ts';
import type { Settings } from './runtime/settings.ts';
import { connectServices } from './worker.ts';

export interface ServerOptions {
  /** The dashboard's static export. Without it, only the API is served. */
  dashboardDir?: string;
  /** Whether this process also takes jobs. */
  worker: boolean;
}

export interface Server {
  url: string;
  /** Where the first administrator signs up, while there is none. */
  setupLink: string | null;
  services: Services;
  /** Finishes the work under way, or hands it back, and lets go of everything. */
  stop(): Promise<void>;
}

export async function startServer(
  settings: Settings,
  { dashboardDir, worker }: ServerOptions,
): Promise<Server> {
  assertDemoIsLocal(settings);
  await using undo = new AsyncDisposableStack();
  const listener = await listen(settings.host, settings.port);
  undo.defer(() => listener.drain(0));
  const services = await connectServices(settings, listener.url);
  undo.defer(() => closeServices(services));

  const access = createAccess(services);
  if (settings.demo) await loadDemo(services);
  const setupLink = await access.setupLink();
  const app = await createApp(services, access, dashboardDir);
  if (worker) await services.jobs.work(services);
  listener.serve(getRequestListener(app.fetch, { overrideGlobalObjects: false }));

  const stopBackups = keepBackups(services);

  undo.move();
  return {
    url: listener.url,
    setupLink,
    services,
    async stop() {
      await services.jobs.stopTaking();
      await Promise.all([listener.drain(DRAIN_SECONDS), stopBackups()]);
      await closeServices(services);
    },
  };
}
