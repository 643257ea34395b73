import { setTimeout as sleep } from 'node:timers/promises';
import type { SolveProgress } from '@clinic-blueprint/solver/clinic';

export type TracePoint = Pick<SolveProgress, 'seconds' | 'cost' | 'lowerBound'>;

const WRITE_EVERY_MS = 150;
const MAX_TRACE_POINTS = 200;

/** Passes on a solver's progress at a pace that the database and subscribers can follow. */
export class ProgressWriter {
  trace: TracePoint[] = [];
  readonly #write: (progress: SolveProgress, trace: TracePoint[]) => Promise<void>;
  readonly #closed = new AbortController();
  #unwritten: SolveProgress | undefined;
  #writing: Promise<void> | undefined;

  /** `write` must not throw. */
  constructor(write: (progress: SolveProgress, trace: TracePoint[]) => Promise<void>) {
    this.#write = write;
  }

  record(progress: SolveProgress): void {
    const { seconds, cost, lowerBound } = progress;
    if (this.trace.length >= MAX_TRACE_POINTS) this.trace = this.trace.filter((_, i) => i % 2 === 0);
    this.trace.push({ seconds, cost, lowerBound });
    this.#unwritten = progress;
    this.#writing ??= this.#drain();
  }

  async #drain(): Promise<void> {
    const { signal } = this.#closed;
    while (this.#unwritten && !signal.aborted) {
      const progress = this.#unwritten;
      this.#unwritten = undefined;
      await this.#write(progress, [...this.trace]);
      await sleep(WRITE_EVERY_MS, undefined, { signal }).catch(() => {});
    }
    this.#writing = undefined;
  }

  /** Waits for a write that is under way, and starts no more. */
  async close(): Promise<void> {
    this.#closed.abort();
    await this.#writing;
  }
}
