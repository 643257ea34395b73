import { SESSION_SETTINGS } from '@clinic-blueprint/db';
import { fromPrisma, PgBoss } from 'pg-boss';
import type { Transaction } from './database.ts';
import type { Logger } from './log.ts';
import type { Services } from './services.ts';

/** Work that a worker does for one record. A job is run again when it throws or its worker dies. */
export interface Job {
  queue: string;
  /** How many one worker runs at once for a department. It keeps one more place for the others. */
  concurrency?(settings: Services['settings']): number;
  /** Also runs by the clock, with an id that means nothing. */
  cron?: string;
  /** `signal` aborts when the worker must hand the job back: throw then. */
  run(services: Services, id: string, signal: AbortSignal): Promise<void>;
  /** Called once the last attempt has failed. */
  giveUp?(services: Services, id: string): Promise<void>;
}

export const MAX_ATTEMPTS = 3;
export const DRAIN_SECONDS = 10;

const failedQueue = ({ queue }: Job) => `${queue}-failed`;

/** The job queue: pg-boss, in the same Postgres as the data. */
export class Jobs {
  readonly #boss: PgBoss;
  readonly #log: Logger;
  #jobs: readonly Job[] = [];

  constructor(connectionString: string, log: Logger) {
    this.#log = log;
    this.#boss = new PgBoss({
      connectionString,
      max: 4,
      useListenNotify: true,
      superviseIntervalSeconds: 2,
      monitorIntervalSeconds: 2,
    });
    this.#boss.on('error', (err) => log.warn({ err }, 'job queue error'));
  }

  async start(jobs: readonly Job[]): Promise<void> {
    this.#jobs = jobs;
    await this.#boss.getDb().setSessionStatements?.([SESSION_SETTINGS]);
    await this.#boss.start();
    for (const job of jobs) {
      if (job.giveUp)
        await this.#boss.createQueue(failedQueue(job), { notify: true, retryDelay: 5, retryLimit: 100 });
      await this.#boss.createQueue(job.queue, {
        notify: true,
        heartbeatSeconds: 10,
        expireInSeconds: 23 * 3600,
        retryLimit: MAX_ATTEMPTS - 1,
        retryDelay: 0,
        ...(job.giveUp && { deadLetter: failedQueue(job) }),
      });
    }
  }

  /** Enqueues in the caller's transaction: the job exists exactly when its record does. */
  async enqueue(tx: Transaction, queue: string, id: string, departmentId: string): Promise<void> {
    await this.#boss.send(queue, { id }, { db: fromPrisma(tx), group: { id: departmentId } });
  }

  /** Starts taking jobs in this process. */
  async work(services: Services): Promise<void> {
    for (const job of this.#jobs) {
      const concurrency = job.concurrency?.(services.settings);
      await this.#take(job.queue, concurrency, (id, signal) => job.run(services, id, signal));
      if (job.giveUp) await this.#take(failedQueue(job), undefined, async (id) => job.giveUp?.(services, id));
      if (job.cron) await this.#boss.schedule(job.queue, job.cron, { id: job.queue });
    }
  }

  async #take(
    queue: string,
    concurrency: number | undefined,
    run: (id: string, signal: AbortSignal) => Promise<void>,
  ) {
    const options = {
      localConcurrency: (concurrency ?? 0) + 1,
      localGroupConcurrency: concurrency ?? 1,
      notifyPollingIntervalSeconds: 2,
    };
    await this.#boss.work<{ id: string }>(queue, options, async ([job]) => {
      if (!job) return;
      try {
        await run(job.data.id, job.signal);
      } catch (err) {
        if (job.signal.aborted) this.#log.info({ queue, id: job.data.id }, 'job handed back');
        else this.#log.error({ err, queue, id: job.data.id }, 'job failed');
        throw new Error('See the worker log.');
      } finally {
        // Look for the next job at once, not at the next poll.
        for (const worker of this.#boss.getWipData()) {
          if (worker.name === queue) this.#boss.notifyWorker(worker.id);
        }
      }
    });
  }

  /** Takes no more jobs. Those in hand run on, and jobs can still be enqueued. */
  async stopTaking(): Promise<void> {
    await Promise.all(this.#jobs.map(({ queue }) => this.#boss.offWork(queue, { wait: false })));
  }

  /** Takes no more jobs, lets running ones finish for a while, and hands back the rest. */
  async stop(): Promise<void> {
    await this.#boss.stop({ graceful: true, timeout: DRAIN_SECONDS * 1000 });
  }
}
