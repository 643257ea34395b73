import { outlastOutage } from './outage.ts';
import type { Services } from './services.ts';

/** Aborts `stop` once `condition` holds, asking now and after each event on `topic`. Ends when `stop` aborts. */
export async function abortWhen(
  { events, log }: Services,
  topic: string,
  stop: AbortController,
  condition: () => Promise<boolean>,
): Promise<void> {
  for await (const _ of events.watch(topic, stop.signal)) {
    if (await outlastOutage(log, stop.signal, condition)) stop.abort();
  }
}
