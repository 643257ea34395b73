// What each connection sets for itself. These are statements, not startup options: `?options=` in the
// address would replace those, and poolers drop or refuse them.

/** Overrides whatever the server, the database, the role or the address has chosen. */
export const SESSION_SETTINGS = [
  // Prisma writes instants without an offset, and the driver reads ISO dates only.
  "SET timezone = 'UTC'",
  "SET datestyle = 'ISO, MDY'",
  "SET intervalstyle = 'postgres'",
  "SET client_encoding = 'UTF8'",
  'SET standard_conforming_strings = on',
  'SET extra_float_digits = 1',
  // Prisma names `public` in its statements. Ours must not find a schema named after the user first.
  'SET search_path = public',
  // After waiting for a row lock, a transaction must see what the holder wrote.
  "SET default_transaction_isolation = 'read committed'",
].join(';');

const LOCK_TIMEOUT_SECONDS = 5;
export const TRANSACTION_TIMEOUT_SECONDS = 30;

/** For the connections that serve requests. Only Postgres can free one that is blocked or abandoned. */
export const REQUEST_TIMEOUTS = [
  `SET lock_timeout = '${LOCK_TIMEOUT_SECONDS}s'`,
  `SET statement_timeout = '${TRANSACTION_TIMEOUT_SECONDS}s'`,
  `SET idle_in_transaction_session_timeout = '${TRANSACTION_TIMEOUT_SECONDS}s'`,
].join(';');

/** For a transaction that takes as long as it needs, such as a migration or a backup. */
export const NO_TIMEOUTS = `SELECT set_config(name, '0', true)
  FROM unnest(ARRAY['lock_timeout', 'statement_timeout', 'idle_in_transaction_session_timeout']) AS name`;
