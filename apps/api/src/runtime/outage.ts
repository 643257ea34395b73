import { setTimeout as sleep } from 'node:timers/promises';
import { expectedError } from '../errors/errors.ts';
import type { Logger } from './log.ts';

const RETRY_MS = 1000;

/** Tries a read until the database answers. Gives `undefined` when `signal` aborts first. */
export async function outlastOutage<Value>(
  log: Logger,
  signal: AbortSignal,
  read: () => Promise<Value>,
): Promise<Value | undefined> {
  while (!signal.aborted) {
    try {
      return await read();
    } catch (error) {
      if (expectedError(error)) throw error;
      log.warn({ err: error }, 'cannot read the database; trying again');
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
    }
  }
  return undefined;
}
