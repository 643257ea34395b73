import { fromDateColumn, toDateColumn } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { storeDay } from './days.ts';
import { sequenceOf } from './differences.ts';
import { underEachLock } from './each-clinic.ts';
import { withPlan } from './planning.ts';
import { readDay } from './reading.ts';

/** Stores the outcome of each day that is over. That changes no answer, and saves planning the day again. */
export async function settleDays({ db, clock, threads }: Services): Promise<void> {
  const due = await db.clinicDay.findMany({
    where: {
      settled: false,
      date: { lt: toDateColumn(fromDateColumn(clock.now())) },
      patients: { some: {} },
    },
    select: { clinicId: true, date: true },
  });
  await underEachLock({ db }, due, async (tx, clinic, { date }) => {
    const found = await readDay(tx, clinic, fromDateColumn(date), clock.now());
    if (found.clock.phase !== 'over') return;
    const day = await withPlan(threads.dayPlanner, found);
    const { row, blueprint, plan } = day;
    if (!row || !blueprint || !plan) return;
    await storeDay(tx, { ...day, row, blueprint, plan }, { sequence: sequenceOf(day), settled: true });
  });
}
