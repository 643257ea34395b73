import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, findBreakingChanges } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { root, temporaryFolder } from '../support/processes.ts';
import { releases } from './releases.ts';

const committed = readFileSync(join(root, 'apps/api/schema.graphql'), 'utf8');

const breakages = (before: string, after: string) =>
  findBreakingChanges(buildSchema(before), buildSchema(after)).map(({ description }) => description);

test('the committed GraphQL schema is the one that the code serves', async () => {
  const folder = await temporaryFolder();
  onTestFinished(folder.remove);
  const printed = join(folder.path, 'schema.graphql');
  execFileSync(process.execPath, [join(root, 'apps/api/dist/schema/print-schema.js'), printed]);
  expect(committed, 'run: npm run schema').toBe(readFileSync(printed, 'utf8'));
});

test.for(releases)('the GraphQL schema breaks nothing of release $version', ({ folder }) => {
  const released = readFileSync(join(folder, 'schema.graphql'), 'utf8');
  expect(breakages(released, committed)).toEqual([]);
  expect(breakages(released, committed.replace('stopSolve(', 'haltSolve(')).join()).toContain('stopSolve');
});
