import { InputError } from '@clinic-blueprint/solver/clinic';
import { Piscina } from 'piscina';
import { ConflictError } from '../graphql/errors.ts';
import type { Libraries, Outcome, Task } from './compute.thread.ts';

const THREADS = 4;
const MAX_WAITING = 200;
const MAX_SECONDS = 60;

/** Calls a library's function by name, with that function's own argument and result types. */
type Remote<Library> = <Name extends keyof Library & string>(
  name: Name,
  ...args: Library[Name] extends (...args: infer Args) => unknown ? Args : never
) => Promise<Library[Name] extends (...args: never) => infer Result ? Awaited<Result> : never>;

/** Runs evaluation and file work in a pool of threads, so that it never blocks the event loop. */
export class Compute {
  readonly #pool = new Piscina<Task, Outcome>({
    filename: new URL('./compute.thread.js', import.meta.url).href,
    minThreads: 1,
    maxThreads: THREADS,
    idleTimeout: 10 * 60_000,
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });

  readonly solver = this.#remote('solver');
  readonly files = this.#remote('files');

  #remote<Name extends keyof Libraries>(library: Name): Remote<Libraries[Name]> {
    return ((name: string, ...args: unknown[]) => this.#run({ library, name, args })) as Remote<
      Libraries[Name]
    >;
  }

  async #run(task: Task): Promise<unknown> {
    if (this.#pool.queueSize >= MAX_WAITING)
      throw new ConflictError('The server is busy. Try again shortly.');
    const signal = AbortSignal.timeout(MAX_SECONDS * 1000);
    const outcome = await this.#pool.run(task, { signal }).catch((error: unknown) => {
      throw signal.aborted
        ? new ConflictError(`This took more than ${MAX_SECONDS} seconds and was ended.`)
        : error;
    });
    if ('issues' in outcome) throw new InputError(outcome.issues);
    return outcome.value;
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
