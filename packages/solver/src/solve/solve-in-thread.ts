import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { InputError } from '../clinic/input-error.ts';
import type { SolveOptions, SolveResult } from '../clinic/results.ts';
import type { Clinic } from '../clinic/types.ts';
import { type Checkpoint, now, type Request, type ThreadData, type ThreadMessage } from './job.ts';
import { toRequest } from './request.ts';

/** How long a method may run on after it should have stopped. HiGHS does not always keep its time limit. */
const GRACE_MS = 500;
const WATCH_MS = 50;

/**
 * {@link solve} in a worker thread of its own, so that the caller's event loop stays free. A thread that
 * does not heed a stop or the time limit is ended, and its best blueprint so far is the result.
 */
export async function solveInThread(clinic: Clinic, options: SolveOptions = {}): Promise<SolveResult> {
  return supervise(toRequest(clinic, options), options);
}

async function supervise(request: Request, options: SolveOptions): Promise<SolveResult> {
  const { signal, onProgress } = options;
  const deadline = request.startedAt + 1000 * (request.settings.timeLimit ?? Infinity);
  const stop = new Int32Array(new SharedArrayBuffer(4)).fill(signal?.aborted ? 1 : 0);
  const askToStop = () => Atomics.store(stop, 0, 1);
  const worker = new Worker(new URL('./solve.thread.js', import.meta.url), {
    workerData: { request, stop } satisfies ThreadData,
    // Flags such as --input-type describe the caller's entry point, and would be refused here.
    execArgv: [],
  });

  let latest: Checkpoint | undefined;
  let overdueSince = Infinity;
  let overran = false;
  const watchdog = setInterval(() => {
    if (latest && (signal?.aborted || now() > deadline)) overdueSince = Math.min(overdueSince, now());
    if (now() <= overdueSince + GRACE_MS) return;
    overran = true;
    clearInterval(watchdog);
    void worker.terminate();
  }, WATCH_MS);
  signal?.addEventListener('abort', askToStop);

  try {
    const messages = on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[ThreadMessage]>;
    for await (const [message] of messages) {
      if (message.type === 'result') return message.result;
      if (message.type === 'refused') throw new InputError(message.issues);
      if (message.type === 'concluding') clearInterval(watchdog);
      else {
        latest = message.checkpoint;
        onProgress?.(latest.progress);
      }
    }
  } finally {
    clearInterval(watchdog);
    signal?.removeEventListener('abort', askToStop);
    void worker.terminate();
  }

  if (!overran || !latest) throw new Error('The solver thread ended without a result');
  const ended = signal?.aborted ? 'stopped' : 'time-limit';
  return supervise({ ...request, cutShort: { ...latest, ended } }, options);
}
