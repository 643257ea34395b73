import { createMiddleware } from 'hono/factory';
import { CLIENT_ADDRESS } from '../caller/address.ts';
import type { HttpEnv } from '../caller/http-env.ts';

/**
 * Puts the client's address in `x-client-address`, over anything sent there. Behind a trusted proxy it is
 * the last entry of `x-forwarded-for`, the only one that the client cannot choose.
 */
export const clientAddress = (trustProxy: boolean) =>
  createMiddleware<HttpEnv>((c, next) => {
    const forwarded = trustProxy ? c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim() : undefined;
    c.req.raw.headers.set(CLIENT_ADDRESS, forwarded || c.env.incoming.socket.remoteAddress || 'unknown');
    return next();
  });
