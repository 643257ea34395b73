import { createHash } from 'node:crypto';
import type pg from 'pg';
import { inTransaction, reasonOf, SetupError } from './connect.ts';
import { migrations as released } from './generated/migrations.ts';

export interface Migration {
  /** The folder's name in `prisma/migrations`. */
  name: string;
  sql: string;
}

/** The ledger and the advisory lock are Prisma's own, so `prisma migrate` can work on the same database. */
const MIGRATION_LOCK = 72707369;
const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

const checksumOf = (sql: string) => createHash('sha256').update(sql).digest('hex');

/**
 * Brings a database up to date and returns the names of the migrations that it applied.
 * They share one transaction, so a failure changes nothing. Concurrent callers take turns.
 */
export function migrate(url: string, migrations: readonly Migration[] = released): Promise<string[]> {
  return inTransaction(url, (client) => applyMigrations(client, migrations));
}

/** The checksum of each applied migration, by name. */
export async function appliedMigrations(client: pg.Client): Promise<Map<string, string>> {
  const { rows } = await client.query<{ migration_name: string; checksum: string }>(
    'SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return new Map(rows.map((row) => [row.migration_name, row.checksum]));
}

/** `migrate`, inside the caller's transaction. */
export async function applyMigrations(
  client: pg.Client,
  migrations: readonly Migration[],
): Promise<string[]> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
  await client.query(CREATE_LEDGER).catch((cause: unknown) => {
    throw new SetupError(`Cannot create tables in the database: ${reasonOf(cause)}.`, { cause });
  });
  const applied = await appliedMigrations(client);
  refuseForeignHistory(applied, migrations);
  const pending = migrations.filter(({ name }) => !applied.has(name));
  for (const { name, sql } of pending) {
    await client.query(sql).catch((cause: unknown) => {
      throw new SetupError(`Migration ${name} failed: ${reasonOf(cause)}. The database is unchanged.`, {
        cause,
      });
    });
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`,
      [checksumOf(sql), name],
    );
  }
  return pending.map(({ name }) => name);
}

function refuseForeignHistory(applied: Map<string, string>, migrations: readonly Migration[]): void {
  for (const [name, checksum] of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new SetupError(
        `The database comes from a newer release of Clinic Blueprint: it has migration ${name}, which this ` +
          'release does not know. Install the newer release, or restore a backup made with this one.',
      );
    }
    if (checksumOf(known.sql) !== checksum) {
      throw new SetupError(
        `Migration ${name} was changed after it was applied to this database. Install an unmodified release.`,
      );
    }
  }
}
