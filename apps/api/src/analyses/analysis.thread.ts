import { parentPort, workerData } from 'node:worker_threads';
import { assessDrift, InputError, simulate } from '@clinic-blueprint/solver';
import type { AnalysisInput } from './analyses.ts';

export type Message = { progress: number } | { result: object } | { failure: string };

const REPORT_EVERY_MS = 200;

const send = (message: Message) => parentPort?.postMessage(message);

let reported = performance.now();
function onProgress(progress: number): void {
  if (performance.now() - reported < REPORT_EVERY_MS) return;
  reported = performance.now();
  send({ progress });
}

const input: AnalysisInput = workerData;
const { clinic, blueprint } = input;
try {
  send({
    result:
      input.kind === 'STRESS_TEST'
        ? simulate(clinic, blueprint, { ...input.settings, onProgress })
        : await assessDrift(clinic, blueprint, input.days, { onProgress }),
  });
} catch (error) {
  // Another attempt cannot mend bad input.
  if (!(error instanceof InputError)) throw error;
  send({ failure: error.message });
}
