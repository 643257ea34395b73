import { setTimeout as sleep } from 'node:timers/promises';

const WRITE_EVERY_MS = 150;

/** Passes on the latest of a stream of values, at a pace that the database and subscribers can follow. */
export class PacedWriter<Value> {
  readonly #write: (value: Value) => Promise<void>;
  readonly #closed = new AbortController();
  #unwritten: Value | undefined;
  #writing: Promise<void> | undefined;

  /** `write` must not throw. */
  constructor(write: (value: Value) => Promise<void>) {
    this.#write = write;
  }

  record(value: Value): void {
    this.#unwritten = value;
    this.#writing ??= this.#drain();
  }

  async #drain(): Promise<void> {
    const { signal } = this.#closed;
    while (this.#unwritten !== undefined && !signal.aborted) {
      const value = this.#unwritten;
      this.#unwritten = undefined;
      await this.#write(value);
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
