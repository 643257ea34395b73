import { referenceKey } from '@clinic-blueprint/files/references';
import { todayAt } from '@clinic-blueprint/solver/clinic';
import { fromDateColumn, toDateColumn } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import type { DayState, Patient } from './state.ts';

/** Gives, for each patient of a coming day, the other coming days that list the same reference. */
export async function findRepeats(
  { db, clock }: Services,
  day: DayState,
): Promise<(patient: Patient) => string[]> {
  const today = todayAt(day.definition, clock.now());
  if (day.date < today) return () => [];
  const others = await db.dayPatient.findMany({
    where: {
      removed: false,
      dismissed: false,
      carriedTo: null,
      day: { clinicId: day.clinic.id, date: { gte: toDateColumn(today), not: toDateColumn(day.date) } },
    },
    select: { reference: true, day: { select: { date: true } } },
    orderBy: { day: { date: 'asc' } },
  });
  const byReference = Map.groupBy(others, ({ reference }) => referenceKey(reference ?? ''));
  return ({ reference, carriedTo, dismissed }) =>
    (reference && !carriedTo && !dismissed ? (byReference.get(referenceKey(reference)) ?? []) : []).map(
      (other) => fromDateColumn(other.day.date),
    );
}
