import { createHash, timingSafeEqual } from 'node:crypto';
import { scheduledBackups } from '@clinic-blueprint/db';
import type { Context, Handler, MiddlewareHandler } from 'hono';
import { collectDefaultMetrics, Gauge, Histogram, Registry, register } from 'prom-client';
import type { HttpEnv } from '../caller/http-env.ts';
import type { Services } from '../runtime/services.ts';
import { solveMetrics } from '../solves/metrics.ts';

// Once for the process, however many servers it starts.
collectDefaultMetrics();

/** Labels come from a fixed list, so that no request can add a series. */
const ROUTES = ['/graphql', '/api', '/files', '/healthz', '/readyz', '/metrics'];
const routeOf = (path: string) => ROUTES.find((route) => path.startsWith(route)) ?? '/';

const digest = (text: string) => createHash('sha256').update(text).digest();

/** With a token, whoever sends it. Without, only this machine, and not through a proxy on it. */
function mayScrape(c: Context<HttpEnv>, token: string | undefined): boolean {
  if (token) return timingSafeEqual(digest(c.req.header('authorization') ?? ''), digest(`Bearer ${token}`));
  const local = ['127.0.0.1', '::1', '::ffff:127.0.0.1'].includes(c.env.incoming.socket.remoteAddress ?? '');
  return local && !c.req.header('x-forwarded-for') && !c.req.header('forwarded');
}

/** Read from the folder, so that it outlasts a restart, and notices a folder that was emptied. */
async function backupMetrics({ settings: { backups } }: Services, registry: Registry): Promise<void> {
  if (!backups) return;
  const [newest] = await scheduledBackups(backups.folder).catch(() => []);
  new Gauge({
    name: 'clinic_blueprint_backup_age_seconds',
    help: 'Age of the newest scheduled backup. Infinite while there is none.',
    registers: [registry],
  }).set(newest ? (Date.now() - newest.madeAt) / 1000 : Number.POSITIVE_INFINITY);
}

/** Prometheus metrics: `observe` counts requests, and `serve` answers a scrape. */
export function createMetrics(services: Services): {
  observe: MiddlewareHandler<HttpEnv>;
  serve: Handler<HttpEnv>;
} {
  const requests = new Histogram({
    name: 'clinic_blueprint_http_request_duration_seconds',
    help: 'Time until the response begins.',
    labelNames: ['route', 'status'],
    registers: [],
  });
  const watchers = new Gauge({
    name: 'clinic_blueprint_event_watchers',
    help: 'Subscriptions and running jobs in this process that wait for events.',
    registers: [],
    collect() {
      this.set(services.events.watchers);
    },
  });

  return {
    async observe(c, next) {
      const done = requests.startTimer();
      await next();
      done({ route: routeOf(c.req.path), status: c.res.status });
    },
    async serve(c) {
      if (!mayScrape(c, services.settings.metricsToken))
        return c.text('Send METRICS_TOKEN as a bearer token.\n', 401);
      const scrape = new Registry();
      for (const metric of [requests, watchers]) scrape.registerMetric(metric);
      // Without the database, the figures of this process still matter.
      await solveMetrics(services, scrape).catch((err) => c.var.log.warn({ err }, 'no queue metrics'));
      await backupMetrics(services, scrape);
      const text = await Registry.merge([register, scrape]).metrics();
      return c.text(text, 200, { 'content-type': scrape.contentType });
    },
  };
}
