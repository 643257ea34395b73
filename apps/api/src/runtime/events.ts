import { EventEmitter } from 'node:events';
import pg from 'pg';
import type { Transaction } from './database.ts';
import type { Logger } from './log.ts';

const CHANNEL = 'clinic_blueprint';
const RECONNECTED = Symbol('reconnected');
const RECONNECT_MS = 500;

/** A connection can go silent with its socket open. One that misses a ping is replaced. */
const PING_MS = 5000;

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
  readonly #pingMs: number;
  #client: pg.Client | undefined;
  #closed = false;

  constructor(connectionString: string, log: Logger, pingMs = PING_MS) {
    this.#connectionString = connectionString;
    this.#log = log;
    this.#pingMs = pingMs;
  }

  async connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.#connectionString,
      connectionTimeoutMillis: 10_000,
      query_timeout: this.#pingMs,
    });
    client.on('error', (err) => this.#log.warn({ err }, 'event connection lost'));
    client.on('notification', ({ payload }) => this.wake(payload ?? ''));
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      client.connection.stream.destroy();
      throw error;
    }
    if (this.#closed) return client.end();
    const pings = setInterval(() => this.#ping(client), this.#pingMs).unref();
    this.#client = client.once('end', () => {
      clearInterval(pings);
      this.#reconnect();
    });
    this.#emitter.emit(RECONNECTED);
  }

  #ping(client: pg.Client): void {
    // A polite goodbye would wait for an answer too.
    client.query('SELECT 1').catch(() => client.connection.stream.destroy());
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

  /** Wakes the watchers of this process alone. */
  wake(topic: string): void {
    this.#emitter.emit(`topic:${topic}`);
  }

  /** Yields at once, and again whenever a topic may have changed since the last yield. */
  async *watch(topics: string | string[], signal: AbortSignal): AsyncGenerator<void> {
    let change = Promise.withResolvers<void>();
    const wake = () => change.resolve();
    const names = [RECONNECTED, ...[topics].flat().map((topic) => `topic:${topic}`)];
    for (const name of names) this.#emitter.on(name, wake);
    signal.addEventListener('abort', wake);
    try {
      while (!signal.aborted) {
        change = Promise.withResolvers();
        yield;
        await change.promise;
      }
    } finally {
      for (const name of names) this.#emitter.off(name, wake);
      signal.removeEventListener('abort', wake);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#client?.end();
  }
}
