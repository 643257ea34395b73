import { isAPIError } from 'better-auth/api';
import { type Context, Hono } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { AccessDetail } from '../../audit/messages.ts';
import type { Services } from '../../runtime/services.ts';
import { PROVIDER_ID } from '../leavers.ts';
import { type Attempt, createProviderAuth } from './provider-auth.ts';
import { discover, type Oidc } from './provider-claims.ts';
import { recordRefusal, recordSignIn } from './record.ts';

/** Where a browser goes to sign in. It is on the public host, to which the provider sends it back. */
export const providerUrl = (publicUrl: string) => `${publicUrl}/api/auth/sign-in/${PROVIDER_ID}`;

/**
 * Marks a browser in which the provider may still know the previous person, so that it must ask who is there.
 * The value is the time since when.
 */
const ASK_AGAIN = 'clinic-blueprint.ask_again';
const ASK_AGAIN_SECONDS = 90 * 24 * 3600;

const REFUSALS: Record<string, AccessDetail> = {
  signup_disabled: 'noAccount',
  account_not_linked: 'unverified',
  other_identity: 'otherIdentity',
  not_asked_again: 'notAskedAgain',
  ACCOUNT_DEACTIVATED: 'deactivated',
};

/** Has its own better-auth, so that a provider that does not answer never holds up password sign-in. */
export function connectProvider(services: Services, oidc: Oidc) {
  const { log, settings } = services;
  const { publicUrl } = settings;
  const auth = createProviderAuth(services, oidc);
  const cookie = {
    path: '/api/auth',
    httpOnly: true,
    sameSite: 'Lax',
    secure: publicUrl.startsWith('https:'),
  } as const;
  const askAgain = (c: Context) =>
    setCookie(c, ASK_AGAIN, `${Date.now()}`, { ...cookie, maxAge: ASK_AGAIN_SECONDS });
  // Only for the log, so that a wrong setting shows at start.
  void discover(services, oidc);

  const routes = new Hono();

  routes.get(`/sign-in/${PROVIDER_ID}`, async (c) => {
    const next = URL.parse(c.req.query('next')?.slice(0, 1000) ?? '/', publicUrl);
    const callbackURL = next?.origin === publicUrl ? next.href : publicUrl;
    const mustAsk = getCookie(c, ASK_AGAIN) !== undefined;
    try {
      const headers = await auth.leave(c.req.raw.headers, callbackURL, mustAsk);
      if (mustAsk) askAgain(c);
      return redirect(c, headers);
    } catch (error) {
      if (!isAPIError(error)) throw error;
      await discover(services, oidc);
      return c.redirect('/sign-in?error=provider_unreachable');
    }
  });

  routes.get(`/callback/${PROVIDER_ID}`, async (c) => {
    const { headers } = c.req.raw;
    const attempt: Attempt = { askedSince: Number(getCookie(c, ASK_AGAIN)) || undefined };
    const response = await auth.comeBack(c.req.raw, attempt);
    if (attempt.userId) {
      await recordSignIn(services, headers, attempt.userId, 'provider');
      // A session that ends by idling has no sign-out at which to leave the mark.
      if (settings.idleMinutes) askAgain(c);
      else deleteCookie(c, ASK_AGAIN, cookie);
    } else {
      const said = URL.parse(response.headers.get('location') ?? '', publicUrl)?.searchParams;
      const [error, description] = ['error', 'error_description'].map((name) =>
        said?.get(name)?.slice(0, 300),
      );
      log.warn({ error, description }, 'sign-in through the provider failed');
      const why = error && Object.hasOwn(REFUSALS, error) ? REFUSALS[error] : undefined;
      await recordRefusal(services, headers, why ?? 'providerFailed', { vouched: attempt.person?.email });
    }
    return redirect(c, response.headers);
  });

  /** Keeps the next person out of the provider's session. Gives the page that ends it, if that is wanted. */
  async function signOut(c: Context): Promise<string | undefined> {
    askAgain(c);
    const endpoint = oidc.endSession && (await discover(services, oidc))?.end_session_endpoint;
    if (!endpoint) return undefined;
    const url = new URL(endpoint);
    url.searchParams.set('client_id', oidc.clientId);
    url.searchParams.set('post_logout_redirect_uri', `${publicUrl}/sign-in`);
    return url.href;
  }

  return { routes, signOut };
}

/** better-auth's redirect, with its cookies beside ours. */
function redirect(c: Context, from: Headers): Response {
  for (const cookie of from.getSetCookie()) c.header('set-cookie', cookie, { append: true });
  return c.redirect(from.get('location') ?? '/sign-in?error=failed');
}
