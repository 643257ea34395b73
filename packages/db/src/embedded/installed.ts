import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { reasonOf, SetupError } from '../connect.ts';
import { isRoot, NOBODY } from './nobody.ts';

/** The major version of Postgres that makes and opens data folders. The npm packages have it too. */
export const MAJOR = 18;

const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR}/bin`;
const PROGRAMS =
  process.platform === 'win32' ? ['postgres.exe', 'initdb.exe', 'pg_ctl.exe'] : ['postgres', 'initdb'];

/**
 * The folder of the programs of a Postgres that is installed on this machine: the one in `POSTGRES_BIN_DIR`,
 * which must do, or else the first that will do on the PATH or in Debian's place.
 */
export async function installedPrograms(): Promise<string | undefined> {
  const { POSTGRES_BIN_DIR: chosen, PATH = '' } = process.env;
  if (chosen) {
    const fault = await faultOf(resolve(chosen));
    if (fault) throw new SetupError(`POSTGRES_BIN_DIR: Cannot use ${chosen}: ${fault}.`);
    return resolve(chosen);
  }
  for (const folder of [...PATH.split(delimiter).filter(isAbsolute), DEBIAN_FOLDER]) {
    if (!(await faultOf(folder))) return folder;
  }
  return undefined;
}

async function faultOf(folder: string): Promise<string | undefined> {
  const missing = PROGRAMS.find((program) => !existsSync(join(folder, program)));
  if (missing) return `it has no program "${missing}"`;
  try {
    const version = await versionIn(folder);
    // A beta, such as "18beta1", has a format of its own.
    if (version?.startsWith(`${MAJOR}.`)) return undefined;
    return `it has ${version ? `Postgres ${version}` : 'no Postgres'}, and this release needs Postgres ${MAJOR}`;
  } catch (error) {
    return `${isRoot ? 'the user "nobody"' : 'this user'} cannot run its Postgres (${reasonOf(error).trim()})`;
  }
}

/** Root asks as `nobody`, who will have to run it. */
async function versionIn(folder: string): Promise<string | undefined> {
  const { stdout } = await promisify(execFile)(join(folder, 'postgres'), ['--version'], {
    env: { SystemRoot: process.env.SystemRoot },
    timeout: 30_000,
    windowsHide: true,
    ...(isRoot && { uid: NOBODY, gid: NOBODY }),
  });
  return /\(PostgreSQL\) (\S+)/.exec(stdout)?.[1];
}
