import type { MessagePort } from 'node:worker_threads';
import { InputError, type InputIssue } from '@clinic-blueprint/solver/clinic';

const LIBRARIES = {
  solver: () => import('@clinic-blueprint/solver'),
  files: () => import('@clinic-blueprint/files'),
};

export type Libraries = { [Name in keyof typeof LIBRARIES]: Awaited<ReturnType<(typeof LIBRARIES)[Name]>> };

export interface Task {
  library: keyof Libraries;
  name: string;
  args: unknown[];
  /** Carries progress out and Stop in, for a function whose last argument takes `onProgress` and `signal`. */
  watch?: { port: MessagePort; stoppable: boolean };
}

/** An error loses its class between threads, so bad input travels as a value. */
export type Reply = { value: unknown } | { issues: InputIssue[] };

export default async function run({ library, name, args, watch }: Task): Promise<Reply> {
  const target = Reflect.get(await LIBRARIES[library](), name) as (...args: unknown[]) => unknown;
  try {
    return { value: await target(...(watch ? args.with(-1, watched(args.at(-1), watch)) : args)) };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    throw error;
  } finally {
    watch?.port.close();
  }
}

function watched(options: unknown, { port, stoppable }: NonNullable<Task['watch']>) {
  const stop = new AbortController();
  port.once('message', () => stop.abort());
  const onProgress = (progress: unknown) => port.postMessage(progress);
  return { ...(options as object), onProgress, ...(stoppable && { signal: stop.signal }) };
}
