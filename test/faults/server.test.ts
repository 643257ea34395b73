import { connect, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { expect, onTestFinished, test } from 'vitest';
import {
  forThisTest,
  installation,
  lasting,
  QUICK,
  setUp,
  UNTIL_STOPPED,
  watchSolve,
} from '../support/installation.ts';
import { createDatabase, sql } from '../support/postgres.ts';
import { serving, signalPostgres, startCommand, temporaryFolder } from '../support/processes.ts';

const statusOf = async (url: string) => (await fetch(url)).status;

test('a killed server loses nothing that it acknowledged, and starts again on its data folder', async () => {
  const folder = await temporaryFolder();
  onTestFinished(folder.remove);
  const serve = (port: string) =>
    serving(forThisTest(startCommand(['serve', '--data-dir', folder.path, '--port', port])));
  const first = await serve('0');
  const { planner, startSolve } = await setUp(first);
  const id = await startSolve(lasting(2));
  await first.stop('SIGKILL');

  const second = await serve(first.port);
  expect(await watchSolve(planner, id).end()).toMatchObject({ status: 'DONE', blueprint: { version: 1 } });
  expect(await second.stop()).toMatchObject({ status: 0 });
});

test('when Postgres crashes, server and worker wait for it, and an open stream gets the result', async () => {
  const folder = await temporaryFolder();
  onTestFinished(folder.remove);
  let postgres = await startEmbeddedPostgres({ dataDir: folder.path });
  onTestFinished(() => postgres.stop());
  const { startServer, startWorker, solves } = installation(postgres.url);
  const [server] = await Promise.all([startServer(), startWorker()]);
  const { planner, startSolve } = await setUp(server);
  const id = await startSolve(UNTIL_STOPPED);
  const watcher = watchSolve(planner, id);
  await watcher.progress();

  // SIGQUIT ends Postgres without a checkpoint, as a power cut would.
  await signalPostgres(folder.path, 'SIGQUIT');
  await postgres.stop();
  expect([await statusOf(`${server.url}/healthz`), await statusOf(`${server.url}/readyz`)]).toEqual([
    200, 503,
  ]);

  postgres = await startEmbeddedPostgres({ dataDir: folder.path, port: Number(new URL(postgres.url).port) });
  await expect.poll(() => statusOf(`${server.url}/readyz`), { timeout: 30_000 }).toBe(200);
  await planner.mutate('stopSolve', { id });
  expect(await watcher.end()).toMatchObject({ status: 'DONE' });
  await watchSolve(planner, await startSolve(QUICK)).end();
  expect(await solves()).toMatchObject(Array(2).fill({ status: 'DONE', blueprints: 1 }));
});

test('on SIGTERM a server takes no new request, answers the one in hand, and cuts its streams', async () => {
  const { url } = await createDatabase();
  const server = await installation(url).startServer();
  const { planner, clinic, startSolve } = await setUp(server);
  const watcher = watchSolve(planner, await startSolve(QUICK));
  await watcher.until(({ status }) => status === 'QUEUED');
  const cut = expect(watcher.end()).rejects.toBeDefined();

  const blocker = await connect(url);
  await blocker.query('BEGIN; SELECT FROM "Clinic" FOR UPDATE');
  const definition = { ...clinic.definition, name: 'Saved while draining' };
  const saving = planner.mutate('saveClinic', { id: clinic.id, revision: clinic.revision, definition });
  await expect
    .poll(
      () =>
        sql(url, 'SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = $1', [
          'transactionid',
        ]),
      { timeout: 30_000 },
    )
    .toHaveLength(1);

  const stopped = server.stop();
  await expect.poll(() => statusOf(`${server.url}/readyz`).catch(() => 503), { timeout: 30_000 }).toBe(503);
  await blocker.end();
  expect(await saving).toMatchObject({ __typename: 'Clinic' });
  expect(await stopped).toMatchObject({ status: 0 });
  await cut;
  expect(await sql(url, 'SELECT name FROM "Clinic"')).toEqual([{ name: 'Saved while draining' }]);
});
