import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@clinic-blueprint/db';
import { expect, onTestFinished, test } from 'vitest';
import { apiClient } from '../support/api-client.ts';
import { demoClient } from '../support/demo-client.ts';
import { forThisTest, watchSolve } from '../support/installation.ts';
import { sql } from '../support/postgres.ts';
import { postJson, serving, startCommand, temporaryFolder } from '../support/processes.ts';
import { populate } from './populate.ts';
import { releases } from './releases.ts';

const SHORT_LIVED = ['OutgoingMail', 'SignInCounter', 'Verification'];

async function scratch() {
  const { path, remove } = await temporaryFolder();
  onTestFinished(remove);
  return path;
}

async function succeed(...args: string[]) {
  const { status, output } = await startCommand(args).ended;
  expect(status, output).toBe(0);
}

const serve = (dataDir: string) =>
  serving(forThisTest(startCommand(['serve', '--demo', '--port=0', '--data-dir', dataDir])));

/** Every row of every table, and every constraint and trigger, as Postgres writes them. */
async function contentsOf(dataDir: string) {
  const { url, stop } = await startEmbeddedPostgres({ dataDir });
  try {
    const tables = await sql(
      url,
      "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^_'",
    );
    const rows = {};
    for (const { tablename } of tables)
      rows[tablename] = await sql(url, `SELECT t::text FROM "${tablename}" t ORDER BY 1`);
    const rules = await sql(
      url,
      `SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
       UNION SELECT tgname || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1`,
    );
    return { rows, rules };
  } finally {
    await stop();
  }
}

test.for(releases)(
  'a database of release $version opens, answers as it did, and takes new work',
  async ({ folder }) => {
    const { credentials, variables, answers } = JSON.parse(
      readFileSync(join(folder, 'answers.json'), 'utf8'),
    );
    const dataDir = await scratch();
    await succeed('restore', join(folder, 'database.backup'), '--data-dir', dataDir);
    const { url } = await serve(dataDir);

    const manager = await demoClient(url, 'manager');
    expect(answers).not.toHaveLength(0);
    // Stored JSON may gain keys. It may not lose or change any.
    for (const { query, answer } of answers)
      expect({ answer: await manager.run(query, variables) }).toMatchObject({ answer });
    const { blueprints } = await manager.run(
      'query ($clinicId: ID!) { clinic(id: $clinicId) { blueprints { edges { node { evaluation { walkInWait { p90 } } } } } } }',
      variables,
    );
    expect(Math.max(...blueprints.edges.map(({ node }) => node.evaluation.walkInWait.p90))).toBeGreaterThan(
      0,
    );
    expect((await postJson(`${url}/api/auth/sign-in/email`, credentials.person)).status).toBe(200);
    const program = apiClient(url, { authorization: `Bearer ${credentials.apiKey}` });
    expect(await program.run('query ($clinicId: ID!) { clinic(id: $clinicId) { id } }', variables)).toEqual({
      id: variables.clinicId,
    });

    const planner = await demoClient(url, 'planner');
    const { id } = await planner.mutate('startSolve', { clinicId: variables.clinicId });
    expect(await watchSolve(planner, id).end()).toMatchObject({ status: 'DONE' });
  },
);

test('a backup made while serving restores to the same rows, constraints and triggers', async () => {
  const folder = await scratch();
  const [original, copy, file] = ['original', 'copy', 'monday.backup'].map((name) => join(folder, name));
  const server = await serve(original);
  await populate(server.url);
  await succeed('backup', file, '--data-dir', original);
  await server.stop();
  await succeed('restore', file, '--data-dir', copy);

  const before = await contentsOf(original);
  const emptyTables = Object.keys(before.rows).filter((table) => before.rows[table].length === 0);
  expect(SHORT_LIVED, 'populate.ts must fill every other table').toEqual(expect.arrayContaining(emptyTables));
  expect(await contentsOf(copy)).toEqual(before);
});
