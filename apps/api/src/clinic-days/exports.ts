import type { DayEdition } from '@clinic-blueprint/db';
import { recordDayAccess } from '../audit/access-log.ts';
import type { Caller } from '../caller/caller.ts';
import { NotFoundError } from '../errors/errors.ts';
import { openDay } from './days.ts';
import { labelOf, withReferences } from './references.ts';
import { pathwayName } from './referrals.ts';
import type { DayState, Edition } from './state.ts';
import { storedPlan } from './stored-plan.ts';

const withPlan = (day: DayState, row: DayEdition): Edition => ({
  ...row,
  plan: storedPlan(day).read(row.plan),
});

/** Newest first; with a number, only that one. */
export async function editionsOf({ db }: Caller, day: DayState, number?: number): Promise<Edition[]> {
  const { latest } = day;
  if (!latest) return [];
  if (number === latest.number) return [latest];
  const rows = await db.dayEdition.findMany({
    where: { dayId: latest.dayId, number },
    orderBy: { number: 'desc' },
  });
  return rows.map((row) => withPlan(day, row));
}

/**
 * A day's plan with its references, for a caller who may read it: the given edition, or else the latest.
 * Before the first is published it is the plan so far, and `edition` is null.
 */
export async function dayPlanForExport(caller: Caller, clinicId: string, date: string, number?: number) {
  const { language } = caller;
  const day = await openDay(caller, clinicId, date);
  const [edition] = number === undefined ? [day.latest] : await editionsOf(caller, day, number);
  const stored = edition ? edition.plan : number === undefined && day.row && day.plan;
  if (!stored) throw new NotFoundError('dayPlan');
  await recordDayAccess(caller, 'download', day.clinic, date);
  const plan = withReferences(day, stored, language);
  const visits = plan.visits.map((visit) => ({
    ...visit,
    discipline: pathwayName(day.model, visit.discipline, language),
  }));
  const gone = day.patients.filter(({ status, removed }) => removed || status === 'ABSENT');
  return {
    clinic: day.definition,
    date,
    edition: edition?.number ?? null,
    plan: { ...plan, visits },
    absent: gone.filter(({ removed }) => !removed).map((patient) => labelOf(patient, language)),
    removed: gone
      .filter(({ removed, id }) => removed && stored.visits.some(({ reference }) => reference === id))
      .map((patient) => labelOf(patient, language)),
  };
}
