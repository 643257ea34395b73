import type { DayCounts } from '@clinic-blueprint/solver';
import { addDays, type Clinic, expandClinic, todayAt } from '@clinic-blueprint/solver/clinic';
import type { DriftCheckInput } from '../analyses/stored.ts';
import { type BlueprintRow, blueprintOf } from '../blueprints/blueprints.ts';
import { blueprintFor } from '../blueprints/fit.ts';
import { readBlueprintInForce } from '../blueprints/in-force.ts';
import { countsOf } from '../clinic-days/formats.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { toDateColumn } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { withRecordedPathways } from './recorded-pathways.ts';

export const YEAR_DAYS = 365;

/** A clinic's past days on which patients were listed, under whichever version, up to a year back, in date order. */
export interface History {
  clinic: ClinicRow;
  /** The version in force. */
  blueprint: BlueprintRow;
  /** Patients by the id of their pathway, which outlasts a rename. */
  days: DayCounts[];
}

/** Null while no version is in force. Today's list may be unfinished, so it counts from tomorrow. */
export async function readHistory(
  { db, clock }: Pick<Services, 'db' | 'clock'>,
  clinic: ClinicRow,
): Promise<History | null> {
  const today = todayAt(definitionOf(clinic), clock.now());
  const blueprint = await readBlueprintInForce(db, clinic.id, today);
  if (!blueprint) return null;
  const days = await db.clinicDay.findMany({
    where: {
      clinicId: clinic.id,
      counts: { not: {} },
      date: { gte: toDateColumn(addDays(today, -YEAR_DAYS)), lt: toDateColumn(today) },
    },
    select: { counts: true },
    orderBy: { date: 'asc' },
  });
  return { clinic, blueprint, days: days.map((day) => Object.fromEntries(countsOf(day))) };
}

/** The days by the names of one state of the clinic. Patients of a pathway that it lacks are left out. */
export function daysFor(clinic: Clinic, { days }: History): DayCounts[] {
  const { pathways } = expandClinic(clinic);
  return days.map((day) =>
    Object.fromEntries(
      pathways.filter(({ id }) => Object.hasOwn(day, id)).map(({ id, name }) => [name, day[id] ?? 0]),
    ),
  );
}

/** A redesign is for today's staff and rules, unless the version no longer fits those. It keeps its weights. */
export function checkInput(history: History): DriftCheckInput {
  const [today, then] = [definitionOf(history.clinic), definitionOf(history.blueprint)];
  const fitted = blueprintFor(history.blueprint, today);
  const clinic = withRecordedPathways(fitted ? { ...today, weights: then.weights } : then, history.days);
  return {
    kind: 'DRIFT_CHECK',
    clinic,
    blueprint: fitted ?? blueprintOf(history.blueprint),
    days: daysFor(clinic, history),
  };
}
