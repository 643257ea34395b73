import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { backUp } from './back-up.ts';

export interface BackupSchedule {
  folder: string;
  everyHours: number;
  /** How many of the newest stay. */
  keep: number;
  publicKey?: string;
}

const HOUR_MS = 3_600_000;

/** Only files with such a name are counted, or ever deleted. */
const NAME = /^clinic-blueprint-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z\.backup(\.age)?$/;
const DRAFT_SUFFIX = /\.\d+\.partial$/;

/** The scheduled backups in a folder, newest first. */
export async function scheduledBackups(folder: string): Promise<{ file: string; madeAt: number }[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  return names
    .filter((name) => NAME.test(name))
    .map((name) => ({ file: join(folder, name), madeAt: Date.parse(name.replace(NAME, '$1:$2:$3Z')) }))
    .filter(({ madeAt }) => madeAt <= Date.now())
    .sort((a, b) => b.madeAt - a.madeAt);
}

/** Makes a backup if the newest is too old, and only then deletes the oldest. Returns the new file. */
export async function backUpIfDue(url: string, schedule: BackupSchedule): Promise<string | undefined> {
  const { folder, everyHours, keep, publicKey } = schedule;
  const earlier = await scheduledBackups(folder);
  if (Date.now() - (earlier[0]?.madeAt ?? 0) < everyHours * HOUR_MS) return undefined;
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await removeAbandonedDrafts(folder);
  const stamp = new Date().toISOString().replace(/:|\.\d+/g, '');
  const file = join(folder, `clinic-blueprint-${stamp}.backup${publicKey ? '.age' : ''}`);
  await backUp(url, file, { publicKey });
  for (const old of earlier.slice(keep - 1)) await rm(old.file, { force: true });
  return file;
}

/** A server that is killed during a backup leaves part of one behind, with patient references in it. */
async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!DRAFT_SUFFIX.test(name) || !NAME.test(name.replace(DRAFT_SUFFIX, ''))) continue;
    const draft = join(folder, name);
    if (Date.now() - (await stat(draft)).mtimeMs > HOUR_MS) await rm(draft, { force: true });
  }
}
