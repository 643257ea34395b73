import { useEffect, useState } from 'react';
import { leaveForSignIn, onSignedOut, reconnect } from '@/lib';

const ACTIVITY = ['keydown', 'pointerdown', 'wheel'];
const REPORT_EVERY_MS = 15_000;
const ASK_EVERY_MS = 5000;
const WARNING_MS = 120_000;
/** The server's answer takes a moment to arrive, so its session ends a little before ours. */
const SLACK_MS = 5000;

export type SessionState =
  { phase: 'open' } | { phase: 'ending'; seconds: number; canExtend: boolean } | { phase: 'locked' };

const OPEN = { phase: 'open' } as const;
const LOCKED = { phase: 'locked' } as const;

/** Null when there is no session, and undefined when the server does not say. */
async function askServer(active: boolean) {
  const response = await fetch('/api/auth/session', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ active }),
    signal: AbortSignal.timeout(ASK_EVERY_MS),
  }).catch(() => undefined);
  if (response?.status === 401) return null;
  if (!response?.ok) return undefined;
  return (await response.json().catch(() => undefined)) as
    | { userId: string; secondsLeft: number; canExtend: boolean }
    | undefined;
}

/** Reports the person's activity to the server, and follows the time that their session has left. */
function watchSession(show: (state: SessionState) => void) {
  let session: { userId: string; endsAt: number; canExtend: boolean } | undefined;
  let warningMs = 0;
  let phase: SessionState['phase'] = 'open';
  let wasActive = true;
  let askedAt = 0;

  const msLeft = () => (session?.endsAt ?? Number.POSITIVE_INFINITY) - Date.now();

  function enter(state: SessionState) {
    if (phase === 'locked' && state.phase !== 'locked') reconnect();
    phase = state.phase;
    show(state);
  }

  function showTimeLeft() {
    const seconds = Math.max(0, Math.ceil(msLeft() / 1000));
    enter(msLeft() > warningMs ? OPEN : { phase: 'ending', seconds, canExtend: session?.canExtend ?? false });
  }

  /** Only a session that ran out keeps its page. One that was ended on purpose leaves nothing behind. */
  function signedOut() {
    if (phase === 'locked' || msLeft() < SLACK_MS) enter(LOCKED);
    else leaveForSignIn();
  }

  async function ask() {
    const active = wasActive && phase !== 'locked';
    [wasActive, askedAt] = [false, Date.now()];
    const answer = await askServer(active);
    if (answer === null) return signedOut();
    if (answer === undefined) {
      wasActive ||= active;
      return msLeft() <= 0 ? enter(LOCKED) : undefined;
    }
    // Someone else has signed in, in another tab.
    if (session && answer.userId !== session.userId) return location.replace('/');
    session = { ...answer, endsAt: Date.now() + answer.secondsLeft * 1000 };
    warningMs = Math.min(WARNING_MS, Math.max(warningMs, (answer.secondsLeft * 1000) / 2));
    showTimeLeft();
  }

  function tick() {
    const since = Date.now() - askedAt;
    const hasNews = wasActive && (session?.canExtend ?? true);
    // Another tab may have extended the session, or signed in again.
    const isInDoubt = phase === 'locked' || msLeft() <= warningMs;
    const hasJustEnded = phase !== 'locked' && msLeft() <= 0 && askedAt < (session?.endsAt ?? 0);
    if ((hasNews && since >= REPORT_EVERY_MS) || (isInDoubt && since >= ASK_EVERY_MS) || hasJustEnded)
      void ask();
    else if (phase === 'ending') showTimeLeft();
  }

  function noteActivity() {
    wasActive = true;
    if (phase === 'ending' && session?.canExtend && Date.now() - askedAt > 500) void ask();
  }

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  for (const event of ACTIVITY) addEventListener(event, noteActivity, options);
  document.addEventListener('visibilitychange', () => document.hidden || ask(), options);
  const timer = setInterval(tick, 1000);
  const release = onSignedOut(signedOut);
  void ask();
  return {
    ask,
    stop() {
      listening.abort();
      clearInterval(timer);
      release();
    },
  };
}

/** `check` asks the server at once, as after signing in again. */
export function useSessionClock(): { state: SessionState; check: () => void } {
  const [state, setState] = useState<SessionState>(OPEN);
  const [watch, setWatch] = useState<ReturnType<typeof watchSession>>();
  useEffect(() => {
    const started = watchSession(setState);
    setWatch(started);
    return started.stop;
  }, []);
  return { state, check: () => void watch?.ask() };
}
