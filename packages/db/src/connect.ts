import pg from 'pg';
import { NO_TIMEOUTS, SESSION_SETTINGS } from './session.ts';

export const CONNECT_TIMEOUT_MS = 15_000;

/** A problem that whoever runs the installation can mend. Its message says how, and needs no stack trace. */
export class SetupError extends Error {
  override name = 'SetupError';
}

export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** Opens one connection. The caller ends it. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // A lost connection fails the next query. Without a listener it would also end the process.
  client.on('error', () => {});
  try {
    await client.connect();
    await client.query(SESSION_SETTINGS);
  } catch (cause) {
    await client.end();
    throw new SetupError(`Cannot connect to Postgres at ${client.host}:${client.port}: ${reasonOf(cause)}.`, {
      cause,
    });
  }
  return client;
}

/** Runs `work` in one transaction on its own connection, however long it takes, and commits if it succeeds. */
export async function inTransaction<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
  mode = '',
): Promise<T> {
  const client = await connect(url);
  try {
    await client.query(`BEGIN ${mode}; ${NO_TIMEOUTS}`);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } finally {
    await client.end();
  }
}
