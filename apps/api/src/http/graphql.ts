import { GraphQLError, getOperationAST } from 'graphql';
import { createYoga, type Plugin } from 'graphql-yoga';
import type { Handler } from 'hono';
import type { Context } from '../caller/context.ts';
import type { HttpEnv } from '../caller/http-env.ts';
import { expectedError } from '../errors/errors.ts';
import { explainInAnswer } from '../errors/explain.ts';
import { rememberLoads } from '../graphql/batch.ts';
import { maskFailure } from '../runtime/failure.ts';
import type { Logger } from '../runtime/log.ts';
import { schema } from '../schema/schema.ts';
import { useGuards } from './guards.ts';

function rootCause(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootCause(error.originalError) : error;
}

/**
 * Passes on errors that are meant for callers. Any other is logged, and loses its message. The error is
 * changed in place, because Yoga logs one that is replaced, with the message that is being hidden.
 */
function maskError(thrown: unknown, { log, language }: Pick<Context, 'log' | 'language'>): GraphQLError {
  const error = thrown instanceof GraphQLError ? thrown : new GraphQLError('');
  const cause = rootCause(thrown);
  if (cause instanceof GraphQLError) return error;
  const expected = expectedError(cause);
  // Yoga ends the work of a caller who hangs up with this error.
  const callerLeft = cause instanceof DOMException && cause.name === 'AbortError';
  if (!expected && !callerLeft) log.error({ err: cause, path: error.path }, 'unexpected error');
  return Object.assign(error, {
    ...(expected
      ? explainInAnswer(cause as Error, expected.code, language)
      : maskFailure(cause, language).answer),
    // Yoga answers 500 when an error that it does not know leaves no data.
    ...(expected && { originalError: undefined }),
  });
}

/** Copies the caller's getters, not their values, so that a subscription sees roles change. */
const useCaller: Plugin<{ caller: Context }> = {
  onContextBuilding({ context }) {
    Object.defineProperties(context, Object.getOwnPropertyDescriptors(context.caller));
  },
};

const useRememberedLoads: Plugin = {
  onExecute({ args: { document, operationName, contextValue } }) {
    if (getOperationAST(document, operationName)?.operation === 'query') rememberLoads(contextValue);
  },
};

/** Queries and mutations over POST or GET, and subscriptions as server-sent events. */
export function serveGraphql(log: Logger): Handler<HttpEnv> {
  const yoga = createYoga<{ caller: Context }>({
    schema,
    plugins: [useCaller, useGuards, useRememberedLoads],
    maskedErrors: {
      maskError: (error, _message, _isDev, context) =>
        maskError(error, (context as { caller?: Context } | undefined)?.caller ?? { log, language: 'en' }),
    },
    logging: false,
    requestId: false,
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
    // The app has a lower limit. This one would copy each body through a stream.
    maxRequestBodySize: false,
  });
  return (c) => yoga.fetch(c.req.raw, { caller: c.var.caller });
}
