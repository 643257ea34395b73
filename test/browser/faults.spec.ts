import { connect, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { expect, graphql, test } from '../support/browser.ts';
import { HPB, openClinic, startLongSolve } from '../support/dashboard.ts';
import { signalPostgres } from '../support/processes.ts';

test.use({ serveOptions: { ownProcess: true } });

/** Opens the page of a solve that runs for minutes. */
async function openLongSolve(page) {
  const id = await startLongSolve(page, await openClinic(page, HPB));
  await page.goto(`/solve?id=${id}`);
  await expect(page.getByText('Best so far').first()).toBeVisible();
  return id;
}

/** Stops the solve from outside the page, which must learn of the result by itself. */
async function expectToCatchUp(page, id) {
  await expect(page.getByText('Reconnecting…')).toBeHidden({ timeout: 60_000 });
  await graphql(page, 'mutation ($id: ID!) { stopSolve(id: $id) { __typename } }', { id });
  await expect(page.getByRole('heading', { name: 'Minutes per clinic day' })).toBeVisible({
    timeout: 90_000,
  });
}

test('when the server is killed, an open page says that it is reconnecting, then catches up', async ({
  signIn,
  server,
}) => {
  const page = await signIn('planner');
  const id = await openLongSolve(page);

  await server.stop('SIGKILL');
  await expect(page.getByText('Reconnecting…')).toBeVisible();
  await server.start();
  await expectToCatchUp(page, id);
});

test('so it does when Postgres restarts under a running server', async ({ signIn, server }) => {
  const page = await signIn('planner');
  const id = await openLongSolve(page);

  // On SIGTERM Postgres refuses new connections and waits for the open ones, so the last one holds the
  // outage until the page has noticed it. Then Postgres ends, and the server starts it again.
  const { url } = await startEmbeddedPostgres({ dataDir: server.dataDir, join: true });
  const last = await connect(url);
  await signalPostgres(server.dataDir, 'SIGTERM');
  await expect(() => expect(connect(url).then((client) => client.end())).rejects.toThrow()).toPass();
  await last.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`);
  await expect(page.getByText('Reconnecting…')).toBeVisible();
  await last.end();
  await expectToCatchUp(page, id);
});
