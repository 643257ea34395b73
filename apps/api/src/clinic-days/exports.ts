import type { DayRevision } from '@clinic-blueprint/db';
import type { Caller } from '../caller/caller.ts';
import { NotFoundError } from '../errors/errors.ts';
import { openDay } from './days.ts';
import { withReferences } from './references.ts';
import { type DayState, definitionOn, planOf } from './state.ts';

export async function findRevision(
  { db }: Caller,
  { row }: DayState,
  number: number,
): Promise<DayRevision | null> {
  return row && db.dayRevision.findUnique({ where: { dayId_number: { dayId: row.id, number } } });
}

/**
 * A day's plan with its references, for a caller who may read it: the given revision, or else the latest.
 * Before the first is published it is the plan so far, and `revision` is null.
 */
export async function dayPlanForExport(caller: Caller, clinicId: string, date: string, number?: number) {
  const day = await openDay(caller, clinicId, date);
  const revision = number === undefined ? day.latest : await findRevision(caller, day, number);
  const plan = revision ? planOf(revision) : number === undefined && day.row && day.plan;
  if (!plan) throw new NotFoundError('dayPlan');
  return {
    clinic: definitionOn(day),
    date,
    revision: revision?.number ?? null,
    plan: withReferences(day, plan),
  };
}
