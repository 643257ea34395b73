import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, startEmbeddedPostgres } from '@clinic-blueprint/db';
import { afterAll, expect, test } from 'vitest';

// The folder is private (mode 700), and its name is as awkward as a user's may be.
const parent = await mkdtemp(join(tmpdir(), 'clinic-blueprint-test-'));
const dataDir = join(parent, 'données de test');
let postgres = await startEmbeddedPostgres({ dataDir });

afterAll(async () => {
  await postgres.stop();
  await rm(parent, { recursive: true });
});

async function value(text: string, url = postgres.url) {
  const client = await connect(url);
  try {
    return (await client.query({ text, rowMode: 'array' })).rows[0]?.[0];
  } finally {
    await client.end();
  }
}

test('it listens on loopback, wants its password, and keeps the folders private', async () => {
  expect(await value('SHOW listen_addresses')).toBe('127.0.0.1');
  await expect(connect(postgres.url.replace(/:\w+@/, ':wrong@'))).rejects.toThrow(
    'password authentication failed',
  );
  for (const folder of [parent, dataDir]) expect((await stat(folder)).mode & 0o777).toBe(0o700);
});

test('text is UTF-8 whatever the locale', async () => {
  expect(await value("SELECT upper('é')")).toBe('É');
});

test('a second owner is refused, and a guest leaves it running', async () => {
  await expect(startEmbeddedPostgres({ dataDir })).rejects.toThrow('Another Clinic Blueprint is using');
  const guest = await startEmbeddedPostgres({ dataDir, join: true });
  await guest.stop();
  expect(await value('SELECT 1', guest.url)).toBe(1);
});

test('data outlives a kill of Postgres, which comes back by itself, and a stop', async () => {
  await value('CREATE TABLE kept AS SELECT 42 AS answer');
  const pid = Number.parseInt(await readFile(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10);
  process.kill(pid, 'SIGKILL');
  await expect.poll(() => value('SELECT answer FROM kept'), { timeout: 60_000 }).toBe(42);

  await postgres.stop();
  await expect(connect(postgres.url)).rejects.toThrow('Cannot connect to Postgres at 127.0.0.1');
  postgres = await startEmbeddedPostgres({ dataDir });
  expect(await value('SELECT answer FROM kept')).toBe(42);
});
