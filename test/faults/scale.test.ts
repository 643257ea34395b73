import { expect, test } from 'vitest';
import { apiClient } from '../support/api-client.ts';
import { installation, QUICK, setUp, UNTIL_STOPPED, watchSolve } from '../support/installation.ts';
import { createDatabase } from '../support/postgres.ts';

test('two servers and two workers that start at once on an empty database act as one', async () => {
  const { startServer, startWorker, solves } = installation((await createDatabase({ empty: true })).url);
  const [first, second, ...workers] = await Promise.all([
    startServer(),
    startServer(),
    startWorker(),
    startWorker(),
  ]);
  const { planner, startSolve } = await setUp(first);
  const onSecond = apiClient(second.url, planner.headers);

  const id = await startSolve(UNTIL_STOPPED);
  const watcher = watchSolve(onSecond, id);
  await watcher.progress();
  await planner.mutate('stopSolve', { id });
  expect(await watcher.end()).toMatchObject({ status: 'DONE', blueprint: { version: 1 } });

  const batch = await Promise.all([1, 2, 3, 4, 5, 6].map((seed) => startSolve({ ...QUICK, seed })));
  const ends = await Promise.all(batch.map((each) => watchSolve(onSecond, each).end()));
  expect(ends.map(({ blueprint }) => blueprint.version).sort()).toEqual([2, 3, 4, 5, 6, 7]);

  expect(await solves()).toEqual(Array(7).fill({ status: 'DONE', attempt: 1, blueprints: 1 }));
  expect(workers.flatMap((worker) => worker.output().match(/solve started/g) ?? [])).toHaveLength(7);
});
