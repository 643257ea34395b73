import { Repeater } from 'graphql-yoga';
import type { Context } from '../caller/context.ts';
import { outlastOutage } from '../runtime/outage.ts';

/**
 * The source of a subscription: a record's current state, then its state after each change on a topic.
 * Changes that come faster than the subscriber reads are merged, so nothing piles up and the last state
 * always arrives. `load` runs with the caller's present roles each time, and throws to end the stream.
 */
export async function live<State>(
  context: Context,
  topics: string | string[],
  load: () => Promise<State>,
  isFinal: (state: State) => boolean = () => false,
): Promise<AsyncIterable<State>> {
  await load();
  return new Repeater<State>(async (push, stop) => {
    const ended = new AbortController();
    void stop.then(() => ended.abort());
    for await (const _ of context.events.watch(topics, ended.signal)) {
      const state = await outlastOutage(context.log, ended.signal, () => context.reauthenticate().then(load));
      if (state === undefined) break;
      await push(state);
      if (isFinal(state)) break;
    }
    stop();
  });
}
