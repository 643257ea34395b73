import { inWords } from '@clinic-blueprint/solver/messages';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { recordAccess } from '../../audit/access-log.ts';
import { addressOf } from '../../caller/address.ts';
import { ConflictError, NotFoundError, UnauthenticatedError } from '../../errors/errors.ts';
import { languageOfRequest } from '../../errors/explain.ts';
import { globalId } from '../../graphql/ids.ts';
import type { Services } from '../../runtime/services.ts';
import { refuseCrossSite } from '../cross-site.ts';
import { listDemoAccounts } from '../demo-accounts.ts';
import { email, fault } from '../input.ts';
import { findLink, redeemLink } from '../links.ts';
import { say } from '../messages.ts';
import { answer, answerError, readBody } from './http.ts';
import { passwordRoutes } from './password-routes.ts';
import { connectProvider } from './provider.ts';
import { aboutPerson, recordRefusal, recordSignIn } from './record.ts';
import { expiryEntry, hasRunOut, timeLeft } from './session-life.ts';
import type { Sessions } from './sessions.ts';

const MAX_BODY_BYTES = 8192;

const token = z.string(fault('tokenMissing'));

/** Every sign-in route there is. better-auth's own router is not mounted, so sign-up and the rest are absent. */
export function signInRoutes(services: Services, sessions: Sessions): Hono {
  const { db, settings, log } = services;
  const provider = settings.oidc && connectProvider(services, settings.oidc);
  const routes = new Hono().basePath('/auth').onError((error, c) => answerError(log, error, c));

  /** Also one that has run out. */
  async function sessionOf(headers: Headers) {
    const token = await sessions.tokenOf(headers);
    return token ? db.session.findUnique({ where: { token }, include: { user: true } }) : null;
  }

  routes.use(refuseCrossSite(settings, { allowLinks: true }));
  routes.use(
    bodyLimit({
      maxSize: MAX_BODY_BYTES,
      onError(c) {
        const message = inWords(say('tooLarge', { max: MAX_BODY_BYTES }), languageOfRequest(c.req.raw));
        return c.json({ code: 'TOO_LARGE', message }, 413);
      },
    }),
  );
  routes.route('/', passwordRoutes(services, sessions));
  if (provider) routes.route('/', provider.routes);

  if (settings.demo) {
    routes.post('/sign-in/demo', async (c) => {
      const body = await readBody(c, { email });
      const account = (await listDemoAccounts(services)).find((each) => each.email === body.email);
      if (!account) throw new NotFoundError('demoAccount');
      const cookies = await sessions.start(c.req.raw.headers, account.id);
      await recordSignIn(services, c.req.raw.headers, account.id, 'demo');
      return answer(c, cookies);
    });
  }

  routes.post('/link', async (c) => {
    const { purpose, user } = await findLink(db, settings, (await readBody(c, { token })).token);
    return c.json({ purpose, name: user?.name ?? null, email: user?.email ?? null });
  });

  routes.post('/sign-in/link', async (c) => {
    const { headers } = c.req.raw;
    const body = await readBody(c, { token });
    const userId = await redeemLink(services, body.token, body).catch(async (error: unknown) => {
      if (error instanceof ConflictError) await recordRefusal(services, headers, 'deadLink');
      throw error;
    });
    // The first administrator now exists, and signs in through the provider like everyone.
    if (settings.oidc?.only) return answer(c);
    const cookies = await sessions.start(headers, userId);
    await recordSignIn(services, headers, userId, 'link');
    return answer(c, cookies);
  });

  routes.post('/session', async (c) => {
    const { active } = await readBody(c, { active: z.boolean().catch(false) });
    const session = await sessionOf(c.req.raw.headers);
    if (!session || hasRunOut(session)) throw new UnauthenticatedError();
    return answer(c, undefined, {
      userId: globalId('User', session.userId),
      ...(await timeLeft(services, session, active)),
    });
  });

  routes.post('/sign-out', async (c) => {
    const { headers } = c.req.raw;
    const session = await sessionOf(headers);
    const cookies = await sessions.end(headers);
    if (session && hasRunOut(session)) await recordAccess(services, expiryEntry(session));
    else if (session) {
      await recordAccess(services, {
        kind: 'SIGN_OUT',
        ...aboutPerson(session.user),
        address: addressOf(headers),
      });
    }
    return answer(c, cookies, {
      next: session?.viaProvider === false ? undefined : await provider?.signOut(c),
    });
  });

  return routes.all('*', () => {
    throw new NotFoundError('route');
  });
}
