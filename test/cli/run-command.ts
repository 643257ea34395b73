import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { launcher, root, temporaryFolder } from '../support/processes.ts';

export const examplePath = (name: string) => join(root, 'examples/clinics', `${name}.json`);
export const example = (name: string) => JSON.parse(readFileSync(examplePath(name), 'utf8'));
export const bestKnown = JSON.parse(readFileSync(join(root, 'examples/best-known.json'), 'utf8'));

/** Runs the built command to its end. */
export function run(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [launcher, ...args], { encoding: 'utf8' });
  return { status, stdout, stderr };
}

export function runJson(...args: string[]) {
  const { status, stdout, stderr } = run(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** What the command says when it refuses its input, as it must. */
export function refusal(...args: string[]) {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: '' });
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
}

/** Gives a function that saves text, bytes or a JSON value in a folder that lasts as long as the test file. */
export async function useFiles() {
  const folder = await temporaryFolder();
  afterAll(folder.remove);
  return (name: string, content: unknown) => {
    const path = join(folder.path, name);
    const raw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path, raw ? content : JSON.stringify(content));
    return path;
  };
}
