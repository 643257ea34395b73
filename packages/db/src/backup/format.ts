// A backup is gzipped JSON, a value per line: the header, batches of rows, and an end mark. Each cell is
// Postgres's own text for it, so a backup does not depend on the version of Postgres.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { reasonOf } from '../connect.ts';
import { decrypt, ENCRYPTED_MARK } from './encryption.ts';
import { BackupFileError, damaged } from './errors.ts';

export const FORMAT = 'clinic-blueprint-backup';

const line = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal(FORMAT), createdAt: z.iso.datetime(), migrations: z.array(z.string()) }),
  z.object({
    kind: z.literal('rows'),
    table: z.string(),
    columns: z.array(z.string()),
    rows: z.array(z.array(z.string().nullable())),
  }),
  z.object({ kind: z.literal('sequence'), name: z.string(), value: z.string() }),
  z.object({ kind: z.literal('end') }),
]);

export type Line = z.infer<typeof line>;

export interface BackupSummary {
  createdAt: string;
  rows: number;
}

/** The gzipped bytes of a backup, decrypted if need be. */
async function openBackup(file: string, keyFile: string | undefined): Promise<AsyncIterable<Uint8Array>> {
  const start = await text(createReadStream(file, { end: ENCRYPTED_MARK.length - 1 }));
  if (start !== ENCRYPTED_MARK) return createReadStream(file);
  if (keyFile) return decrypt(createReadStream(file), file, keyFile);
  throw new BackupFileError(
    `${file}: This backup is encrypted. Name the file of its private key with --key.`,
  );
}

export async function* readLines(file: string, keyFile?: string): AsyncGenerator<Line> {
  let pending = '';
  try {
    // Errors of either stream reach the loop below.
    const chunks = pipeline(await openBackup(file, keyFile), createGunzip(), () => {}).setEncoding('utf8');
    for await (const chunk of chunks) {
      const [first, ...rest] = String(chunk).split('\n');
      pending += first;
      for (const next of rest) {
        yield line.parse(JSON.parse(pending));
        pending = next;
      }
    }
  } catch (error) {
    if (error instanceof BackupFileError) throw error;
    const unreadable = error instanceof Error && 'syscall' in error;
    throw unreadable ? new BackupFileError(`${file}: Cannot read it: ${reasonOf(error)}.`) : damaged(file);
  }
}
