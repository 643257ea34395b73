import { setTimeout as sleep } from 'node:timers/promises';
import { Repeater } from 'graphql-yoga';
import type { Context } from './context.ts';
import { expectedError } from './errors.ts';

const RETRY_MS = 1000;

/**
 * The source of a subscription: a record's current state, then its state after each change on `topic`.
 * Changes that come faster than the subscriber reads are merged, so nothing piles up and the last state
 * always arrives. `load` runs with the caller's present roles each time, and throws to end the stream.
 */
export async function live<State>(
  context: Context,
  topic: string,
  load: () => Promise<State>,
  isFinal: (state: State) => boolean = () => false,
): Promise<AsyncIterable<State>> {
  await load();
  return new Repeater<State>(async (push, stop) => {
    const ended = new AbortController();
    void stop.then(() => ended.abort());
    for await (const _ of context.events.watch(topic, ended.signal)) {
      const state = await outlastOutage(context, load, ended.signal);
      if (state === undefined) break;
      await push(state);
      if (isFinal(state)) break;
    }
    stop();
  });
}

async function outlastOutage<State>(context: Context, load: () => Promise<State>, signal: AbortSignal) {
  while (!signal.aborted) {
    try {
      await context.reauthenticate();
      return await load();
    } catch (error) {
      if (expectedError(error)) throw error;
      context.log.warn({ err: error }, 'subscription cannot read the database');
      await sleep(RETRY_MS, undefined, { ref: false });
    }
  }
  return undefined;
}
