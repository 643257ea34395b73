import { expect, test } from 'vitest';
import { installation, lasting, QUICK, setUp, UNTIL_STOPPED, watchSolve } from '../support/installation.ts';
import { createDatabase, sql } from '../support/postgres.ts';

async function serverAndWorkers(workerCount: number) {
  const { url } = await createDatabase();
  const site = installation(url);
  const [server, ...workers] = await Promise.all([
    site.startServer(),
    ...Array.from({ length: workerCount }, site.startWorker),
  ]);
  const busyWorker = () => workers.find((worker) => worker.output().includes('solve started'));
  return { ...site, ...(await setUp(server)), url, busyWorker };
}

test('when a worker is killed mid-solve, another finishes within 30 s and one blueprint results', async () => {
  const { planner, startSolve, busyWorker, solves } = await serverAndWorkers(2);
  const watcher = watchSolve(planner, await startSolve(lasting(5)));
  await watcher.progress();
  await busyWorker().stop('SIGKILL');

  await expect
    .poll(solves, { timeout: 30_000, interval: 250 })
    .toEqual([{ status: 'DONE', attempt: 2, blueprints: 1 }]);
  expect(await watcher.end()).toMatchObject({ status: 'DONE' });
});

test('a worker that froze, and wakes after another took over, adds no second blueprint', async () => {
  const { planner, startSolve, busyWorker, solves } = await serverAndWorkers(2);
  const id = await startSolve(UNTIL_STOPPED);
  const watcher = watchSolve(planner, id);
  await watcher.progress();
  const frozen = busyWorker();
  frozen.child.kill('SIGSTOP');
  await expect.poll(solves, { timeout: 60_000, interval: 250 }).toMatchObject([{ attempt: 2 }]);

  await planner.mutate('stopSolve', { id });
  frozen.child.kill('SIGCONT');
  await watcher.end();
  expect(await frozen.stop()).toMatchObject({ status: 0 });
  expect(await solves()).toEqual([{ status: 'DONE', attempt: 2, blueprints: 1 }]);
});

test('a job that keeps failing ends as failed, with a reason, and the worker goes on', async () => {
  const { planner, startSolve, solves, url } = await serverAndWorkers(1);
  await sql(url, 'ALTER TABLE "Blueprint" ADD CONSTRAINT always_fails CHECK (false)');
  const end = await watchSolve(planner, await startSolve(QUICK)).end();
  expect(end).toMatchObject({
    status: 'FAILED',
    failure: expect.stringContaining('3 times'),
    blueprint: null,
  });

  await sql(url, 'ALTER TABLE "Blueprint" DROP CONSTRAINT always_fails');
  await watchSolve(planner, await startSolve(QUICK)).end();
  expect(await solves()).toEqual([
    { status: 'FAILED', attempt: 3, blueprints: 0 },
    { status: 'DONE', attempt: 1, blueprints: 1 },
  ]);
});

test('on SIGTERM a worker finishes a short solve, and hands a long one to the next worker', async () => {
  const { planner, startSolve, busyWorker, startWorker, solves } = await serverAndWorkers(1);
  await watchSolve(planner, await startSolve(lasting(3))).progress();
  expect(await busyWorker().stop()).toMatchObject({ status: 0 });
  expect(await solves()).toEqual([{ status: 'DONE', attempt: 1, blueprints: 1 }]);

  const second = await startWorker();
  const id = await startSolve(UNTIL_STOPPED);
  const watcher = watchSolve(planner, id);
  await watcher.progress();
  const [drained] = await Promise.all([second.stop(), startWorker()]);
  expect(drained).toMatchObject({ status: 0 });
  await expect.poll(async () => (await solves())[1].attempt, { timeout: 30_000 }).toBe(2);
  await planner.mutate('stopSolve', { id });
  expect(await watcher.end()).toMatchObject({ status: 'DONE', blueprint: { version: 2 } });
});
