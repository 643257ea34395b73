import { randomUUID } from 'node:crypto';
import { connect } from '@clinic-blueprint/db';
import { inject } from 'vitest';

/** Runs one statement on its own connection, and returns the rows. */
export async function sql(url: string, text: string, values: unknown[] = []) {
  const client = await connect(url);
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A fresh database in the shared Postgres: migrated, unless asked for `empty`. */
export async function createDatabase({ empty = false } = {}) {
  const server = inject('postgresUrl');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await sql(server, `CREATE DATABASE ${name} TEMPLATE ${empty ? 'template0' : 'template1'}`);
  return {
    url: new URL(`/${name}`, server).href,
    async drop() {
      await sql(server, `DROP DATABASE ${name} WITH (FORCE)`);
    },
  };
}
