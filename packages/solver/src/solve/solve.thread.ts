import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../clinic/input-error.ts';
import type { ThreadData, ThreadMessage } from './job.ts';
import { run } from './run.ts';

const { request, stop } = workerData as ThreadData;
const send = (message: ThreadMessage) => parentPort!.postMessage(message);

try {
  const result = await run(request, {
    isStopped: () => Atomics.load(stop, 0) === 1,
    onCheckpoint: (checkpoint) => send({ type: 'checkpoint', checkpoint }),
    onConcluding: () => send({ type: 'concluding' }),
  });
  send({ type: 'result', result });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ type: 'refused', issues: error.issues });
}
