import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BackupFileError, backUp, restore, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { UsageError } from '../failure.ts';
import { count, print } from '../output/text.ts';
import { dataDirOf } from './flags.ts';

export interface BackupFlags {
  dataDir?: string;
}

/** `--data-dir` means the embedded database, whatever `DATABASE_URL` says. */
function databaseOf(flags: BackupFlags): { url: string } | { dataDir: string } {
  const { DATABASE_URL: url, DATA_DIR } = process.env;
  return url && !flags.dataDir
    ? { url }
    : { dataDir: dataDirOf({ dataDir: flags.dataDir ?? (DATA_DIR || undefined) }) };
}

async function withDatabase<T>(database: ReturnType<typeof databaseOf>, work: (url: string) => Promise<T>) {
  const postgres =
    'url' in database ? { ...database, stop() {} } : await startEmbeddedPostgres({ ...database, join: true });
  try {
    return await work(postgres.url);
  } catch (error) {
    throw error instanceof BackupFileError ? new UsageError(error.message) : error;
  } finally {
    await postgres.stop();
  }
}

export async function writeBackup(file: string, flags: BackupFlags): Promise<void> {
  const database = databaseOf(flags);
  if ('dataDir' in database && !existsSync(join(database.dataDir, 'postgres'))) {
    throw new UsageError(`${database.dataDir}: There is no database here. Name its folder with --data-dir.`);
  }
  const { rows } = await withDatabase(database, (url) => backUp(url, file));
  print(
    `Wrote ${count(rows)} rows to ${file}. It may hold patient references: keep it as safe as the database.`,
  );
}

export async function restoreBackup(file: string, flags: BackupFlags): Promise<void> {
  if (!existsSync(file)) throw new UsageError(`${file}: There is no such file.`);
  const database = databaseOf(flags);
  const { rows, createdAt } = await withDatabase(database, (url) => restore(url, file));
  const place = 'dataDir' in database ? database.dataDir : 'the database in DATABASE_URL';
  print(`Restored ${count(rows)} rows, as they were at ${createdAt}, to ${place}.`);
}
