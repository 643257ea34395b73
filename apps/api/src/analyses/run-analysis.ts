import { jobWithProgress } from '../jobs/run-job.ts';
import type { Job } from '../runtime/jobs.ts';
import { ANALYSES, QUEUES } from './analyses.ts';
import { storedDrift, storedInput, storedSimulation } from './stored.ts';

const analysisJob = jobWithProgress(ANALYSES, async ({ threads, settings }, analysis, { signal, report }) => {
  const solver = threads.forJob({
    signal,
    maxSeconds: settings.maxSolveSeconds,
    onProgress: (progress: number) => report({ progress }),
  });
  const input = storedInput.read(analysis.input);
  const { clinic, blueprint } = input;
  const result =
    input.kind === 'STRESS_TEST'
      ? storedSimulation.write(await solver('simulate', clinic, blueprint, input.settings))
      : storedDrift.write(await solver('assessDrift', clinic, blueprint, input.days, {}));
  return { result: { result, progress: 1 } };
});

export const analysisJobs: Job[] = [
  { queue: QUEUES.STRESS_TEST, concurrency: ({ workerConcurrency }) => workerConcurrency, ...analysisJob },
  { queue: QUEUES.DRIFT_CHECK, ...analysisJob },
];
