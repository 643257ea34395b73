import { statSync } from 'node:fs';
import { lchown, readdir } from 'node:fs/promises';
import { join } from 'node:path';

export const NOBODY = 65534;
export const isRoot = process.getuid?.() === 0;

/** Postgres refuses to run as root, so a folder of root's goes to `nobody`, and root runs it as the owner. */
export async function handOver(folder: string): Promise<void> {
  if (!isRoot || statSync(folder).uid !== 0) return;
  for (const entry of [...(await readdir(folder, { recursive: true })), '']) {
    await lchown(join(folder, entry), NOBODY, NOBODY);
  }
}

/**
 * How a program that was started in `cluster` names it. `nobody` cannot walk down to the
 * data folder, which is private to root, but may use the working directory that it inherits.
 */
export function pathOf(cluster: string): string {
  return isRoot && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
}
