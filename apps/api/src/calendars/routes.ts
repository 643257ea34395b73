import { Hono } from 'hono';
import type { HttpEnv } from '../caller/http-env.ts';
import type { Services } from '../runtime/services.ts';
import { readFeed } from './feeds.ts';

/** Calendar programs cannot sign in: the secret in the address is all that they show. */
export const calendarRoutes = (services: Services) =>
  new Hono<HttpEnv>().get('/places.ics', async (c) => {
    const { mediaType, bytes } = await readFeed(services, c.req.query('token') ?? '', c.req.raw);
    return c.body(bytes, 200, { 'content-type': mediaType, 'cache-control': 'no-store' });
  });
