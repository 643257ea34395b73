import type { SimulationOptions } from '@clinic-blueprint/solver';
import { jobWithProgress } from '../jobs/run-job.ts';
import type { Job } from '../runtime/jobs.ts';
import { ANALYSES, QUEUES } from './analyses.ts';
import { type StressTestInput, storedDrift, storedInput, storedSimulation } from './stored.ts';

/** A test with the clinic's own spread also keeps the spreads that the clinic gives single kinds of consultation. */
function optionsOf({ clinic, settings }: StressTestInput): SimulationOptions {
  const { durationCv, ...others } = settings;
  return durationCv === clinic.variation?.cv ? others : settings;
}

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
      ? storedSimulation.write(await solver('simulate', clinic, blueprint, optionsOf(input)))
      : storedDrift.write(await solver('assessDrift', clinic, blueprint, input.days, {}));
  return { result: { result, progress: 1 } };
});

export const analysisJobs: Job[] = [
  { queue: QUEUES.STRESS_TEST, concurrency: ({ workerConcurrency }) => workerConcurrency, ...analysisJob },
  { queue: QUEUES.DRIFT_CHECK, ...analysisJob },
];
