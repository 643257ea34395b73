import { Prisma } from '@clinic-blueprint/db';
import { withoutTimeouts } from '../runtime/database.ts';
import type { Job } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import { hoursFromNow } from '../runtime/tokens.ts';
import { say, sayAccessDetail } from './messages.ts';
import { recordAudit } from './record.ts';

const SYSTEM = { userId: 'system', name: 'Clinic Blueprint' };
const TABLES = { accessLog: Prisma.raw('"AccessEvent"'), auditTrail: Prisma.raw('"AuditEvent"') };

/** Removes the entries that are past their log's retention period, and says so in the audit trail. */
async function expireLogs({ db, settings }: Services): Promise<void> {
  for (const log of ['accessLog', 'auditTrail'] as const) {
    const days = settings.logRetentionDays[log];
    if (days === undefined) continue;
    await db.$transaction(
      async (tx) => {
        await withoutTimeouts(tx);
        // The trigger that keeps the logs append-only looks for this.
        await tx.$executeRaw`SELECT set_config('clinic_blueprint.retention', 'on', true)`;
        const count =
          await tx.$executeRaw`DELETE FROM ${TABLES[log]} WHERE "createdAt" < ${hoursFromNow(-24 * days)}`;
        if (count === 0) return;
        const summary = say('expired', { count, days, log: sayAccessDetail(log) });
        await recordAudit(tx, SYSTEM, { departmentId: null, action: 'log.expired', summary });
      },
      { timeout: 3_600_000 },
    );
  }
}

export const logRetentionJob: Job = { queue: 'expire-logs', cron: '17 2 * * *', run: expireLogs };
