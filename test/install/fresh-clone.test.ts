import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freePort, root, serving } from '../support/processes.ts';
import {
  emptyFolder,
  expectPage,
  INSTALL_TIMEOUT,
  runInShell,
  solveInDemo,
  startInShell,
} from './support.ts';

test('npm start takes a fresh clone in a private folder to a demo that keeps its data', {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const clone = join(await emptyFolder(), 'my clone');
  await runInShell(root, ['git', 'clone', '--quiet', root, clone]);
  const PORT = String(await freePort());
  const start = () => startInShell(clone, ['npm', 'start'], { PORT });

  const first = await serving(start());
  expect(first.output().match(/https?:\/\/\S+/g)).toEqual([`http://127.0.0.1:${PORT}`]);
  await expectPage(first.url);
  const { planner, id } = await solveInDemo(first.url);
  const clinics = () => planner.run('{ clinics(first: 50) { edges { node { id } } } }');
  const before = await clinics();

  expect(await start().ended).toMatchObject({
    status: 1,
    output: expect.stringContaining('is already in use'),
  });

  await first.stop('SIGINT');
  await expect(fetch(first.url)).rejects.toThrow();
  expect(existsSync(join(clone, '.data/postgres/postmaster.pid'))).toBe(false);
  expect(await runInShell(clone, ['git', 'status', '--porcelain'])).toBe('');

  const second = await serving(start());
  expect(second.output()).not.toContain('Installing packages');
  expect(await clinics()).toEqual(before);
  expect(await planner.run('query ($id: ID!) { solve(id: $id) { status } }', { id })).toEqual({
    status: 'DONE',
  });
});
