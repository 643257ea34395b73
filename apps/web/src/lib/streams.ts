import { createClient, NetworkError, type ExecutionResult as StreamResult } from 'graphql-sse';
import type { ExecutionResult } from 'urql';
import { checkConnection, isInternal, onReconnect, reportStream } from './connection.ts';
import { languageHeader } from './language.ts';
import { goToSignIn } from './sign-in.ts';
import { type StreamPlace, takeStreamPlace } from './stream-places.ts';

export const API_URL = '/graphql';

const RESUBSCRIBE_AFTER_MS = 1500;
const POLL_EVERY_MS = 3000;
/** The server pings every 12 seconds. */
const SILENCE_MS = 27_000;

type Request = { query: string; variables?: Record<string, unknown> };

/** One attempt at a stream. It fails when nothing arrives, not even a ping, for `SILENCE_MS`. */
function openStream(request: Request, next: (result: StreamResult) => void, fail: (why?: unknown) => void) {
  let watchdog = setTimeout(fail, SILENCE_MS);
  const listen = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      clearTimeout(watchdog);
      watchdog = setTimeout(fail, SILENCE_MS);
      controller.enqueue(chunk);
    },
  });
  async function fetchFn(...args: Parameters<typeof fetch>) {
    const response = await fetch(...args);
    return response.ok ? new Response(response.body?.pipeThrough(listen), response) : response;
  }
  const client = createClient({ url: API_URL, retryAttempts: 0, headers: languageHeader, fetchFn });
  const close = client.subscribe(request, {
    next,
    error: fail,
    complete: () => clearTimeout(watchdog),
  });
  return () => {
    clearTimeout(watchdog);
    close();
  };
}

/**
 * Follows a subscription, and opens it again whenever it breaks. The server sends the current state first.
 * A hidden tab lets its connection go until it is shown, and a stream without a place asks every few seconds.
 */
export function keepSubscribed(request: Request, deliver: (result: ExecutionResult) => void): () => void {
  let close = () => {};
  let timer: ReturnType<typeof setTimeout> | undefined;
  let place: StreamPlace | undefined;

  function disconnect() {
    clearTimeout(timer);
    close();
  }
  function retry(cause?: unknown) {
    disconnect();
    if (cause instanceof NetworkError && cause.response?.status === 401) return goToSignIn();
    reportStream(request, 'broken');
    void checkConnection();
    timer = setTimeout(connect, RESUBSCRIBE_AFTER_MS);
  }
  function receive(result: StreamResult) {
    if (result.errors?.some(isInternal)) return retry();
    reportStream(request, 'sound');
    if (!place?.held) disconnect();
    if (place && !place.held) timer = setTimeout(connect, POLL_EVERY_MS);
    deliver(result as ExecutionResult);
  }
  function connect() {
    disconnect();
    close = openStream(request, receive, retry);
  }
  function start() {
    place?.leave();
    place = document.hidden ? undefined : takeStreamPlace(connect);
    connect();
  }

  start();
  const unlisten = onReconnect(connect);
  document.addEventListener('visibilitychange', start);
  return () => {
    document.removeEventListener('visibilitychange', start);
    unlisten();
    place?.leave();
    disconnect();
    reportStream(request, 'sound');
  };
}
