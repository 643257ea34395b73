import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type pg from 'pg';
import { connect, SetupError } from './connect.ts';

const NOTIFICATION_TIMEOUT_MS = 5000;

/** Throws a `SetupError` unless the database, and any pooler before it, can serve the product. */
export async function checkDatabase(url: string): Promise<void> {
  const client = await connect(url);
  try {
    await checkSettings(client);
    await checkNotifications(client, url);
  } finally {
    await client.end();
  }
}

const sessionNotKept = (symptom: string) =>
  new SetupError(
    `The connection to Postgres ${symptom}. Connect directly, or through a pooler in session mode: ` +
      'one in transaction or statement mode does not work.',
  );

async function checkSettings(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ encoding: string; kept: boolean; usable: boolean; role: string }>(`
    SELECT current_setting('server_encoding') AS encoding,
      current_setting('timezone') = 'UTC' AND current_setting('search_path') = 'public' AS kept,
      EXISTS (SELECT FROM pg_namespace WHERE nspname = 'public'
        AND has_schema_privilege(oid, 'USAGE') AND has_schema_privilege(oid, 'CREATE')) AS usable,
      quote_ident(current_user) AS role`);
  for (const { encoding, kept, usable, role } of rows) {
    if (!kept) throw sessionNotKept('forgets its settings');
    // SQL_ASCII stores bytes as they come, so UTF-8 passes through it unharmed.
    if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
      throw new SetupError(
        `The database's encoding is ${encoding}, which cannot hold every name. Create one with ENCODING 'UTF8'. ` +
          'The commands "backup" and "restore" move existing data to it.',
      );
    }
    if (!usable) {
      throw new SetupError(
        `Cannot create tables in the database: they go in the schema "public", which ${role} may not use. ` +
          `As the database's owner, run: CREATE SCHEMA IF NOT EXISTS public; GRANT USAGE, CREATE ON SCHEMA public TO ${role}`,
      );
    }
  }
}

/** Live pages, and stopping a solve, depend on one connection hearing another. */
async function checkNotifications(listener: pg.Client, url: string): Promise<void> {
  const channel = `check_${randomBytes(8).toString('hex')}`;
  await listener.query(`LISTEN ${channel}`);
  const patience = new AbortController();
  const heard = once(listener, 'notification', { signal: patience.signal }).then(
    () => true,
    () => false,
  );
  const sender = await connect(url);
  await sender.query(`NOTIFY ${channel}`).finally(() => sender.end());
  const timer = setTimeout(() => patience.abort(), NOTIFICATION_TIMEOUT_MS);
  if (!(await heard.finally(() => clearTimeout(timer)))) throw sessionNotKept('passes on no notifications');
}
