import { InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { isAPIError } from 'better-auth/api';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { recordAudit } from '../../audit/record.ts';
import { expectedError, NotFoundError, UnauthenticatedError } from '../../errors/errors.ts';
import type { Services } from '../../runtime/services.ts';
import { refuseCrossSite } from '../cross-site.ts';
import { listDemoAccounts } from '../demo-accounts.ts';
import { email, newPassword, password } from '../input.ts';
import { findLink, redeemLink } from '../links.ts';
import { assertUnchanged, findPassword, hashPassword, matches, storePassword } from '../passwords.ts';
import type { Sessions } from './auth.ts';
import { providerRoutes } from './provider.ts';
import { ThrottledError, throttled } from './throttle.ts';

const MAX_BODY_BYTES = 8192;

const token = z.string('is missing: give the part of the link after #');

/** Every sign-in route there is. better-auth's own router is not mounted, so sign-up and the rest are absent. */
export function signInRoutes(services: Services, sessions: Sessions): Hono {
  const { db, settings } = services;
  const routes = new Hono().basePath('/auth').onError((error, c) => answerError(services, error, c));

  routes.use(refuseCrossSite(settings, { allowLinks: true }));
  routes.use(
    bodyLimit({
      maxSize: MAX_BODY_BYTES,
      onError: (c) => c.json({ code: 'TOO_LARGE', message: `Send at most ${MAX_BODY_BYTES} bytes.` }, 413),
    }),
  );
  if (settings.oidc) routes.route('/', providerRoutes(services, settings.oidc));

  routes.post('/sign-in/email', async (c) => {
    const body = await readBody(c, { email, password });
    const stored = await findPassword(db, body.email);
    const signIn = () => sessions.withPassword(c.req.raw.headers, body);
    const cookies = await throttled(services, c.req.raw, body.email, signIn);
    await db.$transaction((tx) => assertUnchanged(tx, stored));
    return withCookies(cookies);
  });

  if (settings.demo) {
    routes.post('/sign-in/demo', async (c) => {
      const body = await readBody(c, { email });
      const account = (await listDemoAccounts(services)).find((each) => each.email === body.email);
      if (!account) throw new NotFoundError('demoAccount');
      return withCookies(await sessions.start(c.req.raw.headers, account.id));
    });
  }

  routes.post('/link', async (c) => {
    const { purpose, user } = await findLink(db, settings, (await readBody(c, { token })).token);
    return c.json({ purpose, name: user?.name ?? null, email: user?.email ?? null });
  });

  routes.post('/sign-in/link', async (c) => {
    const body = await readBody(c, { token });
    return withCookies(await sessions.start(c.req.raw.headers, await redeemLink(services, body.token, body)));
  });

  routes.post('/change-password', async (c) => {
    const actor = await sessions.actorOf(c.req.raw.headers);
    if (!actor) throw new UnauthenticatedError();
    const body = await readBody(c, { currentPassword: password, newPassword });
    const user = await db.user.findUniqueOrThrow({ where: { id: actor.userId } });
    const stored = await findPassword(db, user.email);
    await throttled(services, c.req.raw, user.email, async () => {
      if (await matches(stored, body.currentPassword)) return;
      throw InputError.at(['currentPassword'], 'is not your current password');
    });
    const hash = await hashPassword(body.newPassword);
    await db.$transaction(async (tx) => {
      await assertUnchanged(tx, stored);
      await storePassword(tx, user.id, hash);
      const summary = 'Changed their password';
      await recordAudit(tx, actor, { departmentId: null, action: 'account.password-changed', summary });
    });
    const cookies = await sessions.start(c.req.raw.headers, user.id);
    await db.$transaction((tx) => assertUnchanged(tx, { userId: user.id, password: hash }));
    return withCookies(cookies);
  });

  routes.post('/sign-out', async (c) => withCookies(await sessions.end(c.req.raw.headers)));

  return routes.all('*', () => {
    throw new NotFoundError('route');
  });
}

async function readBody<Shape extends z.ZodRawShape>(c: Context, shape: Shape) {
  const json: unknown = await c.req.json().catch(() => undefined);
  return parseInput(z.looseObject(shape, 'Send a JSON object.'), json);
}

/** The session's token travels in the cookie alone, where scripts cannot read it. */
function withCookies(from: Headers): Response {
  const headers = new Headers({ 'cache-control': 'no-store' });
  for (const cookie of from.getSetCookie()) headers.append('set-cookie', cookie);
  return Response.json({ ok: true }, { headers });
}

function answerError({ log }: Services, error: Error, c: Context): Response {
  const { message } = error;
  if (error instanceof ThrottledError) {
    log.warn('sign-in refused: too many failed attempts');
    return c.json({ code: 'TOO_MANY_ATTEMPTS', message }, 429, {
      'retry-after': `${error.retryAfterSeconds}`,
    });
  }
  if (isAPIError(error) && error.body?.code === 'INVALID_EMAIL_OR_PASSWORD') {
    log.info('sign-in refused: wrong address or password');
    return c.json({ code: error.body.code, message: 'The email address or the password is wrong.' }, 401);
  }
  if (isAPIError(error) && error.statusCode === 403) return c.json({ code: error.body?.code, message }, 403);
  const expected = expectedError(error);
  if (expected) {
    const issues = error instanceof InputError ? error.issues : undefined;
    return c.json({ code: expected.code, message, issues }, expected.status);
  }
  log.error({ err: error }, 'sign-in failed');
  return c.json({ code: 'INTERNAL_SERVER_ERROR', message: 'Something went wrong. Try again shortly.' }, 500);
}
