import { PrismaPg } from '@prisma/adapter-pg';
import { CONNECT_TIMEOUT_MS } from './connect.ts';
import { PrismaClient } from './generated/prisma/client.ts';
import { REQUEST_TIMEOUTS, SESSION_SETTINGS, TRANSACTION_TIMEOUT_SECONDS } from './session.ts';

export interface PrismaOptions {
  /** The size of the connection pool. Default 10. */
  maxConnections?: number;
  /** Called with the text of each SQL statement, without its parameters. */
  onQuery?: (sql: string) => void;
}

/** A client that connects on first use, and again after Postgres restarts. End it with `$disconnect`. */
export function createPrisma(
  url: string,
  { maxConnections = 10, onQuery }: PrismaOptions = {},
): PrismaClient {
  const adapter = new PrismaPg({
    connectionString: url,
    max: maxConnections,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    onConnect: (client) => client.query(`${SESSION_SETTINGS};${REQUEST_TIMEOUTS}`),
  });
  // Prisma's default of 2 s to get a connection and 5 s to finish fails sound work on a busy machine.
  const transactionOptions = { maxWait: CONNECT_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_SECONDS * 1000 };
  if (!onQuery) return new PrismaClient({ adapter, transactionOptions });
  const prisma = new PrismaClient({ adapter, transactionOptions, log: [{ level: 'query', emit: 'event' }] });
  prisma.$on('query', (event) => onQuery(event.query));
  return prisma;
}
