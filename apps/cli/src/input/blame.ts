import { InputError } from '@clinic-blueprint/solver/clinic';
import { UsageError } from '../failure.ts';

/** Runs `work`, and names the file on each line of an `InputError` that it throws. */
export async function inFile<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(error.message.replace(/^/gm, () => `${path}: `));
  }
}

/** Runs `work`, and words an `InputError` in terms of flags: `timeLimit` becomes `--time-limit`. */
export async function inFlags<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lines = error.issues.map(({ path: [key], message }) =>
      typeof key === 'string' ? `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${message}` : message,
    );
    throw new UsageError(lines.join('\n'));
  }
}
