import type { BlueprintMethod, Solve } from '@clinic-blueprint/db';
import type { Evaluation, Method, SolveProgress, SolveResult } from '@clinic-blueprint/solver';
import { type Draft, insertDraft } from '../blueprints/drafts.ts';
import { definitionOf } from '../clinics/clinics.ts';
import { controlTopic } from '../jobs/job-records.ts';
import { jobWithProgress } from '../jobs/run-job.ts';
import { abortWhen } from '../runtime/abort-when.ts';
import type { Job } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import { QUEUES, SOLVES } from './solves.ts';
import { storedProgress, storedResult, storedSettings, storedTrace, type TracePoint } from './stored.ts';

const METHODS: Record<Method, BlueprintMethod> = { exact: 'EXACT', saa: 'SAA', average: 'AVERAGE' };
const MAX_TRACE_POINTS = 200;
const EVALUATION_KEYS = [
  'expected',
  'realistic',
  'returns',
  'disciplines',
  'scenarios',
  'sampled',
  'standardError',
];

/** The draft that a finished solve stands for. */
export function draftOf(solve: Solve, result: SolveResult): Draft {
  return {
    regular: result.regular,
    agenda: result.agenda,
    evaluation: Object.fromEntries(
      Object.entries(result).filter(([key]) => EVALUATION_KEYS.includes(key)),
    ) as Evaluation,
    definition: definitionOf(solve),
    method: METHODS[result.method],
    weightProfileId: solve.weightProfileId,
    parentId: solve.parentId,
    solveId: solve.id,
  };
}

/** Runs the solver until it finishes, is stopped, or reaches the installation's limit on solve time. */
async function search(
  services: Services,
  solve: Solve,
  signal: AbortSignal,
  onProgress: (progress: SolveProgress) => void,
): Promise<SolveResult> {
  const { db, threads, settings } = services;
  // A solve that was stopped, and whose worker then died, gets as long as it had.
  const resumed = solve.stopRequested ? storedProgress.readOrNull(solve.progress) : null;
  const overdue = AbortSignal.timeout(Math.ceil(1000 * (resumed?.seconds ?? settings.maxSolveSeconds)));
  const stop = new AbortController();
  const isStopped = async () =>
    !resumed && (await db.solve.count({ where: { id: solve.id, stopRequested: true } })) > 0;
  const watching = abortWhen(services, controlTopic(solve.id), stop, isStopped);
  try {
    const solver = threads.forJob({ signal, stop: AbortSignal.any([stop.signal, overdue]), onProgress });
    // Not `solve`: HiGHS does not always heed a stop, and only this form can end it and keep the best so far.
    const result = await solver('solveInThread', definitionOf(solve), storedSettings.read(solve.settings));
    const timedOut = result.ended === 'stopped' && overdue.aborted && !resumed;
    return timedOut ? { ...result, ended: 'time-limit' } : result;
  } finally {
    stop.abort();
    await watching;
  }
}

const solveJob = jobWithProgress(SOLVES, async (services, solve, { signal, report }) => {
  let points: TracePoint[] = [];
  const result = await search(services, solve, signal, (progress) => {
    const { seconds, cost, lowerBound } = progress;
    const kept = points.length < MAX_TRACE_POINTS ? points : points.filter((_, i) => i % 2 === 0);
    points = [...kept, { seconds, cost, lowerBound }];
    report({ progress: storedProgress.write(progress), trace: storedTrace.write({ points }) });
  });
  const { seconds, lowerBound, expected } = result;
  const end = { seconds, lowerBound, cost: expected.cost };
  return {
    result: { result: storedResult.write(result), trace: storedTrace.write({ points: [...points, end] }) },
    async alongside(tx) {
      if (solve.studyId) return;
      const { name } = await tx.user.findUniqueOrThrow({ where: { id: solve.authorId } });
      await insertDraft(tx, { userId: solve.authorId, name }, solve.clinicId, draftOf(solve, result));
    },
  };
});

export const jobs: Job[] = Object.values(QUEUES).map((queue) => ({
  queue,
  concurrency: ({ workerConcurrency }) => workerConcurrency,
  ...solveJob,
}));
