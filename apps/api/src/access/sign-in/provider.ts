import { betterAuth } from 'better-auth';
import { isAPIError } from 'better-auth/api';
import { genericOAuth } from 'better-auth/plugins/generic-oauth';
import { Hono } from 'hono';
import { recordAudit } from '../../audit/record.ts';
import type { Services } from '../../runtime/services.ts';
import { authOptions } from './auth.ts';

type Oidc = NonNullable<Services['settings']['oidc']>;

const PROVIDER_ID = 'hospital';
const NO_TOKENS = { accessToken: null, refreshToken: null, idToken: null };

/** Where a browser goes to sign in. It is on the public host, to which the provider sends it back. */
export const providerUrl = (publicUrl: string) => `${publicUrl}/api/auth/sign-in/${PROVIDER_ID}`;

/**
 * The provider says who someone is; it makes no accounts. The first sign-in finds the invited account by
 * its address, and ties it to the provider's own id for that person.
 */
function createProviderAuth(services: Services, { issuer, clientId, clientSecret }: Oidc) {
  const { db, settings } = services;
  const shared = authOptions(services);
  const base = issuer.replace(/\/+$/, '');
  return betterAuth({
    ...shared,
    onAPIError: { errorURL: `${settings.publicUrl}/sign-in` },
    account: { storeStateStrategy: 'cookie', updateAccountOnSignIn: false },
    user: {
      // An address that was handed on to a new colleague must not open the previous holder's account.
      async validateUserInfo({ user, source }) {
        if (source.action !== 'link-account') return;
        const tied = await db.account.count({
          where: { userId: user.id, providerId: PROVIDER_ID, accountId: { startsWith: `${base} ` } },
        });
        return tied > 0 ? { error: 'other_identity' } : undefined;
      },
    },
    databaseHooks: {
      ...shared.databaseHooks,
      account: {
        create: {
          before: async (account) => ({ data: { ...account, ...NO_TOKENS } }),
          async after({ userId }) {
            const { name } = await db.user.findUniqueOrThrow({ where: { id: userId } });
            const summary = "Signed in through the hospital's provider for the first time";
            await recordAudit(
              db,
              { userId, name },
              { departmentId: null, action: 'account.linked', summary },
            );
          },
        },
      },
    },
    plugins: [
      genericOAuth({
        config: [
          {
            providerId: PROVIDER_ID,
            discoveryUrl: `${base}/.well-known/openid-configuration`,
            clientId,
            clientSecret,
            scopes: ['openid', 'email', 'profile'],
            requireIdTokenVerification: true,
            disableSignUp: true,
            disableProviderLogout: true,
            accountSubject: ({ profile }) => `${base} ${profile.sub}`,
            // Entra ID and AD FS leave the claim out: their addresses come from the hospital's directory.
            mapProfileToUser: (profile) => ({ emailVerified: String(profile.email_verified) !== 'false' }),
          },
        ],
      }),
    ],
  });
}

/** Has its own better-auth, so that a provider that does not answer never holds up password sign-in. */
export function providerRoutes(services: Services, oidc: Oidc): Hono {
  const auth = createProviderAuth(services, oidc);
  const { publicUrl } = services.settings;
  return new Hono()
    .get(`/sign-in/${PROVIDER_ID}`, async (c) => {
      const next = URL.parse(c.req.query('next')?.slice(0, 1000) ?? '/', publicUrl);
      const callbackURL = next?.origin === publicUrl ? next.href : publicUrl;
      try {
        const { headers } = await auth.api.signInSocial({
          body: { provider: PROVIDER_ID, callbackURL },
          headers: c.req.raw.headers,
          returnHeaders: true,
        });
        return new Response(null, { status: 302, headers });
      } catch (error) {
        if (!isAPIError(error)) throw error;
        return c.redirect('/sign-in?error=provider_unreachable');
      }
    })
    .get(`/callback/${PROVIDER_ID}`, (c) => auth.handler(c.req.raw));
}
