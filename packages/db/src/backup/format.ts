// A backup is gzipped JSON, a value per line: the header, batches of rows, and an end mark. Each cell is
// Postgres's own text for it, so a backup does not depend on the version of Postgres.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { reasonOf } from '../connect.ts';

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

/** The file cannot be written, or cannot be read as a backup. The message begins with its name. */
export class BackupFileError extends Error {
  override name = 'BackupFileError';
}

export const damaged = (file: string) =>
  new BackupFileError(`${file}: This is not a Clinic Blueprint backup, or it is damaged or cut short.`);

export async function* readLines(file: string): AsyncGenerator<Line> {
  // Errors of either stream reach the loop below.
  const text = pipeline(createReadStream(file), createGunzip(), () => {}).setEncoding('utf8');
  let pending = '';
  try {
    for await (const chunk of text) {
      const [first, ...rest] = String(chunk).split('\n');
      pending += first;
      for (const next of rest) {
        yield line.parse(JSON.parse(pending));
        pending = next;
      }
    }
  } catch (error) {
    const unreadable = error instanceof Error && 'syscall' in error;
    throw unreadable ? new BackupFileError(`${file}: Cannot read it: ${reasonOf(error)}.`) : damaged(file);
  }
}
