import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/processes.ts';

/** The project's files, from its root, with those that are not yet committed. */
export const projectFiles = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard'], {
  cwd: root,
  encoding: 'utf8',
})
  .split('\n')
  .filter((path) => path && existsSync(join(root, path)));

export const sourceFiles = projectFiles.filter((path) =>
  /^(apps|packages)\/[^/]+\/src\/.*\.tsx?$/.test(path),
);

export const read = (path: string) => readFileSync(join(root, path), 'utf8');
