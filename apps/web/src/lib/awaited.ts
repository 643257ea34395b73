import { createContext, use, useLayoutEffect } from 'react';

/** Tells the nearest `Together` that an answer is missing, and returns how to say that it has come. */
export const AwaitAnswer = createContext<(() => () => void) | undefined>(undefined);

export function useAwaited(missing: boolean): void {
  const awaitAnswer = use(AwaitAnswer);
  useLayoutEffect(() => (missing ? awaitAnswer?.() : undefined), [missing, awaitAnswer]);
}
