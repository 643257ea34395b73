import { isDiskFull } from '@clinic-blueprint/db';
import type { Services } from './services.ts';

export type Readiness = 'ok' | 'no database' | 'disk full' | 'read-only database';

const STILL_READY_MS = 2000;

/**
 * Asks Postgres to write a small temporary file. Changing a row would prove nothing: that succeeds on a
 * full disk for as long as the row's page has room.
 */
async function probe({ db }: Services): Promise<Readiness> {
  const [, [{ readOnly }]] = await db.$transaction([
    db.$executeRaw`SELECT set_config('work_mem', '64kB', true), set_config('temp_tablespaces', '', true)`,
    db.$queryRaw<[{ readOnly: boolean }]>`
      SELECT count(*)::int, current_setting('transaction_read_only')::boolean AS "readOnly"
      FROM generate_series(1, CASE current_setting('temp_file_limit') WHEN '0' THEN 0 ELSE 5000 END)`,
  ]);
  return readOnly ? 'read-only database' : 'ok';
}

/** Tells whether this process can do its work, and logs each change of the answer, with the cause. */
export function watchReadiness(services: Services): () => Promise<Readiness> {
  const { events, log } = services;
  let last: Readiness = 'ok';
  let askedAt = 0;
  let asking: Promise<Readiness> | undefined;

  async function ask(): Promise<Readiness> {
    let err: unknown;
    const now = await probe(services).then(
      (found) => (events.connected ? found : 'no database'),
      (error: unknown) => {
        err = error;
        return isDiskFull(error) ? 'disk full' : 'no database';
      },
    );
    if (now !== last && now === 'ok') log.info('ready again');
    else if (now !== last) log.error({ err }, `not ready: ${now}`);
    last = now;
    askedAt = Date.now();
    asking = undefined;
    return now;
  }

  // Every open page asks, so they share one probe.
  return async () => {
    if (last === 'ok' && events.connected && Date.now() - askedAt < STILL_READY_MS) return last;
    asking ??= ask();
    return asking;
  };
}
