// Databases as a hospital's database team hands them over.
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { installation, QUICK, setUp, watchSolve } from '../support/installation.ts';
import { createDatabase, sql } from '../support/postgres.ts';
import { serving } from '../support/processes.ts';
import { startPooler } from './pooler.ts';

/** An empty database, and the address with which a new role that is no superuser reaches it. */
async function databaseWithRole() {
  const { url: adminUrl } = await createDatabase({ empty: true });
  const role = `role_${randomUUID().slice(0, 8)}`;
  await sql(adminUrl, `CREATE ROLE ${role} LOGIN PASSWORD 'secret'`);
  const url = Object.assign(new URL(adminUrl), { username: role, password: 'secret' });
  return { adminUrl, url: url.href, role, name: url.pathname.slice(1) };
}

test.for<[string, (url: string) => string | Promise<string>]>([
  ['with ?options= in its address', (url) => `${url}?options=-c%20timezone%3DAsia/Tokyo`],
  ['behind a pooler that refuses startup options', (url) => startPooler(url)],
])("a database with its own time zone, date style and user's schema works %s", async ([, reach]) => {
  const { adminUrl, url, role, name } = await databaseWithRole();
  await sql(
    adminUrl,
    `ALTER DATABASE ${name} OWNER TO ${role}; CREATE SCHEMA AUTHORIZATION ${role};
     ALTER DATABASE ${name} SET timezone = 'Europe/Amsterdam'; ALTER ROLE ${role} SET datestyle = 'German, DMY'`,
  );
  const started = Date.now();
  const server = await serving(installation(await reach(url)).start(['serve', '--port=0']));
  const { planner, clinic, startSolve } = await setUp(server);
  expect(await watchSolve(planner, await startSolve(QUICK)).end()).toMatchObject({ status: 'DONE' });

  const { auditTrail } = await planner.run(
    'query ($id: ID!) { clinic(id: $id) { auditTrail { edges { node { createdAt } } } } }',
    { id: clinic.id },
  );
  const [{ stored }] = await sql(adminUrl, 'SELECT max("createdAt") AS stored FROM public."AuditEvent"');
  for (const time of [stored.getTime(), Date.parse(auditTrail.edges[0].node.createdAt)]) {
    expect(time).toBeGreaterThanOrEqual(started);
    expect(time).toBeLessThanOrEqual(Date.now());
  }
  expect(server.output()).not.toMatch(/"level":"(warn|error)"/);
});

async function expectRefusal(url: string, advice: string) {
  const ended = await installation(url).start(['serve', '--port=0']).ended;
  expect(ended).toMatchObject({ status: 1, output: expect.stringContaining(advice) });
}

test('a pooler that loses notifications is refused at start', async () => {
  const { url } = await createDatabase();
  await expectRefusal(await startPooler(url, { deaf: true }), 'a pooler in session mode');
});

test('a role that may not create tables is told what to ask for', async () => {
  const { url, role } = await databaseWithRole();
  await expectRefusal(url, `GRANT USAGE, CREATE ON SCHEMA public TO ${role}`);
});

test('a database that cannot hold every name is refused at start', async () => {
  const { adminUrl, name } = await databaseWithRole();
  await sql(
    adminUrl,
    `CREATE DATABASE ${name}_1 TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'`,
  );
  await expectRefusal(`${adminUrl}_1`, "The database's encoding is LATIN1");
});
