import { lstat, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { OutputFile } from '@clinic-blueprint/files';
import { UsageError } from '../failure.ts';
import { systemCause } from '../input/files.ts';
import { printable } from '../text.ts';

/** Replaces a file in one step, so that a full disk never leaves half of one. Pipes and links are written to. */
async function replace(path: string, bytes: Uint8Array): Promise<void> {
  const existing = await lstat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return writeFile(path, bytes);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await writeFile(draft, bytes, { mode: existing?.mode });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

export const isFolder = (path: string) =>
  stat(path).then(
    (found) => found.isDirectory(),
    () => false,
  );

/**
 * Writes to standard output (`-`), to a named file, or under the file's own name in a folder. Only a file
 * that was named is overwritten: another may be a workbook that someone has edited since.
 */
export async function save(file: OutputFile, output = '.'): Promise<void> {
  if (output === '-') return void process.stdout.write(file.bytes);
  const inFolder = await isFolder(output);
  const path = inFolder ? join(output, file.name) : output;
  if (inFolder && (await lstat(path).catch(() => false))) {
    throw new UsageError(`${path}: already exists: remove it, or name it with --output to overwrite it`);
  }
  await replace(path, file.bytes).catch((error) => {
    throw new UsageError(`${path}: cannot be written: ${systemCause(error)}`);
  });
  console.error(`Wrote ${printable(path)}`);
}
