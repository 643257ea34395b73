import { hash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { CONNECT_TIMEOUT_MS } from './connect.ts';
import { PrismaClient } from './generated/prisma/client.ts';
import { REQUEST_TIMEOUTS, SESSION_SETTINGS, TRANSACTION_TIMEOUT_SECONDS } from './session.ts';

export interface PrismaOptions {
  /** The size of the connection pool. Default 10. */
  maxConnections?: number;
  /** Called with the text of each SQL statement, without its parameters. */
  onQuery?: (sql: string) => void;
}

/** Each length of a list makes another statement, so one with more parameters than this is seldom repeated. */
const MAX_PREPARED_PARAMETERS = 40;

/** Postgres parses a statement with a name once per connection, and can keep its plan. */
const statementName = ({ sql, args }: { sql: string; args: unknown[] }) =>
  args.length > MAX_PREPARED_PARAMETERS ? '' : hash('sha256', sql, 'base64url');

/** A client that connects on first use, and again after Postgres restarts. End it with `$disconnect`. */
export function createPrisma(
  url: string,
  { maxConnections = 10, onQuery }: PrismaOptions = {},
): PrismaClient {
  const pool: pg.PoolConfig = {
    connectionString: url,
    max: maxConnections,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    onConnect: (client) => client.query(`${SESSION_SETTINGS};${REQUEST_TIMEOUTS}`),
    // Postgres keeps a prepared statement for as long as its connection lasts.
    maxLifetimeSeconds: 600,
  };
  const adapter = new PrismaPg(pool, { statementNameGenerator: statementName });
  // Prisma's default of 2 s to get a connection and 5 s to finish fails sound work on a busy machine.
  const transactionOptions = { maxWait: CONNECT_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_SECONDS * 1000 };
  // Any other format of errors captures a stack trace for every call.
  const options = { adapter, transactionOptions, errorFormat: 'minimal' } as const;
  if (!onQuery) return new PrismaClient(options);
  const prisma = new PrismaClient({ ...options, log: [{ level: 'query', emit: 'event' }] });
  prisma.$on('query', (event) => onQuery(event.query));
  return prisma;
}
