import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Prisma } from '@clinic-blueprint/db';
import { abortWhen } from '../runtime/abort-when.ts';
import { toJson } from '../runtime/database.ts';
import { type Job, MAX_ATTEMPTS } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import { UNDER_WAY } from '../solves/solves.ts';
import { advance, analysisTopic, QUEUES } from './analyses.ts';
import type { Message } from './analysis.thread.ts';

const save = ({ db }: Services, id: string, data: Prisma.AnalysisUpdateManyMutationInput) =>
  db.$transaction((tx) => advance(tx, id, data));

async function fail(services: Services, id: string, failure: string): Promise<void> {
  await save(services, id, { status: 'FAILED', failure, endedAt: new Date() });
}

/** Runs in a thread of its own, which Cancel ends. Any worker finds the same result, so the first wins. */
async function run(services: Services, id: string, handBack: AbortSignal): Promise<void> {
  const analysis = await save(services, id, { status: 'RUNNING', progress: 0 });
  if (!analysis) return;
  const { maxSolveSeconds } = services.settings;
  const overdue = AbortSignal.timeout(1000 * maxSolveSeconds);
  const ended = new AbortController();
  const isOver = async () => (await services.db.analysis.count({ where: { id, ...UNDER_WAY } })) === 0;
  const watching = abortWhen(services, analysisTopic(id), ended, isOver);
  const thread = new Worker(new URL('./analysis.thread.js', import.meta.url), { workerData: analysis.input });
  try {
    const signal = AbortSignal.any([ended.signal, overdue, handBack]);
    for await (const [message] of on(thread, 'message', { signal }) as AsyncIterable<[Message]>) {
      if ('failure' in message) return await fail(services, id, message.failure);
      if ('progress' in message) {
        await save(services, id, message);
        continue;
      }
      await save(services, id, {
        status: 'DONE',
        progress: 1,
        result: toJson(message.result),
        endedAt: new Date(),
      });
      return;
    }
  } catch (error) {
    if (overdue.aborted)
      await fail(services, id, `This took more than ${maxSolveSeconds} seconds and was ended.`);
    else if (!ended.signal.aborted) throw error;
  } finally {
    ended.abort();
    await Promise.all([thread.terminate(), watching]);
  }
}

const giveUp: Job['giveUp'] = (services, id) =>
  fail(
    services,
    id,
    `This failed ${MAX_ATTEMPTS} times. Try again, or ask your administrator to look for ${id} in the worker's log.`,
  );

export const analysisJobs: Job[] = [
  { queue: QUEUES.STRESS_TEST, concurrency: ({ workerConcurrency }) => workerConcurrency, run, giveUp },
  { queue: QUEUES.DRIFT_CHECK, run, giveUp },
];
