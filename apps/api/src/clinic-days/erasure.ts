import { recordAudit } from '../audit/record.ts';
import { clinicTopic, inClinic } from '../clinics/clinics.ts';
import { fromDateColumn, toDateColumn } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import type { Job } from '../runtime/jobs.ts';
import type { Services } from '../runtime/services.ts';
import { retentionStart } from './calendar.ts';
import { underEachLock } from './each-clinic.ts';
import { say } from './messages.ts';
import { settleDays } from './settling.ts';

const SYSTEM = { userId: 'system', name: 'Clinic Blueprint' };

/**
 * Erases the references and tumour types of days past the retention period. Plans and editions name
 * patients by id alone, so this reaches them too.
 */
export async function eraseReferences({ db, settings, clock }: Services): Promise<void> {
  const due = {
    date: { lt: toDateColumn(retentionStart(settings.referenceRetentionDays, clock.now())) },
    erasedAt: null,
    patients: { some: {} },
  };
  const clinics = await db.clinicDay.groupBy({ by: 'clinicId', where: due });
  await underEachLock({ db }, clinics, async (tx, clinic, { clinicId }) => {
    const days = await tx.clinicDay.updateManyAndReturn({
      where: { ...due, clinicId },
      data: { erasedAt: clock.now(), sequence: { increment: 1 } },
      select: { id: true, date: true },
    });
    if (days.length === 0) return;
    await tx.dayPatient.updateMany({
      where: { dayId: { in: days.map(({ id }) => id) } },
      data: { reference: null, tumourType: null },
    });
    await recordAudit(tx, SYSTEM, {
      ...inClinic(clinic),
      action: 'day.erased',
      summary: say('erasedOlder', { days: settings.referenceRetentionDays }),
      details: days
        .map(({ date }) => fromDateColumn(date))
        .sort()
        .map((date) => say('dayOf', { date })),
    });
    await publish(tx, clinicTopic(clinicId));
  });
}

const ERASURE_QUEUE = 'erase-references';

export const jobs: Job[] = [
  { queue: ERASURE_QUEUE, cron: '*/10 * * * *', run: eraseReferences },
  { queue: 'settle-days', cron: '5 * * * *', run: settleDays },
];
