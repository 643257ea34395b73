import { mkdir, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@clinic-blueprint/db';
import { expect, onTestFinished, test } from 'vitest';
import { ADMINISTRATOR, installation, setUp } from '../support/installation.ts';
import { sql } from '../support/postgres.ts';
import { postJson, temporaryFolder } from '../support/processes.ts';

const NO_SPACE = 'No space left on device';

test('a full disk fails /readyz, is named in the log and to the user, and loses no entry of the access log', async () => {
  const folder = await temporaryFolder();
  onTestFinished(folder.remove);
  const postgres = await startEmbeddedPostgres({ dataDir: folder.path });
  onTestFinished(() => postgres.stop());
  const server = await installation(postgres.url).startServer();
  const { planner } = await setUp(server);
  const readiness = async () => (await (await fetch(`${server.url}/readyz`)).json()).status;
  expect(await readiness()).toBe('ok');

  // Making a small disk takes root. So the next files of each connection lead to /dev/full, which is always full.
  const temporary = join(folder.path, 'postgres/base/pgsql_tmp');
  async function readinessWhenFull() {
    await mkdir(temporary, { recursive: true });
    for (const { pid } of await sql(postgres.url, 'SELECT pid FROM pg_stat_activity')) {
      for (let n = 0; n < 10; n++)
        await symlink('/dev/full', join(temporary, `pgsql_tmp${pid}.${n}`)).catch(() => {});
    }
    return readiness();
  }
  await expect.poll(readinessWhenFull, { timeout: 30_000, interval: 500 }).toBe('disk full');
  await server.printed(new RegExp(`${NO_SPACE}.*not ready: disk full`));
  await rm(temporary, { recursive: true });
  expect(await readiness()).toBe('ok');

  await sql(
    postgres.url,
    `CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS
       $$ BEGIN RAISE disk_full USING MESSAGE = 'could not extend file: ${NO_SPACE}'; END $$;
     CREATE TRIGGER no_space BEFORE INSERT ON "Department" EXECUTE FUNCTION no_space();
     CREATE TRIGGER no_space BEFORE INSERT ON "AccessEvent" EXECUTE FUNCTION no_space()`,
  );
  await expect(planner.mutate('createDepartment', { name: 'Lung' })).rejects.toThrow(
    "The database's disk is full",
  );
  await server.printed(/could not extend file: No space.*createDepartment/);
  expect((await postJson(`${server.url}/api/auth/sign-in/email`, ADMINISTRATOR)).status).toBe(200);
  await server.printed(/"kind":"SIGN_IN".*admin@hospital\.example.*access log entry not stored/);
});
