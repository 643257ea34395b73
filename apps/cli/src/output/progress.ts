import type { SolveProgress } from '@clinic-blueprint/solver/clinic';
import { decimal, percent } from '../text.ts';

const CLEAR_LINE = '\r\x1b[K';
const SECONDS_BETWEEN_LOG_LINES = 1;

/** One line that is rewritten on a terminal. In a log it is a line per second or per replication. */
export class ProgressLine {
  readonly #stream: NodeJS.WriteStream;
  #logged: SolveProgress | undefined;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  show(progress: SolveProgress): void {
    if (this.#stream.isTTY) {
      // A line that wraps could not be rewritten.
      this.#stream.write(CLEAR_LINE + describe(progress).slice(0, (this.#stream.columns || 80) - 1));
    } else if (
      !this.#logged ||
      progress.seconds - this.#logged.seconds >= SECONDS_BETWEEN_LOG_LINES ||
      progress.replication?.done !== this.#logged.replication?.done
    ) {
      this.#logged = progress;
      this.#stream.write(`${describe(progress)}\n`);
    }
  }

  clear(): void {
    if (this.#stream.isTTY) this.#stream.write(CLEAR_LINE);
  }
}

function describe({ seconds, cost, lowerBound, bound, replication }: SolveProgress): string {
  const parts = [`${decimal(seconds, 1)} s`];
  if (replication) parts.push(`replication ${replication.done} of ${replication.total}`);
  parts.push(`cost ${decimal(cost, 3)}`);
  if (lowerBound !== null) parts.push(`${bound} bound ${decimal(lowerBound, 3)}`);
  if (lowerBound !== null && cost > 0) parts.push(`gap ${percent(Math.max(0, 1 - lowerBound / cost), 2)}`);
  return parts.join('  ');
}
