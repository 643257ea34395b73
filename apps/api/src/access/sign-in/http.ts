// What the sign-in routes share: their bodies, cookies and errors.
import { parseInput } from '@clinic-blueprint/solver/clinic';
import type { Context } from 'hono';
import { z } from 'zod';
import { expectedError } from '../../errors/errors.ts';
import { explainInAnswer, languageOfRequest } from '../../errors/explain.ts';
import { maskFailure } from '../../runtime/failure.ts';
import type { Logger } from '../../runtime/log.ts';
import { fault } from '../input.ts';
import { SignInRefusal } from '../refusal.ts';

export async function readBody<Shape extends z.ZodRawShape>(c: Context, shape: Shape) {
  const json: unknown = await c.req.json().catch(() => undefined);
  return parseInput(z.looseObject(shape, fault('notAnObject')), json);
}

/** The session's token travels in the cookie alone, where scripts cannot read it. */
export function answer(c: Context, cookies?: Headers, body: object = {}): Response {
  for (const cookie of cookies?.getSetCookie() ?? []) c.header('set-cookie', cookie, { append: true });
  return c.json({ ok: true, ...body }, 200, { 'cache-control': 'no-store' });
}

export function answerError(log: Logger, error: Error, c: Context): Response {
  const language = languageOfRequest(c.req.raw);
  const expected = error instanceof SignInRefusal ? error.answer : expectedError(error);
  if (!expected) log.error({ err: error }, 'sign-in failed');
  if (error instanceof SignInRefusal) c.header('retry-after', error.retryAfterSeconds?.toString());
  const { status, answer } = expected
    ? { status: expected.status, answer: explainInAnswer(error, expected.code, language) }
    : maskFailure(error, language);
  return c.json({ ...answer.extensions, message: answer.message }, status);
}
