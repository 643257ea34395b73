import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { Events } from '../../apps/api/src/runtime/events.ts';
import { createLogger } from '../../apps/api/src/runtime/log.ts';
import { createDatabase, sql } from '../support/postgres.ts';

/** Relays to the test's database. `freeze` makes the connections so far go silent, with their sockets open. */
async function relayTo(databaseUrl) {
  const url = new URL(databaseUrl);
  const [port, host] = [Number(url.port), url.hostname];
  const sockets = [];
  const server = createServer((near) => {
    const far = connect(port, host);
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  url.host = `127.0.0.1:${server.address().port}`;
  return { url: url.href, freeze: () => sockets.map((socket) => socket.unpipe().pause()) };
}

test('a LISTEN connection that goes silent is replaced, and its watchers read again', async () => {
  const database = await createDatabase();
  onTestFinished(() => database.drop());
  const relay = await relayTo(database.url);
  const events = new Events(relay.url, createLogger('silent'), 1000);
  await events.connect();
  const changes = events.watch('topic', new AbortController().signal);
  await changes.next();

  relay.freeze();
  await changes.next();
  expect(events.connected).toBe(true);

  const heard = changes.next();
  await sql(database.url, "SELECT pg_notify('clinic_blueprint', 'topic')");
  expect(await heard).toMatchObject({ done: false });
  await events.close();
});
