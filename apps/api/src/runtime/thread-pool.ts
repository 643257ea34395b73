import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { InputError } from '@clinic-blueprint/solver/clinic';
import { Piscina } from 'piscina';
import { ConflictError } from '../errors/errors.ts';
import type { Reply, Task } from './compute.thread.ts';
import type { Logger } from './log.ts';
import { sayThreads } from './messages.ts';

const MAX_WAITING = 200;

export interface Supervision<Progress = never> {
  /** After this long the thread is ended, and the task refused. */
  maxSeconds?: number;
  /** Ends the thread at once. */
  signal?: AbortSignal;
  /** Asks the function to finish with what it has. Needs `onProgress`. */
  stop?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** Threads that call a function of the solver or of files by its name. The API starts no other threads. */
export class ThreadPool {
  readonly #threads: Piscina<Task, Reply>;

  constructor({ maxThreads, idleSeconds }: { maxThreads: number; idleSeconds: number }, log: Logger) {
    this.#threads = new Piscina({
      filename: new URL('./compute.thread.js', import.meta.url).href,
      minThreads: 0,
      maxThreads,
      idleTimeout: 1000 * idleSeconds,
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.#threads.on('error', (err) => log.error({ err }, 'a compute thread failed'));
  }

  async run(task: Task, { maxSeconds, signal, stop, onProgress }: Supervision): Promise<unknown> {
    if (this.#threads.queueSize >= MAX_WAITING) throw new ConflictError(sayThreads('busy'));
    const overdue = maxSeconds === undefined ? undefined : AbortSignal.timeout(1000 * maxSeconds);
    const channel = onProgress && openChannel(onProgress, stop);
    try {
      const reply = await this.#threads.run(
        { ...task, watch: channel && { port: channel.port, stoppable: stop !== undefined } },
        {
          signal: AbortSignal.any([overdue, signal].filter((each) => each !== undefined)),
          transferList: channel && [channel.port],
        },
      );
      if ('issues' in reply) throw new InputError(reply.issues);
      return reply.value;
    } catch (error) {
      throw overdue?.aborted ? new ConflictError(sayThreads('tooLong', { seconds: maxSeconds ?? 0 })) : error;
    } finally {
      channel?.close();
    }
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }
}

function openChannel(onProgress: (progress: never) => void, stop?: AbortSignal) {
  const { port1: ours, port2: port } = new MessageChannel();
  const askToStop = () => ours.postMessage('stop');
  ours.on('message', (progress) => onProgress(progress as never));
  if (stop?.aborted) askToStop();
  stop?.addEventListener('abort', askToStop);
  return {
    port,
    close() {
      // The reply travels by another port, and may overtake the last progress.
      for (let last = receiveMessageOnPort(ours); last; last = receiveMessageOnPort(ours))
        onProgress(last.message as never);
      stop?.removeEventListener('abort', askToStop);
      ours.close();
    },
  };
}
