import type { DayCounts } from '@clinic-blueprint/solver';
import { addDays, misfits, todayAt } from '@clinic-blueprint/solver/clinic';
import type { DriftCheckInput } from '../analyses/analyses.ts';
import { type BlueprintRow, gridOf, snapshotOf } from '../blueprints/blueprints.ts';
import { readBlueprintInForce } from '../blueprints/in-force.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { fromJson, type Transaction, toDateColumn } from '../runtime/database.ts';

export const YEAR_DAYS = 365;

/** The past clinic days of the version in force on which patients were listed, up to a year back, in date order. */
export interface History {
  clinic: ClinicRow;
  blueprint: BlueprintRow;
  days: DayCounts[];
}

/** Null while no version is in force. Today's list may be unfinished, so it counts from tomorrow. */
export async function readHistory(db: Transaction, clinic: ClinicRow): Promise<History | null> {
  const today = todayAt(definitionOf(clinic));
  const blueprint = await readBlueprintInForce(db, clinic.id, today);
  if (!blueprint) return null;
  const days = await db.clinicDay.findMany({
    where: {
      clinicId: clinic.id,
      blueprintId: blueprint.id,
      counts: { not: {} },
      date: { gte: toDateColumn(addDays(today, -YEAR_DAYS)), lt: toDateColumn(today) },
    },
    select: { counts: true },
    orderBy: { date: 'asc' },
  });
  return { clinic, blueprint, days: days.map(({ counts }) => fromJson<DayCounts>(counts)) };
}

/** A redesign is for today's staff and rules, unless the version no longer fits those. It keeps its weights. */
export function checkInput({ clinic, blueprint: version, days }: History): DriftCheckInput {
  const [today, then, blueprint] = [definitionOf(clinic), snapshotOf(version), gridOf(version)];
  const basis = misfits(today, blueprint).length === 0 ? { ...today, weights: then.weights } : then;
  return { kind: 'DRIFT_CHECK', clinic: basis, blueprint, days };
}
