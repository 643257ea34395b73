import type { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { assertWithinLimits, type Operation, QUERY_LIMITS } from '../graphql/limits.ts';

function check({
  args,
  setResultAndStopExecution,
}: {
  args: Operation;
  setResultAndStopExecution(result: { errors: GraphQLError[] }): void;
}) {
  try {
    assertWithinLimits(args);
  } catch (error) {
    setResultAndStopExecution({ errors: [error as GraphQLError] });
  }
}

/** Applies the limits on an operation's size. Page sizes may be variables, so most wait until execution. */
export const useGuards: Plugin = {
  onParse({ parseFn, setParseFn }) {
    setParseFn((source, options) => parseFn(source, { ...options, maxTokens: QUERY_LIMITS.tokens }));
  },
  onExecute: check,
  onSubscribe: check,
};
