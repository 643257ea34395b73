import { sessionExpiryJob } from './access/sign-in/session-life.ts';
import { analysisJobs } from './analyses/run-analysis.ts';
import { logRetentionJob } from './audit/retention.ts';
import { jobs as clinicDayJobs } from './clinic-days/erasure.ts';
import { driftSweep } from './drift/checks.ts';
import { mailJob } from './mail/send.ts';
import { closeServices, openServices, type Services } from './runtime/services.ts';
import type { Settings } from './runtime/settings.ts';
import { jobs as solveJobs } from './solves/run-solve.ts';

/** Connects a process, server or worker, to a migrated database and its job queues. */
export function connectServices(settings: Settings, ownUrl: string): Promise<Services> {
  const { databaseUrl, publicUrl = ownUrl } = settings;
  if (!databaseUrl) throw new Error('The settings name no database.');
  return openServices({ ...settings, databaseUrl, publicUrl }, [
    ...solveJobs,
    ...clinicDayJobs,
    ...analysisJobs,
    driftSweep,
    logRetentionJob,
    sessionExpiryJob,
    mailJob,
  ]);
}

/** Takes jobs from the database until it is stopped. */
export async function startWorker(settings: Settings): Promise<{ stop(): Promise<void> }> {
  const services = await connectServices(settings, 'http://localhost');
  await services.jobs.work(services);
  return { stop: () => closeServices(services) };
}
