import { GraphQLError } from 'graphql';
import { createYoga, type Plugin } from 'graphql-yoga';
import type { Handler } from 'hono';
import type { Context } from '../graphql/context.ts';
import { expectedError } from '../graphql/errors.ts';
import { schema } from '../graphql/schema.ts';
import type { Logger } from '../runtime/log.ts';
import type { HttpEnv } from './env.ts';

function rootCause(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootCause(error.originalError) : error;
}

/** Passes on errors that are meant for callers. Any other is logged, and replaced by a plain one. */
function maskError(error: unknown, log: Logger): GraphQLError {
  const cause = rootCause(error);
  if (cause instanceof GraphQLError) return error as GraphQLError;
  const place = error instanceof GraphQLError ? { nodes: error.nodes, path: error.path } : {};
  const expected = expectedError(cause);
  if (expected)
    return new GraphQLError((cause as Error).message, { ...place, extensions: { code: expected.code } });
  log.error({ err: cause, path: place.path }, 'unexpected error');
  return new GraphQLError('Unexpected error.', { ...place, extensions: { code: 'INTERNAL_SERVER_ERROR' } });
}

/** Copies the caller's getters, not their values, so that a subscription sees roles change. */
const useCaller: Plugin<{ caller: Context }> = {
  onContextBuilding({ context }) {
    Object.defineProperties(context, Object.getOwnPropertyDescriptors(context.caller));
  },
};

/** Queries and mutations over POST or GET, and subscriptions as server-sent events. */
export function serveGraphql(log: Logger): Handler<HttpEnv> {
  const yoga = createYoga<{ caller: Context }>({
    schema,
    plugins: [useCaller],
    maskedErrors: { maskError: (error) => maskError(error, log) },
    logging: false,
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
  });
  return (c) => yoga.fetch(c.req.raw, { caller: c.var.caller });
}
