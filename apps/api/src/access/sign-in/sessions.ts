import { type BetterAuthPlugin, betterAuth } from 'better-auth';
import { APIError, createAuthEndpoint, isAPIError } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import { twoFactor } from 'better-auth/plugins/two-factor';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Actor } from '../../caller/actor.ts';
import { ConflictError } from '../../errors/errors.ts';
import type { Services } from '../../runtime/services.ts';
import { say } from '../messages.ts';
import { asRecoveryCode, newRecoveryCodes } from '../recovery-codes.ts';
import { SignInRefusal } from '../refusal.ts';
import { WINDOW_MINUTES } from '../throttle.ts';
import { authOptions } from './options.ts';
import { actorOfSession } from './session-actor.ts';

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
  /** With `needsCode`, the cookies hold no session yet, but what `withCode` needs. */
  withPassword(
    headers: Headers,
    body: { email: string; password: string },
  ): Promise<{ cookies: Headers; needsCode: boolean }>;
  withCode(headers: Headers, cookies: Headers, code: string): Promise<Headers>;
  start(headers: Headers, userId: string): Promise<Headers>;
  end(headers: Headers): Promise<Headers>;
  tokenOf(headers: Headers): Promise<string | null>;
  actorOf(headers: Headers): Promise<Actor | null>;
  /** Makes the secrets for an authenticator app. They count once `confirmApp` has seen a code. */
  offerApp(headers: Headers, password: string): Promise<{ uri: string; recoveryCodes: string[] }>;
  confirmApp(headers: Headers, code: string): Promise<void>;
}

/** Throws better-auth's refusals as ours. */
function refuse(error: unknown): never {
  const code = isAPIError(error) ? error.body?.code : undefined;
  if (code === 'INVALID_EMAIL_OR_PASSWORD') throw new SignInRefusal('wrongPassword');
  if (code === 'ACCOUNT_DEACTIVATED') throw new SignInRefusal('deactivated');
  if (code === 'ACCOUNT_TEMPORARILY_LOCKED') throw new SignInRefusal('throttled', WINDOW_MINUTES * 60);
  if (code === 'TOTP_ALREADY_ENABLED') throw new ConflictError(say('hasSecondFactor'));
  if (code === 'INVALID_CODE' || code === 'INVALID_BACKUP_CODE' || code === 'TOTP_NOT_ENABLED') {
    throw new SignInRefusal('wrongCode');
  }
  if (error instanceof Error && error.message === 'invalid tag')
    throw new ConflictError(say('unreadableSecondFactor'));
  throw error;
}

export function createSessions(services: Services): Sessions {
  const { api } = betterAuth({
    ...authOptions(services, { viaProvider: false }),
    emailAndPassword: { enabled: true, disableSignUp: true },
    plugins: [
      vouchedSessions,
      sessionTokens,
      twoFactor({ backupCodeOptions: { customBackupCodesGenerate: newRecoveryCodes } }),
    ],
  });
  // Only the check of the signature is spared. Whether the session still lives is asked every time.
  const signedTokens = new LRUCache<string, string>({ max: 1000 });
  async function tokenOf(headers: Headers): Promise<string | null> {
    const cookies = headers.get('cookie') ?? '';
    const token = signedTokens.get(cookies) ?? (await api.readSessionToken({ headers })).token;
    if (token) signedTokens.set(cookies, token);
    return token || null;
  }
  return {
    async withPassword(headers, body) {
      const signedIn = await api.signInEmail({ headers, body, returnHeaders: true }).catch(refuse);
      return { cookies: signedIn.headers, needsCode: 'twoFactorRedirect' in signedIn.response };
    },
    async withCode(original, cookies, code) {
      const headers = new Headers(original);
      headers.set(
        'cookie',
        cookies
          .getSetCookie()
          .map((cookie) => cookie.split(';')[0])
          .join('; '),
      );
      const request = { headers, body: { code }, returnHeaders: true } as const;
      const verified = /^\d{6}$/.test(code)
        ? api.verifyTOTP(request)
        : api.verifyBackupCode({ ...request, body: { code: asRecoveryCode(code) } });
      return (await verified.catch(refuse)).headers;
    },
    start: async (headers, userId) =>
      (await api.startSession({ headers, body: { userId }, returnHeaders: true }).catch(refuse)).headers,
    end: async (headers) => (await api.signOut({ headers, returnHeaders: true })).headers,
    tokenOf,
    async actorOf(headers) {
      const token = await tokenOf(headers);
      return token ? actorOfSession(services, token) : null;
    },
    async offerApp(headers, password) {
      const offer = await api.enableTwoFactor({ headers, body: { password, method: 'totp' } }).catch(refuse);
      if (offer.method !== 'totp') throw new Error('better-auth made no secret for an authenticator app.');
      return { uri: offer.totpURI, recoveryCodes: offer.backupCodes };
    },
    async confirmApp(headers, code) {
      await api.verifyTOTP({ headers, body: { code } }).catch(refuse);
    },
  };
}
