import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { inTransaction, reasonOf, SetupError } from '../connect.ts';
import { appliedMigrations } from '../migrate.ts';
import { readTables } from './catalogue.ts';
import { encryptFor } from './encryption.ts';
import { BackupFileError } from './errors.ts';
import { type BackupSummary, FORMAT, type Line } from './format.ts';

const BATCH_ROWS = 200;

/** Writes one consistent moment of the database to a new file, while servers go on using it. */
export async function backUp(
  url: string,
  file: string,
  { publicKey }: { publicKey?: string } = {},
): Promise<BackupSummary> {
  if (existsSync(file)) throw new BackupFileError(`${file}: This file exists. Give the backup a new name.`);
  const summary = { createdAt: new Date().toISOString(), rows: 0 };
  const draft = `${file}.${process.pid}.partial`;
  try {
    await inTransaction(
      url,
      (client) =>
        pipeline(
          async function* () {
            for await (const line of linesOf(client, summary.createdAt)) {
              if (line.kind === 'rows') summary.rows += line.rows.length;
              yield `${JSON.stringify(line)}\n`;
            }
          },
          createGzip(),
          publicKey ? encryptFor(publicKey) : (plain: AsyncIterable<Uint8Array>) => plain,
          createWriteStream(draft, { mode: 0o600, flush: true }),
        ),
      'ISOLATION LEVEL REPEATABLE READ, READ ONLY',
    );
    await rename(draft, file);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    const unwritable =
      error instanceof Error && ('path' in error || ('code' in error && error.code === 'ENOSPC'));
    throw unwritable ? new BackupFileError(`${file}: Cannot write it: ${reasonOf(error)}.`) : error;
  }
  return summary;
}

async function* linesOf(client: pg.Client, createdAt: string): AsyncGenerator<Line> {
  const tables = await readTables(client);
  if (tables.length === 0) throw new SetupError('The database is empty: there is nothing to back up.');
  yield { kind: FORMAT, createdAt, migrations: [...(await appliedMigrations(client)).keys()] };

  for (const table of tables) {
    const columns = table.columns.map(({ name }) => name);
    const cells = columns.map((name) => `${name}::text`);
    await client.query(`DECLARE batch CURSOR FOR SELECT ${cells.join()} FROM ${table.name}`);
    for (;;) {
      const { rows } = await client.query({ text: `FETCH ${BATCH_ROWS} FROM batch`, rowMode: 'array' });
      if (rows.length === 0) break;
      yield { kind: 'rows', table: table.name, columns, rows };
    }
    await client.query('CLOSE batch');
  }

  const sequences = await client.query<{ name: string; value: string }>(
    `SELECT quote_ident(sequencename) AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  for (const sequence of sequences.rows) yield { kind: 'sequence', ...sequence };
  yield { kind: 'end' };
}
