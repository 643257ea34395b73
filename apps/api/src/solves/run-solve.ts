import type { BlueprintMethod, Prisma, Solve } from '@clinic-blueprint/db';
import {
  type Clinic,
  InputError,
  type Method,
  type SolveProgress,
  type SolveResult,
  type SolveSettings,
  solveInThread,
} from '@clinic-blueprint/solver';
import { snapshotOf } from '../blueprints/blueprints.ts';
import { type Draft, insertDraft } from '../blueprints/drafts.ts';
import { abortWhen } from '../runtime/abort-when.ts';
import { fromJson, type Transaction, toJson } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { type Job, MAX_ATTEMPTS } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import { ProgressWriter } from './progress-writer.ts';
import { publishStatus, QUEUES, topics, UNDER_WAY } from './solves.ts';

const METHODS: Record<Method, BlueprintMethod> = { exact: 'EXACT', saa: 'SAA', average: 'AVERAGE' };

/** The draft that a finished solve stands for. */
export function draftOf(solve: Solve, result: SolveResult): Draft {
  const { regular, expected, disciplines, scenarios, sampled, standardError } = result;
  return {
    regular,
    evaluation: { expected, disciplines, scenarios, sampled, standardError },
    snapshot: snapshotOf(solve),
    method: METHODS[result.method],
    weightProfileId: solve.weightProfileId,
    parentId: solve.parentId,
    solveId: solve.id,
  };
}

/** Matches a solve only while this attempt holds it: not once it is cancelled, or taken by another worker. */
const heldBy = ({ id, attempt }: Solve) => ({ id, attempt, status: 'RUNNING' as const });

async function changeStatus(
  tx: Transaction,
  where: Prisma.SolveWhereInput,
  data: Prisma.SolveUpdateManyMutationInput,
) {
  const [solve] = await tx.solve.updateManyAndReturn({ where, data });
  if (solve) await publishStatus(tx, solve);
  return solve;
}

async function runSolve(services: Services, id: string, handBack: AbortSignal): Promise<void> {
  const { db, log } = services;
  const solve = await db.$transaction((tx) =>
    changeStatus(
      tx,
      { id, ...UNDER_WAY },
      { status: 'RUNNING', attempt: { increment: 1 }, startedAt: new Date() },
    ),
  );
  if (!solve) return;
  log.info({ solveId: id, attempt: solve.attempt }, 'solve started');

  const progress = new ProgressWriter(async (latest, trace) => {
    try {
      await db.solve.updateMany({ where: heldBy(solve), data: { progress: toJson(latest), trace } });
      await publish(db, topics.solve(id));
    } catch (err) {
      log.warn({ err, solveId: id }, 'progress not saved');
    }
  });
  const result = await search(services, solve, progress, handBack).finally(() => progress.close());
  handBack.throwIfAborted();
  // The solver would refuse the same input again, so this is no reason for another attempt.
  if (result instanceof InputError) return fail(services, heldBy(solve), result.message);

  const { seconds, lowerBound, expected } = result;
  const trace = [...progress.trace, { seconds, cost: expected.cost, lowerBound }];
  await db.$transaction(async (tx) => {
    const done = await changeStatus(tx, heldBy(solve), {
      status: 'DONE',
      result: toJson(result),
      trace,
      endedAt: new Date(),
    });
    if (!done || solve.studyId) return;
    const { name } = await tx.user.findUniqueOrThrow({ where: { id: solve.authorId } });
    await insertDraft(tx, { userId: solve.authorId, name }, solve.clinicId, draftOf(solve, result));
  });
  log.info({ solveId: id, seconds }, 'solve ended');
}

/** Runs the solver until it finishes, is stopped, or reaches the installation's limit on solve time. */
async function search(services: Services, solve: Solve, progress: ProgressWriter, handBack: AbortSignal) {
  const settings = fromJson<SolveSettings>(solve.settings);
  // A solve that was stopped, and whose worker then died, gets as long as it had.
  const resumed = solve.stopRequested ? fromJson<SolveProgress | null>(solve.progress) : null;
  const stop = new AbortController();
  const overdue = AbortSignal.timeout(
    Math.ceil(1000 * (resumed?.seconds ?? services.settings.maxSolveSeconds)),
  );
  const wanted = { ...heldBy(solve), ...(!resumed && { stopRequested: false }) };
  const watching = abortWhen(
    services,
    topics.control(solve.id),
    stop,
    async () => (await services.db.solve.count({ where: wanted })) === 0,
  );
  try {
    const result = await solveInThread(fromJson<Clinic>(solve.snapshot), {
      ...settings,
      signal: AbortSignal.any([stop.signal, overdue, handBack]),
      onProgress: (latest) => progress.record(latest),
    });
    const timedOut = result.ended === 'stopped' && overdue.aborted && !resumed;
    return timedOut ? { ...result, ended: 'time-limit' as const } : result;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  } finally {
    stop.abort();
    await watching;
  }
}

async function fail({ db }: Services, where: Prisma.SolveWhereInput, failure: string): Promise<void> {
  await db.$transaction((tx) => changeStatus(tx, where, { status: 'FAILED', failure, endedAt: new Date() }));
}

function giveUp(services: Services, id: string): Promise<void> {
  const failure = `The solver failed or its worker died, ${MAX_ATTEMPTS} times over. Try again, or ask your administrator to look for ${id} in the worker's log.`;
  return fail(services, { id, ...UNDER_WAY }, failure);
}

export const jobs: Job[] = Object.values(QUEUES).map((queue) => ({
  queue,
  concurrency: ({ workerConcurrency }) => workerConcurrency,
  run: runSolve,
  giveUp,
}));
