import { createPrisma, type PrismaClient } from '@clinic-blueprint/db';
import { CLOCK_TOPIC, Clock } from './clock.ts';
import { Threads } from './compute.ts';
import { Events } from './events.ts';
import { type Job, Jobs } from './jobs.ts';
import { createLogger, type Logger } from './log.ts';
import type { Settings } from './settings.ts';

/** What one process shares between all its requests and jobs. */
export interface Services {
  readonly settings: Settings & { databaseUrl: string; publicUrl: string };
  readonly log: Logger;
  readonly clock: Clock;
  readonly db: PrismaClient;
  readonly events: Events;
  readonly jobs: Jobs;
  readonly threads: Threads;
}

export async function openServices(settings: Services['settings'], jobs: readonly Job[]): Promise<Services> {
  const log = createLogger(settings.logLevel);
  const events = new Events(settings.databaseUrl, log);
  const services = {
    settings,
    log,
    clock: new Clock(() => events.wake(CLOCK_TOPIC)),
    db: createPrisma(settings.databaseUrl),
    events,
    jobs: new Jobs(settings.databaseUrl, log),
    threads: new Threads(log),
  };
  try {
    await services.events.connect();
    await services.jobs.start(jobs);
  } catch (error) {
    await closeServices(services);
    throw error;
  }
  return services;
}

export async function closeServices({ clock, jobs, events, threads, db }: Services): Promise<void> {
  clock.close();
  await jobs.stop();
  await Promise.all([events.close(), threads.close(), db.$disconnect()]);
}
