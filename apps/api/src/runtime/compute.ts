import { ConflictError } from '../errors/errors.ts';
import type { Libraries, Task } from './compute.thread.ts';
import type { Logger } from './log.ts';
import { sayThreads } from './messages.ts';
import { type Supervision, ThreadPool } from './thread-pool.ts';
import { Turns } from './turns.ts';

const HOUR_SECONDS = 3600;
/** The job queue sets the real limit, which is lower. */
const MAX_JOB_THREADS = 256;

/** Calls a library's function by name, with that function's own argument and result types. */
type Remote<Library> = <Name extends keyof Library & string>(
  name: Name,
  ...args: Library[Name] extends (...args: infer Args) => unknown ? Args : never
) => Promise<Library[Name] extends (...args: never) => infer Result ? Awaited<Result> : never>;

export interface Compute {
  solver: Remote<Libraries['solver']>;
  files: Remote<Libraries['files']>;
  /** The solver on threads of its own: a day is planned inside a transaction, with patients waiting. */
  dayPlanner: Remote<Libraries['solver']>;
}

function remote<Name extends keyof Libraries>(library: Name, run: (task: Task) => Promise<unknown>) {
  return ((name: string, ...args: unknown[]) => run({ library, name, args })) as Remote<Libraries[Name]>;
}

/** Runs evaluation, day plans, file work and jobs in threads, so that none of it blocks the event loop. */
export class Threads {
  readonly #general: ThreadPool;
  readonly #dayPlans: ThreadPool;
  readonly #jobs: ThreadPool;
  readonly #turns = new Turns(2);

  constructor(log: Logger) {
    this.#general = new ThreadPool({ maxThreads: 4, idleSeconds: HOUR_SECONDS }, log);
    this.#dayPlans = new ThreadPool({ maxThreads: 2, idleSeconds: HOUR_SECONDS }, log);
    this.#jobs = new ThreadPool({ maxThreads: MAX_JOB_THREADS, idleSeconds: 30 }, log);
  }

  /** Day plans take no turns, and a job may ask for one too. */
  readonly dayPlanner: Compute['dayPlanner'] = remote('solver', (task) =>
    this.#dayPlans.run(task, { maxSeconds: 20 }),
  );

  /** One person takes at most half the general threads, and loses their place in line by hanging up. */
  for(userId: string, request: Request): Compute {
    const refuseIfAbandoned = () => {
      if (request.signal.aborted) throw new ConflictError(sayThreads('abandoned'));
    };
    const inTurn = (task: Task) =>
      this.#turns.take(userId, () => {
        refuseIfAbandoned();
        // A server that stops waits for no request whose client has left, and ends its thread.
        return this.#general.run(task, { maxSeconds: 60 }).catch((error: unknown) => {
          refuseIfAbandoned();
          throw error;
        });
      });
    return {
      solver: remote('solver', inTurn),
      files: remote('files', inTurn),
      dayPlanner: this.dayPlanner,
    };
  }

  /** The solver for a job. The function's last argument must be its options, which gain `onProgress`. */
  forJob<Progress>(supervision: Supervision<Progress>): Compute['solver'] {
    return remote('solver', (task) => this.#jobs.run(task, supervision));
  }

  async close(): Promise<void> {
    await Promise.all([this.#general.close(), this.#dayPlans.close(), this.#jobs.close()]);
  }
}
