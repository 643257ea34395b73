import type pg from 'pg';
import { inTransaction, SetupError } from '../connect.ts';
import { migrations } from '../generated/migrations.ts';
import { applyMigrations } from '../migrate.ts';
import { readTables, type Table, withoutRules } from './catalogue.ts';
import { BackupFileError, damaged } from './errors.ts';
import { type BackupSummary, FORMAT, type Line, readLines } from './format.ts';

/** A backup holds no job queue, so nobody would ever finish these. */
const END_JOBS_UNDER_WAY = ['Solve', 'Analysis']
  .map(
    (table) => `UPDATE "${table}" SET status = 'FAILED', "endedAt" = now(),
      failure = 'The database was restored from a backup made while this was under way. Start it again.'
      WHERE status IN ('QUEUED', 'RUNNING');`,
  )
  .join('');

/** Loads a backup of this or an earlier release into an empty database, and migrates it. All or nothing. */
export async function restore(
  url: string,
  file: string,
  { keyFile }: { keyFile?: string } = {},
): Promise<BackupSummary> {
  const lines = readLines(file, keyFile);
  try {
    const { value: header }: IteratorResult<Line, undefined> = await lines.next();
    if (header?.kind !== FORMAT) throw damaged(file);
    const madeWith = migrations.filter(({ name }) => header.migrations.includes(name));
    if (madeWith.length < header.migrations.length) {
      throw new BackupFileError(`${file}: This backup comes from a newer release. Restore it with that one.`);
    }
    return await inTransaction(url, async (client) => {
      if ((await readTables(client)).length > 0) {
        throw new SetupError('The database is not empty. Restore into a new data folder or a new database.');
      }
      await applyMigrations(client, madeWith);
      const rows = await load(client, lines, file);
      await applyMigrations(client, migrations);
      await client.query(END_JOBS_UNDER_WAY);
      return { createdAt: header.createdAt, rows };
    });
  } finally {
    await lines.return(undefined);
  }
}

async function load(client: pg.Client, lines: AsyncIterable<Line>, file: string): Promise<number> {
  const tables = await readTables(client);
  let rows = 0;
  let complete = false;
  await withoutRules(client, tables, async () => {
    for await (const line of lines) {
      complete = line.kind === 'end';
      if (line.kind === 'sequence') await client.query('SELECT setval($1, $2)', [line.name, line.value]);
      if (line.kind !== 'rows') continue;
      const statement = insertInto(tables, line.table, line.columns);
      if (!statement) throw damaged(file);
      await client.query(statement, [JSON.stringify(line.rows)]);
      rows += line.rows.length;
    }
    if (!complete) throw damaged(file);
  });
  return rows;
}

/** Every name in the statement is one that the catalogue has, so the file cannot put SQL in it. */
function insertInto(tables: Table[], name: string, columns: string[]): string | undefined {
  const table = tables.find((known) => known.name === name);
  if (!table?.columns.every((column) => columns.includes(column.name))) return undefined;
  const names = table.columns.map((column) => column.name);
  const cells = table.columns.map((column) => `(cells->>${columns.indexOf(column.name)})::${column.type}`);
  return `INSERT INTO ${table.name} (${names.join()}) OVERRIDING SYSTEM VALUE
    SELECT ${cells.join()} FROM jsonb_array_elements($1) AS cells`;
}
