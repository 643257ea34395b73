import { once } from 'node:events';
import { whileInterruptible } from '../interrupt.ts';

/**
 * Runs a service until Ctrl-C or SIGTERM. `start` hands each part that it starts to `parts`, which stops
 * them in reverse, also when a later one fails to start.
 */
export function runUntilSignalled(start: (parts: AsyncDisposableStack) => Promise<void>): Promise<void> {
  return whileInterruptible(async (signal) => {
    const parts = new AsyncDisposableStack();
    try {
      await start(parts);
      if (!signal.aborted) await once(signal, 'abort');
      console.error('Stopping: finishing the work in hand. Press Ctrl-C again to stop at once.');
    } finally {
      await parts.disposeAsync();
    }
    // Everything has drained, but a job that was handed back may still hold a thread.
    process.exit(0);
  });
}
