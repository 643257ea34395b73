import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { reasonOf, SetupError } from '../connect.ts';

/** A random secret that is made on first use and kept in the data folder, readable by its owner alone. */
export async function keptSecret(dataDir: string, name: string): Promise<string> {
  const file = join(dataDir, name);
  const draft = `${file}.${randomUUID()}`;
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    if (!existsSync(file)) {
      await writeFile(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
      if (existsSync(file)) await rm(draft);
      else await rename(draft, file);
    }
    return (await readFile(file, 'utf8')).trim();
  } catch (cause) {
    throw new SetupError(`Cannot use ${dataDir} as the data folder: ${reasonOf(cause)}.`, { cause });
  }
}
