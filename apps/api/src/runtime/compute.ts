import { InputError } from '@clinic-blueprint/solver/clinic';
import { Piscina } from 'piscina';
import { ConflictError } from '../errors/errors.ts';
import type { Libraries, Outcome, Task } from './compute.thread.ts';
import type { Logger } from './log.ts';
import { Turns } from './turns.ts';

const MAX_WAITING = 200;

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

class Pool {
  readonly #threads: Piscina<Task, Outcome>;
  readonly #maxSeconds: number;

  constructor(maxThreads: number, maxSeconds: number, log: Logger) {
    this.#maxSeconds = maxSeconds;
    this.#threads = new Piscina({
      filename: new URL('./compute.thread.js', import.meta.url).href,
      minThreads: 0,
      maxThreads,
      idleTimeout: 60 * 60_000,
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.#threads.on('error', (err) => log.error({ err }, 'a compute thread failed'));
  }

  async run(task: Task): Promise<unknown> {
    if (this.#threads.queueSize >= MAX_WAITING)
      throw new ConflictError('The server is busy. Try again shortly.');
    const signal = AbortSignal.timeout(this.#maxSeconds * 1000);
    const outcome = await this.#threads.run(task, { signal }).catch((error: unknown) => {
      throw signal.aborted
        ? new ConflictError(`This took more than ${this.#maxSeconds} seconds and was ended.`)
        : error;
    });
    if ('issues' in outcome) throw new InputError(outcome.issues);
    return outcome.value;
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }
}

function remote<Name extends keyof Libraries>(library: Name, run: (task: Task) => Promise<unknown>) {
  return ((name: string, ...args: unknown[]) => run({ library, name, args })) as Remote<Libraries[Name]>;
}

/** Runs evaluation, day plans and file work in threads, so that none of it blocks the event loop. */
export class Threads {
  readonly #general: Pool;
  readonly #dayPlans: Pool;
  readonly #turns = new Turns(2);

  constructor(log: Logger) {
    this.#general = new Pool(4, 60, log);
    this.#dayPlans = new Pool(2, 20, log);
  }

  /** One person takes at most half the general threads, and loses their place in line by hanging up. */
  for(userId: string, request: Request): Compute {
    const inTurn = (task: Task) =>
      this.#turns.take(userId, () => {
        if (request.signal.aborted) throw new ConflictError('The request was abandoned.');
        return this.#general.run(task);
      });
    return {
      solver: remote('solver', inTurn),
      files: remote('files', inTurn),
      dayPlanner: remote('solver', (task) => this.#dayPlans.run(task)),
    };
  }

  async close(): Promise<void> {
    await Promise.all([this.#general.close(), this.#dayPlans.close()]);
  }
}
