import { formatPath, InputError } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { Refusal } from '../errors/errors.ts';
import { explainIssue } from '../errors/explain.ts';
import { abortWhen } from '../runtime/abort-when.ts';
import { type Transaction, toJson } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { type Job, MAX_ATTEMPTS } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import {
  changeStatus,
  controlTopic,
  type JobFilter,
  type JobRecord,
  type JobTable,
  progressTopic,
  UNDER_WAY,
} from './job-records.ts';
import { say } from './messages.ts';
import { PacedWriter } from './paced-writer.ts';

/** One worker's turn at a job. */
export interface Attempt<Change> {
  /** Aborts when the job is cancelled, taken over or handed back, and once the work has ended. */
  signal: AbortSignal;
  /** Saves progress, soon. Only the latest report is sure to be saved. */
  report(progress: Change): void;
}

export interface Finished<Change> {
  result: Change;
  /** Runs in the transaction that saves the result. */
  alongside?(tx: Transaction): Promise<unknown>;
}

type Work<Row, Change> = (
  services: Services,
  job: Row,
  attempt: Attempt<Change>,
) => Promise<Finished<Change>>;

/** Makes work a job with progress: it is claimed, watched for Cancel, and ends as done or as failed. */
export function jobWithProgress<Row extends JobRecord, Where, Change>(
  table: JobTable<Row, Where, Change>,
  work: Work<Row, Change>,
): Pick<Job, 'run' | 'giveUp'> {
  async function fail({ db }: Services, where: JobFilter, reason: Message): Promise<void> {
    const change = { failure: reason.message, failureReason: toJson(reason), endedAt: new Date() };
    await db.$transaction((tx) => changeStatus(tx, table, where, { status: 'FAILED', ...change }));
  }

  async function attempt(services: Services, job: Row, handBack: AbortSignal) {
    const { db, log } = services;
    const over = new AbortController();
    const isLost = async () => (await table.count(db, heldBy(job))) === 0;
    const watching = abortWhen(services, controlTopic(job.id), over, isLost);
    const progress = new PacedWriter<Change>(async (latest) => {
      try {
        await table.update(db, heldBy(job), latest);
        await publish(db, progressTopic(job.id));
      } catch (err) {
        log.warn({ err, id: job.id }, 'progress not saved');
      }
    });
    try {
      const signal = AbortSignal.any([over.signal, handBack]);
      return await work(services, job, { signal, report: (latest) => progress.record(latest) });
    } catch (error) {
      if (over.signal.aborted) return undefined;
      // Another attempt would be refused in the same way.
      if (!(error instanceof InputError || error instanceof Refusal)) throw error;
      await fail(services, heldBy(job), reasonOf(error));
      return undefined;
    } finally {
      over.abort();
      await Promise.all([progress.close(), watching]);
    }
  }

  return {
    async run(services, id, handBack) {
      const { db, log } = services;
      const [job] = await db.$transaction((tx) =>
        changeStatus(
          tx,
          table,
          { id, ...UNDER_WAY },
          { status: 'RUNNING', attempt: { increment: 1 }, startedAt: new Date() },
        ),
      );
      if (!job) return;
      log.info({ [`${table.name}Id`]: id, attempt: job.attempt }, `${table.name} started`);
      const finished = await attempt(services, job, handBack);
      if (!finished) return;
      await db.$transaction(async (tx) => {
        const done = { ...finished.result, status: 'DONE', endedAt: new Date() } as const;
        if ((await changeStatus(tx, table, heldBy(job), done)).length > 0) await finished.alongside?.(tx);
      });
      log.info({ [`${table.name}Id`]: id }, `${table.name} ended`);
    },
    giveUp: (services, id) =>
      fail(services, { id, ...UNDER_WAY }, say('gaveUp', { attempts: MAX_ATTEMPTS, id })),
  };
}

/** Matches a job only while this attempt holds it: not once it is cancelled, or taken by another worker. */
const heldBy = ({ id, attempt }: JobRecord): JobFilter => ({ id, attempt, status: 'RUNNING' });

function reasonOf(error: InputError | Refusal): Message {
  if (error instanceof Refusal) return error.reason;
  const { path, ...fault } = explainIssue(error.issues[0] ?? { path: [], message: error.message }, 'en');
  return path.length === 0 ? fault : say('refused', { place: formatPath(path), fault });
}
