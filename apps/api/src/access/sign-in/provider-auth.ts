import { AsyncLocalStorage } from 'node:async_hooks';
import { betterAuth } from 'better-auth';
import { genericOAuth } from 'better-auth/plugins/generic-oauth';
import { recordAudit } from '../../audit/record.ts';
import type { Services } from '../../runtime/services.ts';
import { admitByGroup, followGroups } from '../groups.ts';
import { PROVIDER_ID } from '../leavers.ts';
import { sayEvent } from '../messages.ts';
import { authOptions } from './options.ts';
import { discoveryUrl, issuerOf, type Oidc, type Person, readPerson } from './provider-claims.ts';

const NO_TOKENS = { accessToken: null, refreshToken: null, idToken: null };
const CLOCK_SKEW_MS = 60_000;

/** One return from the provider. better-auth's hooks fill it in. */
export interface Attempt {
  /** The person must have proved who they are since then. */
  askedSince: number | undefined;
  person?: Person;
  /** Set once they have a session. */
  userId?: string;
}

/**
 * The provider says who someone is. The first sign-in finds the account by its address, and ties it to the
 * provider's own id for that person.
 */
export function createProviderAuth(services: Services, oidc: Oidc) {
  const { db, settings, log } = services;
  const shared = authOptions(services, { viaProvider: true });
  const attempts = new AsyncLocalStorage<Attempt>();
  const identityOf = (sub: unknown) => `${issuerOf(oidc)} ${sub}`;

  async function getUserInfo({ idToken, accessToken }: { idToken?: string; accessToken?: string }) {
    const attempt = attempts.getStore();
    if (!attempt || !idToken) return null;
    const person = await readPerson(services, oidc, idToken, accessToken);
    attempt.person = person;
    const { sub, name, email, emailVerified, groups = [] } = person;
    const isKnown = await db.account.count({
      where: { providerId: PROVIDER_ID, accountId: identityOf(sub) },
    });
    if (email && emailVerified && !isKnown) await admitByGroup(services, { name, email, groups });
    return { id: sub, sub, email, emailVerified };
  }

  const auth = betterAuth({
    ...shared,
    onAPIError: { errorURL: `${settings.publicUrl}/sign-in` },
    account: { storeStateStrategy: 'cookie', updateAccountOnSignIn: false },
    user: {
      async validateUserInfo({ user, source }) {
        const { askedSince = 0, person } = attempts.getStore() ?? {};
        if ((person?.authenticatedAt ?? askedSince) < askedSince - CLOCK_SKEW_MS)
          return { error: 'not_asked_again' };
        if (source.action !== 'link-account') return;
        // An address that was handed on to a new colleague must not open the previous holder's account.
        const tied = await db.account.count({
          where: { userId: user.id, providerId: PROVIDER_ID, accountId: { startsWith: identityOf('') } },
        });
        return tied > 0 ? { error: 'other_identity' } : undefined;
      },
    },
    databaseHooks: {
      session: {
        create: {
          ...shared.databaseHooks.session.create,
          async after({ userId }) {
            const attempt = attempts.getStore();
            await followGroups(services, userId, attempt?.person?.groups ?? []);
            if (attempt) attempt.userId = userId;
          },
        },
      },
      account: {
        create: {
          before: async (account) => ({ data: { ...account, ...NO_TOKENS } }),
          async after({ userId }) {
            const { name } = await db.user.findUniqueOrThrow({ where: { id: userId } });
            const summary = sayEvent('linked');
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
            discoveryUrl: discoveryUrl(oidc),
            clientId: oidc.clientId,
            clientSecret: oidc.clientSecret,
            scopes: oidc.scopes,
            requireIdTokenVerification: true,
            disableSignUp: true,
            disableProviderLogout: true,
            accountSubject: ({ profile }) => identityOf(profile.sub),
            getUserInfo: (tokens) =>
              getUserInfo(tokens).catch((err: unknown) => {
                log.error({ err }, "cannot read the provider's answer");
                return null;
              }),
          },
        ],
      }),
    ],
  });

  return {
    /** The headers that send a browser to the provider. */
    async leave(headers: Headers, callbackURL: string, askAgain: boolean): Promise<Headers> {
      const body = {
        provider: PROVIDER_ID,
        callbackURL,
        ...(askAgain && { additionalParams: { prompt: 'login' } }),
      };
      return (await auth.api.signInSocial({ body, headers, returnHeaders: true })).headers;
    },
    comeBack: (request: Request, attempt: Attempt): Promise<Response> =>
      attempts.run(attempt, () => auth.handler(request)),
  };
}
