import { type BetterAuthOptions, type BetterAuthPlugin, betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { APIError, createAuthEndpoint } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import { z } from 'zod';
import type { Actor } from '../../caller/actor.ts';
import { CLIENT_ADDRESS } from '../../caller/address.ts';
import type { Services } from '../../runtime/services.ts';
import { admitted } from '../accounts.ts';
import { actorOfSession } from './session-actor.ts';

/** A long shift. It is not extended by use: hospital computers are shared. */
const SESSION_HOURS = 12;

/** What password and provider sign-in have in common. */
export function authOptions({ db, settings, log }: Services) {
  // Left out, better-auth would sign with a secret that everyone knows.
  if (!settings.secret) throw new Error('SECRET is not set.');
  return {
    baseURL: settings.publicUrl,
    secret: settings.secret,
    database: prismaAdapter(db, { provider: 'postgresql' }),
    session: { expiresIn: SESSION_HOURS * 3600, disableSessionRefresh: true },
    // throttle.ts does this: better-auth's limiter counts per address only, and counts successes too.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { level: 'error', log: (_level, message) => log.warn({ reason: String(message) }, 'sign-in') },
    advanced: {
      cookiePrefix: 'clinic-blueprint',
      database: { generateId: false },
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS] },
      disableOriginCheck: false,
    },
    databaseHooks: {
      session: {
        create: {
          async before({ userId }) {
            const now = new Date();
            const { count } = await db.user.updateMany({
              where: { id: userId, ...admitted(settings) },
              data: { lastSignInAt: now },
            });
            if (count === 0) {
              const message = 'This account is deactivated. Ask an administrator.';
              throw new APIError('FORBIDDEN', { code: 'ACCOUNT_DEACTIVATED', message });
            }
            await db.accessLink.deleteMany({ where: { userId, purpose: 'INVITATION' } });
            await db.session.deleteMany({ where: { userId, expiresAt: { lt: now } } });
            log.info({ userId }, 'signed in');
          },
        },
      },
    },
  } satisfies BetterAuthOptions;
}

/** Signs in someone whom a link, the demo or their password has already vouched for. It has no URL. */
const vouchedSessions = {
  id: 'vouched-sessions',
  endpoints: {
    startSession: createAuthEndpoint.serverOnly(
      { method: 'POST', body: z.object({ userId: z.string() }) },
      async (ctx) => {
        const user = await ctx.context.internalAdapter.findUserById(ctx.body.userId);
        if (!user) throw new APIError('UNAUTHORIZED');
        const session = await ctx.context.internalAdapter.createSession(user.id);
        await setSessionCookie(ctx, { session, user });
        return ctx.json({});
      },
    ),
  },
} satisfies BetterAuthPlugin;

/** Checks the session cookie's signature without reading the database. It has no URL. */
const sessionTokens = {
  id: 'session-tokens',
  endpoints: {
    readSessionToken: createAuthEndpoint.serverOnly({ method: 'GET' }, async (ctx) => ({
      token: await ctx.getSignedCookie(ctx.context.authCookies.sessionToken.name, ctx.context.secret),
    })),
  },
} satisfies BetterAuthPlugin;

/** The part of better-auth that the routes use. The calls that sign in or out give the cookies to set. */
export interface Sessions {
  withPassword(headers: Headers, body: { email: string; password: string }): Promise<Headers>;
  start(headers: Headers, userId: string): Promise<Headers>;
  end(headers: Headers): Promise<Headers>;
  actorOf(headers: Headers): Promise<Actor | null>;
}

export function createSessions(services: Services): Sessions {
  const { api } = betterAuth({
    ...authOptions(services),
    emailAndPassword: { enabled: true, disableSignUp: true },
    plugins: [vouchedSessions, sessionTokens],
  });
  return {
    withPassword: async (headers, body) =>
      (await api.signInEmail({ headers, body, returnHeaders: true })).headers,
    start: async (headers, userId) =>
      (await api.startSession({ headers, body: { userId }, returnHeaders: true })).headers,
    end: async (headers) => (await api.signOut({ headers, returnHeaders: true })).headers,
    async actorOf(headers) {
      const { token } = await api.readSessionToken({ headers });
      return token ? actorOfSession(services, token) : null;
    },
  };
}
