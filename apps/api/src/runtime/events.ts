import { EventEmitter } from 'node:events';
import pg from 'pg';
import type { Transaction } from './database.ts';
import type { Logger } from './log.ts';

const CHANNEL = 'clinic_blueprint';
const RECONNECTED = Symbol('reconnected');
const RECONNECT_MS = 500;

/** Tells every server and worker that something changed, once the transaction commits. */
export async function publish(tx: Transaction, topic: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${topic})`;
}

/**
 * Hears what is published, over one Postgres connection. An event carries only its topic: watchers read
 * the state from the tables, so an event missed during an outage costs nothing but the delay.
 */
export class Events {
  readonly #emitter = new EventEmitter().setMaxListeners(0);
  readonly #connectionString: string;
  readonly #log: Logger;
  #client: pg.Client | undefined;
  #closed = false;

  constructor(connectionString: string, log: Logger) {
    this.#connectionString = connectionString;
    this.#log = log;
  }

  async connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.#connectionString,
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    });
    client.on('error', (err) => this.#log.warn({ err }, 'event connection lost'));
    client.on('notification', ({ payload }) => this.#emitter.emit(`topic:${payload}`));
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      await client.end();
      throw error;
    }
    if (this.#closed) return client.end();
    this.#client = client.once('end', () => this.#reconnect());
    this.#emitter.emit(RECONNECTED);
  }

  #reconnect(): void {
    this.#client = undefined;
    if (this.#closed) return;
    setTimeout(() => this.connect().catch(() => this.#reconnect()), RECONNECT_MS).unref();
  }

  get connected(): boolean {
    return this.#client !== undefined;
  }

  get watchers(): number {
    return this.#emitter.listenerCount(RECONNECTED);
  }

  /** Yields at once, and again whenever the topic may have changed since the last yield. */
  async *watch(topic: string, signal: AbortSignal): AsyncGenerator<void> {
    let change = Promise.withResolvers<void>();
    const wake = () => change.resolve();
    this.#emitter.on(`topic:${topic}`, wake).on(RECONNECTED, wake);
    signal.addEventListener('abort', wake);
    try {
      while (!signal.aborted) {
        change = Promise.withResolvers();
        yield;
        await change.promise;
      }
    } finally {
      this.#emitter.off(`topic:${topic}`, wake).off(RECONNECTED, wake);
      signal.removeEventListener('abort', wake);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#client?.end();
  }
}
