import type { Drift } from '@clinic-blueprint/solver';
import { addDays, todayAt } from '@clinic-blueprint/solver/clinic';
import { periodOn, periodsOf } from '../blueprints/in-force.ts';
import type { Caller } from '../caller/caller.ts';
import { ownDepartments } from '../caller/permissions.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { batched } from '../graphql/batch.ts';
import { fromJson } from '../runtime/database.ts';
import { YEAR_DAYS } from './history.ts';

/** Why a clinic is due for a redesign. At least one of the two reasons holds. */
export interface DriftFlag {
  clinic: ClinicRow;
  inForceSince: string;
  yearOld: boolean;
  savingMinutes: number | null;
}

/** The newest finished drift check of each version. */
const latestChecks = batched(
  async (db, blueprintIds) => {
    const newest = await db.analysis.groupBy({
      by: 'blueprintId',
      where: { blueprintId: { in: blueprintIds }, kind: 'DRIFT_CHECK', status: 'DONE' },
      _max: { id: true },
    });
    return db.analysis.findMany({
      where: { id: { in: newest.flatMap(({ _max }) => _max.id ?? []) } },
      select: { blueprintId: true, result: true },
    });
  },
  ({ blueprintId }) => blueprintId,
);

/** Reads stored checks only. A clinic whose next version is already approved needs no flag. */
export async function flagOf(caller: Caller, clinic: ClinicRow): Promise<DriftFlag | null> {
  const today = todayAt(definitionOf(clinic));
  const period = periodOn(await periodsOf(caller, clinic.id), today);
  if (!period || period.until) return null;
  const [check] = await latestChecks(caller, period.blueprintId);
  const drift = check && fromJson<Drift>(check.result);
  const savingMinutes = drift?.material && drift.beyondNoise ? drift.savingMinutes : null;
  const yearOld = period.from <= addDays(today, -YEAR_DAYS);
  return yearOld || savingMinutes !== null
    ? { clinic, inForceSince: period.from, yearOld, savingMinutes }
    : null;
}

/** The largest saving first. It takes four statements, however many clinics there are. */
export async function listFlags(caller: Caller, departmentId?: string): Promise<DriftFlag[]> {
  const clinics = await caller.db.clinic.findMany({
    where: { AND: [ownDepartments(caller.actor), { departmentId }], archivedAt: null },
    orderBy: { name: 'asc' },
  });
  const flags = await Promise.all(clinics.map((clinic) => flagOf(caller, clinic)));
  return flags
    .filter((flag) => flag !== null)
    .sort((a, b) => (b.savingMinutes ?? 0) - (a.savingMinutes ?? 0));
}
