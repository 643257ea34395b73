import { CommanderError } from 'commander';
import { printable } from './text.ts';

const FAILED = 1;
const BAD_INPUT = 2;

/** Bad input whose message is complete: each line names the file or flag, the place and the cause. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Tells the user what went wrong, without a stack trace unless `DEBUG` is set, and gives the exit code. */
export async function reportFailure(error: unknown): Promise<number> {
  // Commander has printed its own message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;

  const { InputError } = await import('@clinic-blueprint/solver/clinic');
  const message = error instanceof Error ? error.message || error.name : String(error);
  for (const line of message.split('\n')) console.error(`error: ${printable(line)}`);
  if (error instanceof UsageError || error instanceof InputError) return BAD_INPUT;
  if (process.env.DEBUG) console.error(error);
  return FAILED;
}

/** A reader that leaves early, as `head` does, is no failure. A full disk is. */
export function exitOnBrokenOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit(0);
    console.error(`error: cannot write the output: ${error.message}`);
    process.exit(FAILED);
  });
  // Progress that nobody reads must not end the work.
  process.stderr.on('error', () => {});
}
