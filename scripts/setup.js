// Brings a checkout up to date. It runs before anything is installed, so on Node 20 and without packages.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { modernNode } from '../apps/cli/bin/modern-node.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the root and ends this process if it fails. */
export function run(command) {
  const options = { cwd: root, shell: true, stdio: 'inherit' };
  const { status } = spawnSync(command, options);
  if (status === 0) return;
  console.error(`error: "${command}" failed.`);
  process.exit(status ?? 1);
}

const packagesOf = (lockfile) => JSON.parse(readFileSync(join(root, lockfile), 'utf8')).packages;

function matchesLockfile() {
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(([path, wanted]) => {
    if (!path.includes('node_modules/')) return true;
    if (!installed[path]) return wanted.optional;
    return installed[path].version === wanted.version && existsSync(join(root, path));
  });
}

/** npm scripts find Node 24 through this link, which npm 10 removes along with the other platforms' Nodes. */
export function linkNode() {
  const link = join(root, 'node_modules/.bin/node');
  if (process.platform === 'win32' || existsSync(link) || modernNode() === process.execPath) return;
  symlinkSync(relative(dirname(link), modernNode()), link);
}

/** Installs what is missing or stale, and puts the installed tools and Node 24 on the PATH. */
export function install() {
  // These win over NODE_ENV=production, and over the flags of an `npm pack` that we may be part of.
  const flags = '--include=dev --include=optional --no-dry-run --no-json --no-global --no-audit --no-fund';
  const fresh = !existsSync(join(root, 'node_modules/.package-lock.json'));
  if (fresh || !matchesLockfile()) {
    console.error('Installing packages. The first time takes a few minutes.');
    // Its warnings would be that the packages want a newer Node, which this install brings.
    run(`npm ${fresh ? 'ci' : 'install --no-save'} ${flags} --loglevel=error 1>&2`);
  }
  linkNode();
  process.env.PATH = [join(root, 'node_modules/.bin'), dirname(modernNode()), process.env.PATH].join(
    delimiter,
  );
  process.env.TURBO_TELEMETRY_DISABLED = '1';
  process.env.NEXT_TELEMETRY_DISABLED = '1';
}

/** Builds what is missing or stale. */
export function build(filter = '') {
  console.error('Building what has changed.');
  // Standard output is kept for what follows: the address to open, or the name of the tarball.
  run(`turbo run build --output-logs=errors-only ${filter} 1>&2`);
}
