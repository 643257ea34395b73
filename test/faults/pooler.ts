import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

const NOTIFICATION = 'A'.charCodeAt(0);

/**
 * Stands before Postgres, and does what poolers do to us. Like PgBouncer, it refuses startup `options`.
 * With `deaf` it loses notifications, as a pooler in transaction mode does. Gives the address to use.
 */
export async function startPooler(databaseUrl: string, { deaf = false } = {}) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const pooler = createServer({ noDelay: true }, (client) => {
    const postgres = connect({ ...target, noDelay: true });
    for (const socket of [client, postgres]) {
      socket.on('error', () => {}).on('close', () => [client, postgres].map((each) => each.end()));
    }
    client.once('data', (startup) => {
      if (startup.includes('\0options\0')) return client.destroy();
      postgres.write(startup);
      client.pipe(postgres);
    });
    let pending = Buffer.alloc(0);
    postgres.on('data', (bytes) => {
      pending = Buffer.concat([pending, bytes]);
      while (pending.length >= 5 && pending.length > pending.readInt32BE(1)) {
        const message = pending.subarray(0, 1 + pending.readInt32BE(1));
        if (!deaf || message[0] !== NOTIFICATION) client.write(message);
        pending = pending.subarray(message.length);
      }
    });
  }).listen(0, '127.0.0.1');
  await once(pooler, 'listening');
  onTestFinished(() => void pooler.close());
  url.port = String(pooler.address().port);
  return url.href;
}
