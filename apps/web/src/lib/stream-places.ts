import { newRequestKey } from './request-key.ts';

/** Over HTTP/1.1 a browser opens six connections to a server, for all its tabs. Streams may keep half. */
const MOST_STREAMS = 3;

export interface StreamPlace {
  /** False once so many newer streams are open, in any tab, that this one must let its connection go. */
  readonly held: boolean;
  leave(): void;
}

/** Takes one of the browser's places for a stream. `onChange` is called when it is lost or regained. */
export function takeStreamPlace(onChange: () => void): StreamPlace {
  const own = { key: newRequestKey(), since: performance.timeOrigin + performance.now() };
  const newer = new Set<string>();
  const isHeld = () => newer.size < MOST_STREAMS;
  const channel = new BroadcastChannel('streams');
  channel.onmessage = ({ data }: MessageEvent<{ key: string; since?: number }>) => {
    const wasHeld = isHeld();
    if (data.since === undefined) newer.delete(data.key);
    else if (data.since > own.since) newer.add(data.key);
    // That tab began before this one, but too late to hear of it.
    else if (data.since < own.since) channel.postMessage(own);
    if (isHeld() !== wasHeld) onChange();
  };
  channel.postMessage(own);

  const sayLeft = () => channel.postMessage({ key: own.key });
  addEventListener('pagehide', sayLeft);
  return {
    get held() {
      return isHeld();
    },
    leave() {
      removeEventListener('pagehide', sayLeft);
      sayLeft();
      channel.close();
    },
  };
}
