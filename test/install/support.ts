import { writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { demoClient } from '../support/demo-client.ts';
import { watchSolve } from '../support/installation.ts';
import { startProcess, temporaryFolder } from '../support/processes.ts';

export const INSTALL_TIMEOUT = 30 * 60_000;

/** A user's shell: the machine's own Node, and nothing from this checkout or from what runs the tests. */
const shell = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) =>
      /^(npm_|INIT_CWD|POSTGRES_BIN_DIR)/.test(name) ? [[name, undefined]] : [],
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

export function startInShell(cwd: string, [program, ...args]: string[], env = {}) {
  const started = startProcess(program, args, { cwd, env: { ...shell, ...env } });
  onTestFinished(async () => void (await started.stop()), 60_000);
  return started;
}

export async function runInShell(cwd: string, command: string[]) {
  const { status, output } = await startInShell(cwd, command).ended;
  expect(status, output).toBe(0);
  return output;
}

/** An empty folder that only its owner may enter. */
export async function emptyFolder() {
  const { path, remove } = await temporaryFolder();
  onTestFinished(remove, 300_000);
  return path;
}

export async function installInEmptyFolder(spec: string) {
  const folder = await emptyFolder();
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  await runInShell(folder, ['npm', 'install', '--prefer-offline', spec]);
  return folder;
}

/** Signs in to a demo, and solves one of its clinics. Gives the client and the solve's id. */
export async function solveInDemo(url: string) {
  const planner = await demoClient(url, 'planner');
  const { edges } = await planner.run('{ clinics(first: 1) { edges { node { id } } } }');
  const { id } = await planner.mutate('startSolve', { clinicId: edges[0].node.id });
  expect(await watchSolve(planner, id).end()).toMatchObject({ status: 'DONE' });
  return { planner, id };
}

/** Fetches a page of the dashboard, and every script and style sheet that it names. */
export async function expectPage(url: string) {
  const page = await fetch(url);
  expect(page.status, url).toBe(200);
  const assets = new Set((await page.text()).match(/\/_next\/static\/[^"\\]+\.(js|css)/g));
  expect(assets.size, url).toBeGreaterThan(0);
  for (const asset of assets)
    expect((await fetch(new URL(asset, url), { method: 'HEAD' })).status, asset).toBe(200);
}
