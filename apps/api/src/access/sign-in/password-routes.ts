import { InputError } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { type Context, Hono } from 'hono';
import { type Change, recordAudit } from '../../audit/record.ts';
import type { Actor } from '../../caller/actor.ts';
import { ConflictError, UnauthenticatedError } from '../../errors/errors.ts';
import type { Transaction } from '../../runtime/database.ts';
import type { Services } from '../../runtime/services.ts';
import { refuseCommonPassword } from '../common-passwords.ts';
import { code, email, newPassword, password } from '../input.ts';
import { hasStaleGroups } from '../leavers.ts';
import { say, sayEvent } from '../messages.ts';
import {
  assertUnchanged,
  findPassword,
  hashPassword,
  matches,
  removeSecondFactor,
  signOutEverywhere,
  storePassword,
} from '../passwords.ts';
import { isSecondFactorRequired } from '../policy.ts';
import { SignInRefusal } from '../refusal.ts';
import { spendCode, throttled } from '../throttle.ts';
import { answer, readBody } from './http.ts';
import { recordRefusal, recordSignIn } from './record.ts';
import type { Sessions } from './sessions.ts';

const audit = (tx: Transaction, actor: Actor, action: Change['action'], summary: Message) =>
  recordAudit(tx, actor, { departmentId: null, action, summary });

/** Signing in with a password, and changing it or the authenticator app that goes with it. */
export function passwordRoutes(services: Services, sessions: Sessions): Hono {
  const { db, settings } = services;
  const routes = new Hono();

  function assertPasswordsAllowed(): void {
    if (settings.oidc?.only) throw new SignInRefusal('providerOnly');
  }

  async function signIn(request: Request, body: { email: string; password: string; code?: string }) {
    assertPasswordsAllowed();
    const stored = await findPassword(db, body.email);
    const passed = await throttled(services, request, body.email, async () => {
      // Only a right password learns this.
      if ((await hasStaleGroups(services, { email: body.email })) && (await matches(stored, body.password)))
        throw new SignInRefusal('staleGroups');
      const { cookies, needsCode } = await sessions.withPassword(request.headers, body);
      if (!needsCode) return { cookies, how: 'password' as const };
      if (!body.code) return undefined;
      await spendCode(db, body.email, body.code);
      return {
        cookies: await sessions.withCode(request.headers, cookies, body.code),
        how: 'secondFactor' as const,
      };
    });
    if (!passed) throw new SignInRefusal('codeRequired');
    const userId = await db.$transaction((tx) => assertUnchanged(tx, stored));
    await recordSignIn(services, request.headers, userId, passed.how);
    return passed.cookies;
  }

  routes.post('/sign-in/email', async (c) => {
    const body = await readBody(c, { email, password, code: code.optional() });
    try {
      return answer(c, await signIn(c.req.raw, body));
    } catch (error) {
      if (error instanceof SignInRefusal && error.why !== 'codeRequired') {
        await recordRefusal(services, c.req.raw.headers, error.why, { typed: body.email });
      }
      throw error;
    }
  });

  async function signedIn(c: Context): Promise<Actor> {
    const actor = await sessions.actorOf(c.req.raw.headers);
    if (!actor) throw new UnauthenticatedError();
    assertPasswordsAllowed();
    // Some of these routes start a new session, which would let a leaver go on for ever.
    if (await hasStaleGroups(services, { id: actor.userId })) throw new SignInRefusal('staleGroups');
    return actor;
  }

  /** Someone who finds a computer signed in must not be able to take the account over. */
  async function confirmPassword(c: Context, actor: Actor, typed: string) {
    const stored = await findPassword(db, actor.email);
    await throttled(services, c.req.raw, actor.email, async () => {
      if (!(await matches(stored, typed))) throw InputError.at(['currentPassword'], say('notYourPassword'));
    });
    return stored;
  }

  routes.post('/change-password', async (c) => {
    const actor = await signedIn(c);
    const body = await readBody(c, { currentPassword: password, newPassword });
    const stored = await confirmPassword(c, actor, body.currentPassword);
    await refuseCommonPassword('newPassword', body.newPassword, actor);
    const hash = await hashPassword(body.newPassword);
    await db.$transaction(async (tx) => {
      await assertUnchanged(tx, stored);
      await storePassword(tx, actor.userId, hash);
      await audit(tx, actor, 'account.password-changed', sayEvent('passwordChanged'));
    });
    const cookies = await sessions.start(c.req.raw.headers, actor.userId);
    await db.$transaction((tx) => assertUnchanged(tx, { userId: actor.userId, password: hash }));
    return answer(c, cookies);
  });

  routes.post('/second-factor/offer', async (c) => {
    const actor = await signedIn(c);
    const { currentPassword } = await readBody(c, { currentPassword: password });
    await confirmPassword(c, actor, currentPassword);
    return answer(c, undefined, await sessions.offerApp(c.req.raw.headers, currentPassword));
  });

  routes.post('/second-factor/confirm', async (c) => {
    const actor = await signedIn(c);
    const body = await readBody(c, { code });
    const stored = await findPassword(db, actor.email);
    if (await db.user.count({ where: { id: actor.userId, twoFactorEnabled: true } })) {
      throw new ConflictError(say('hasSecondFactor'));
    }
    await throttled(services, c.req.raw, actor.email, async () => {
      await spendCode(db, actor.email, body.code);
      await sessions.confirmApp(c.req.raw.headers, body.code);
    });
    await db.$transaction(async (tx) => {
      // Sessions that a password alone opened must not pass for more from now on.
      await signOutEverywhere(tx, actor.userId);
      await audit(tx, actor, 'account.second-factor-added', sayEvent('secondFactorAdded'));
    });
    const cookies = await sessions.start(c.req.raw.headers, actor.userId);
    await db.$transaction((tx) => assertUnchanged(tx, stored));
    return answer(c, cookies);
  });

  routes.post('/second-factor/remove', async (c) => {
    const actor = await signedIn(c);
    await confirmPassword(c, actor, (await readBody(c, { currentPassword: password })).currentPassword);
    await db.$transaction(async (tx) => {
      if (await isSecondFactorRequired(tx)) throw new ConflictError(say('secondFactorRequired'));
      if (await removeSecondFactor(tx, actor.userId)) {
        await audit(tx, actor, 'account.second-factor-removed', sayEvent('secondFactorRemoved'));
      }
    });
    return answer(c);
  });

  return routes;
}
