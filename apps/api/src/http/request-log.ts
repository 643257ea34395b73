import { randomUUID } from 'node:crypto';
import { createMiddleware } from 'hono/factory';
import type { HttpEnv } from '../caller/http-env.ts';
import type { Logger } from '../runtime/log.ts';

const LOGGED_PATHS = /^\/(graphql|api|files)\b/;

/** Gives each request an id, and logs API requests by path alone: queries and bodies may hold references. */
export const requestLog = (root: Logger) =>
  createMiddleware<HttpEnv>(async (c, next) => {
    const given = c.req.header('x-request-id') ?? '';
    const requestId = /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
    const started = performance.now();
    c.set('log', root.child({ requestId }));
    await next();
    c.res.headers.set('x-request-id', requestId);
    const { method, path } = c.req;
    const entry = {
      method,
      path: path.slice(0, 200),
      status: c.res.status,
      ms: Math.round(performance.now() - started),
    };
    c.var.log[LOGGED_PATHS.test(path) ? 'info' : 'debug'](entry, 'request');
  });
