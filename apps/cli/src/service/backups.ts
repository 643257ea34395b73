import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  BackupFileError,
  backUp,
  createBackupKey,
  isBackupPublicKey,
  restore,
  startEmbeddedPostgres,
} from '@clinic-blueprint/db';
import { UsageError } from '../failure.ts';
import { count, print } from '../text.ts';
import { dataDirOf } from './flags.ts';

export interface BackupFlags {
  dataDir?: string;
  key?: string;
}

/** `--data-dir` means the embedded database, whatever `DATABASE_URL` says. */
function databaseOf(flags: BackupFlags): { url: string } | { dataDir: string } {
  const { DATABASE_URL: url, DATA_DIR } = process.env;
  return url && !flags.dataDir
    ? { url }
    : { dataDir: dataDirOf({ dataDir: flags.dataDir ?? (DATA_DIR || undefined) }) };
}

const asUsageError = (error: unknown) =>
  error instanceof BackupFileError ? new UsageError(error.message) : error;

async function withDatabase<T>(database: ReturnType<typeof databaseOf>, work: (url: string) => Promise<T>) {
  const postgres =
    'url' in database ? { ...database, stop() {} } : await startEmbeddedPostgres({ ...database, join: true });
  try {
    return await work(postgres.url);
  } catch (error) {
    throw asUsageError(error);
  } finally {
    await postgres.stop();
  }
}

export async function writeBackup(file: string, flags: BackupFlags): Promise<void> {
  const database = databaseOf(flags);
  if ('dataDir' in database && !existsSync(join(database.dataDir, 'postgres'))) {
    throw new UsageError(`${database.dataDir}: There is no database here. Name its folder with --data-dir.`);
  }
  const publicKey = process.env.BACKUP_PUBLIC_KEY?.trim() || undefined;
  if (publicKey && !isBackupPublicKey(publicKey)) {
    throw new UsageError(
      'BACKUP_PUBLIC_KEY: Give the public key that "clinic-blueprint backup-key" printed.',
    );
  }
  const { rows } = await withDatabase(database, (url) => backUp(url, file, { publicKey }));
  const advice = publicKey
    ? 'It is encrypted: restoring it takes the private key.'
    : 'It may hold patient references: keep it as safe as the database.';
  print(`Wrote ${count(rows)} rows to ${file}. ${advice}`);
}

export async function restoreBackup(file: string, flags: BackupFlags): Promise<void> {
  if (!existsSync(file)) throw new UsageError(`${file}: There is no such file.`);
  const database = databaseOf(flags);
  const { rows, createdAt } = await withDatabase(database, (url) =>
    restore(url, file, { keyFile: flags.key }),
  );
  const place = 'dataDir' in database ? database.dataDir : 'the database in DATABASE_URL';
  print(
    `Restored ${count(rows)} rows, as they were at ${createdAt}, to ${place}.`,
    'Before you start it, give it the old SECRET, or the file "secret" from the old data folder. With another, authenticator apps stop working.',
  );
}

export async function writeBackupKey(file: string): Promise<void> {
  const publicKey = await createBackupKey(file).catch((error: unknown) => {
    throw asUsageError(error);
  });
  print(
    `Wrote the private key to ${file}. Keep it away from the server: without it, no backup can be restored.`,
    `To encrypt backups, set BACKUP_PUBLIC_KEY=${publicKey}`,
  );
}
