import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { installedPrograms } from './installed.ts';
import { isRoot, pathOf } from './nobody.ts';
import { packagedPrograms } from './packaged.ts';

export type Run = (program: string, cluster: string, args: string[], stdio: StdioOptions) => ChildProcess;

/** Finds Postgres, the machine's own before the npm package's, and gives the way to run its programs on a cluster. */
export async function findBinaries(dataDir: string): Promise<Run> {
  const folder = (await installedPrograms()) ?? (await packagedPrograms(dataDir));
  return (program, cluster, args, stdio) =>
    spawn(join(folder, program), ['-D', pathOf(cluster), ...args], {
      cwd: cluster,
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
      stdio,
      // Ctrl-C must reach the server first, which needs the database while it drains.
      detached: true,
      windowsHide: true,
      ...(isRoot && { uid: statSync(cluster).uid, gid: statSync(cluster).gid }),
    });
}
