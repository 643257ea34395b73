import { useSyncExternalStore } from 'react';

const PROBE_TIMEOUT_MS = 8000;
const PROBE_EVERY_MS = { connected: 5000, lost: 1000 };

const listeners = new Set<() => void>();
const brokenStreams = new Set<object>();
let connected = true;
let probe: Promise<boolean> | undefined;

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function tellListeners(): void {
  for (const listener of [...listeners]) listener();
}

/** A page with a broken stream is not live, even though the server answers other requests. */
export function reportStream(stream: object, state: 'broken' | 'sound'): void {
  if (brokenStreams.has(stream) === (state === 'broken')) return;
  if (!brokenStreams.delete(stream)) brokenStreams.add(stream);
  tellListeners();
}

/** Asks whether the server and its database are up, and tells the listeners when that has changed. */
export function checkConnection(): Promise<boolean> {
  probe ??= fetch('/readyz', { cache: 'no-store', signal: AbortSignal.timeout(PROBE_TIMEOUT_MS) })
    .then(
      (response) => response.ok,
      () => false,
    )
    .then((ready) => {
      probe = undefined;
      if (ready !== connected) {
        connected = ready;
        tellListeners();
      }
      return ready;
    });
  return probe;
}

/** Probes the server until the returned function is called, so that even an idle page notices an outage. */
export function watchConnection(): () => void {
  let lastProbe = Date.now();
  const timer = setInterval(() => {
    if (connected && (document.hidden || Date.now() - lastProbe < PROBE_EVERY_MS.connected)) return;
    lastProbe = Date.now();
    void checkConnection();
  }, PROBE_EVERY_MS.lost);
  return () => clearInterval(timer);
}

export function onReconnect(listener: () => void): () => void {
  let wasConnected = connected;
  return subscribe(() => {
    const isBack = connected && !wasConnected;
    wasConnected = connected;
    if (isBack) listener();
  });
}

/** Starts queries and streams again, as after an outage. */
export function reconnect(): void {
  for (const state of [false, true]) {
    connected = state;
    tellListeners();
  }
}

export function useConnected(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => connected && brokenStreams.size === 0,
    () => true,
  );
}

/** Whether the server masked an error, as it does when its database is away. */
export function isInternal(error: { extensions?: Record<string, unknown> }): boolean {
  return error.extensions?.code === 'INTERNAL_SERVER_ERROR';
}
