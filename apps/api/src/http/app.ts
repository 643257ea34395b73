import { inWords } from '@clinic-blueprint/solver/messages';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { createMiddleware } from 'hono/factory';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import type { Access } from '../access/access.ts';
import { refuseCrossSite } from '../access/cross-site.ts';
import { calendarRoutes } from '../calendars/routes.ts';
import { createContext } from '../caller/context.ts';
import type { HttpEnv } from '../caller/http-env.ts';
import { expectedError } from '../errors/errors.ts';
import { explainInAnswer, languageOfRequest } from '../errors/explain.ts';
import { routes as fileRoutes } from '../files/routes.ts';
import { maskFailure } from '../runtime/failure.ts';
import { watchReadiness } from '../runtime/readiness.ts';
import type { Services } from '../runtime/services.ts';
import { clientAddress } from './client-address.ts';
import { serveDashboard } from './dashboard.ts';
import { serveGraphql } from './graphql.ts';
import { say } from './messages.ts';
import { createMetrics } from './metrics.ts';
import { requestLog } from './request-log.ts';

const MAX_BODY_BYTES = 1024 * 1024;
/** Nobody receives this status. It is for logs and metrics, and nginx uses the same. */
const CALLER_LEFT = 499;

/** Whether the error only says that the caller hung up, as a browser does on leaving a page. */
function callerLeft(error: Error, { env, req }: Context<HttpEnv>): boolean {
  return error === env.incoming.errored || error.message === req.raw.signal.reason;
}

/** Everything that the one port serves. */
export async function createApp(
  services: Services,
  access: Access,
  dashboardDir?: string,
): Promise<Hono<HttpEnv>> {
  const { settings, log } = services;
  const metrics = createMetrics(services);
  const readiness = watchReadiness(services);
  const app = new Hono<HttpEnv>();

  const measureBody = bodyLimit({
    maxSize: MAX_BODY_BYTES,
    onError(c) {
      const message = inWords(say('tooLarge', { max: MAX_BODY_BYTES }), languageOfRequest(c.req.raw));
      return c.json({ errors: [{ message, extensions: { code: 'TOO_LARGE' } }] }, 413, {
        connection: 'close',
      });
    },
  });
  // Node holds a request to the length that it declares. Measuring turns the body into a stream, which is slow.
  const limitBody = createMiddleware<HttpEnv>((c, next) =>
    Number(c.req.header('content-length')) <= MAX_BODY_BYTES ? next() : measureBody(c, next),
  );
  const identify = createMiddleware<HttpEnv>(async (c, next) => {
    c.set('caller', await createContext({ ...services, log: c.var.log }, c.req.raw, access.authenticate));
    await next();
    // Not `c.header`, which would make a new response around the body each time.
    const { headers } = c.res;
    if (!headers.has('cache-control')) headers.set('cache-control', 'no-store');
    // Asks a proxy to pass event streams on as they come.
    headers.set('x-accel-buffering', 'no');
  });

  app.use(requestLog(log), metrics.observe, clientAddress(settings.trustProxy));
  app.use(
    secureHeaders({
      xFrameOptions: 'DENY',
      strictTransportSecurity: settings.publicUrl.startsWith('https:') && 'max-age=31536000',
    }),
  );

  app.get('/healthz', (c) => c.json({ status: 'ok' }));
  app.get('/readyz', async (c) => {
    const status = await readiness();
    return c.json({ status }, status === 'ok' ? 200 : 503);
  });
  app.get('/metrics', metrics.serve);
  app.use('/api/*', limitBody).route('/api', access.routes);
  app.use('/files/*', refuseCrossSite(settings), identify).route('/files', fileRoutes);
  app.route('/calendars', calendarRoutes(services));
  app.on(['GET', 'POST'], '/graphql', refuseCrossSite(settings), limitBody, identify, serveGraphql(log));
  if (dashboardDir) app.get('*', await serveDashboard(dashboardDir));

  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse();
    const expected = expectedError(error);
    if (expected)
      return c.json(
        { errors: [explainInAnswer(error, expected.code, languageOfRequest(c.req.raw))] },
        expected.status,
      );
    if (callerLeft(error, c)) return new Response(null, { status: CALLER_LEFT });
    c.var.log.error({ err: error }, 'unexpected error');
    const { status, answer } = maskFailure(error, languageOfRequest(c.req.raw));
    return c.json({ errors: [answer] }, status);
  });
  return app;
}
