import { globSync, readdirSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { root, serving } from '../support/processes.ts';
import {
  emptyFolder,
  expectPage,
  INSTALL_TIMEOUT,
  installInEmptyFolder,
  runInShell,
  solveInDemo,
  startInShell,
} from './support.ts';

const pages = globSync('**/page.tsx', { cwd: join(root, 'apps/web/src/app') }).map(dirname);
const best = JSON.parse(await readFile(join(root, 'examples/best-known.json'), 'utf8'));

async function pack(...flags: string[]) {
  const destination = await emptyFolder();
  await runInShell(root, ['npm', 'pack', '--pack-destination', destination, ...flags]);
  return join(destination, readdirSync(destination)[0]);
}

async function expectWorkingCommand(folder: string) {
  const command = join(folder, 'node_modules/.bin/clinic-blueprint');
  const examples = 'node_modules/clinic-blueprint/examples';
  const runJson = async (...args: string[]) => {
    const output = await runInShell(folder, ['sh', '-c', '"$@" --json 2>/dev/null', 'sh', command, ...args]);
    return JSON.parse(output);
  };
  const { expected } = await runJson('solve', `${examples}/clinics/hpb-current.json`);
  expect(expected.cost).toBeLessThanOrEqual(1.001 * best['hpb-current'].expected.cost);
  expect((await runJson('estimate', `${examples}/history.csv`)).patients).toBeGreaterThan(0);
  // The reader of old workbooks is loaded only when one comes, and is not in the bundle.
  const workbook = utils.book_new(
    utils.aoa_to_sheet([
      ['Date', 'Discipline'],
      ['2026-01-06', 'Surgery'],
    ]),
  );
  await writeFile(join(folder, 'history.xls'), write(workbook, { type: 'buffer', bookType: 'xls' }));
  expect((await runJson('estimate', 'history.xls')).patients).toBe(1);

  const server = await serving(startInShell(folder, [command, 'serve', '--demo', '--port=0']));
  expect(pages).toContain('clinics');
  for (const page of pages) await expectPage(new URL(page, server.url).href);
  const { planner, id } = await solveInDemo(server.url);
  // A draft is evaluated in the server's pool of threads, which the package must also hold.
  const { clinic, result } = await planner.run(
    'query ($id: ID!) { solve(id: $id) { clinic { id } result { agenda } } }',
    { id },
  );
  const draft = await planner.mutate('createDraft', { clinicId: clinic.id, agenda: result.agenda });
  expect(draft).toMatchObject({ __typename: 'Blueprint' });
  await runInShell(folder, [command, 'backup', 'first.backup']);
  expect(await server.stop()).toMatchObject({ status: 0 });
}

test('the tarball solves a clinic and serves the whole dashboard', { timeout: INSTALL_TIMEOUT }, async () => {
  await expectWorkingCommand(await installInEmptyFolder(await pack()));
});

test('so does an install from a git URL', { timeout: INSTALL_TIMEOUT }, async () => {
  const commit = (await runInShell(root, ['git', 'rev-parse', 'HEAD'])).trim();
  await expectWorkingCommand(await installInEmptyFolder(`git+${pathToFileURL(root)}#${commit}`));
});

test('the solver installs alone, with its types', { timeout: INSTALL_TIMEOUT }, async () => {
  const folder = await installInEmptyFolder(await pack('--workspace=packages/solver'));
  const clinic = await readFile(join(root, 'examples/clinics/hpb-current.json'), 'utf8');
  await writeFile(
    join(folder, 'use.ts'),
    `import { parseClinic, type SolveResult, solve } from '@clinic-blueprint/solver';
     const result: SolveResult = await solve(parseClinic(${clinic}));
     // @ts-expect-error: a cost is a number
     const cost: string = result.expected.cost;
     console.log(cost);`,
  );
  const tsc = join(root, 'node_modules/.bin/tsc');
  await runInShell(folder, [
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2024',
    'use.ts',
  ]);
  const cost = Number(await runInShell(folder, [process.execPath, 'use.js']));
  expect(cost).toBeLessThanOrEqual(1.001 * best['hpb-current'].expected.cost);
});
