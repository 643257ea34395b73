import { setTimeout as sleep } from 'node:timers/promises';
import { backUpIfDue } from '@clinic-blueprint/db';
import type { Services } from './services.ts';

const LOOK_EVERY_MS = 5 * 60_000;

/** Makes the scheduled backups, if any. The function that it returns stops, after the backup in hand. */
export function keepBackups({ settings: { databaseUrl, backups }, log }: Services): () => Promise<void> {
  const stopped = new AbortController();
  const running = (async () => {
    while (backups && !stopped.signal.aborted) {
      try {
        const file = await backUpIfDue(databaseUrl, backups);
        if (file) log.info({ file }, 'backup written');
      } catch (err) {
        log.error({ err }, 'backup failed');
      }
      await sleep(LOOK_EVERY_MS, undefined, { signal: stopped.signal }).catch(() => {});
    }
  })();
  return () => {
    stopped.abort();
    return running;
  };
}
