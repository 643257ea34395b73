import type { Prisma } from '@clinic-blueprint/db';
import type { Drift } from '@clinic-blueprint/solver';
import {
  addDays,
  type Clinic,
  expandClinic,
  meanPatients,
  sum,
  todayAt,
} from '@clinic-blueprint/solver/clinic';
import { storedDrift } from '../analyses/stored.ts';
import { periodOn, periodsOf } from '../blueprints/in-force.ts';
import type { Caller } from '../caller/caller.ts';
import { ownDepartments } from '../caller/permissions.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { batched } from '../graphql/batch.ts';
import { YEAR_DAYS } from './history.ts';

/** Why a clinic is due for a redesign. At least one of the two reasons holds. */
export interface DriftFlag {
  clinic: ClinicRow;
  inForceSince: string;
  yearOld: boolean;
  /** The last check, if its saving is material and beyond noise. */
  drift: Drift | null;
}

/** A clinic that misplaces more than this share of its patients assumes other days than were recorded. */
const OTHER_PATIENTS = 0.15;

/** The newest finished drift check of each clinic, of whichever version. */
const latestChecks = batched(
  (db, clinicIds) => db.$queryRaw<{ clinicId: string; blueprintId: string; result: Prisma.JsonValue }[]>`
    SELECT DISTINCT ON (b."clinicId") b."clinicId", a."blueprintId", a.result
    FROM "Analysis" a JOIN "Blueprint" b ON b.id = a."blueprintId"
    WHERE b."clinicId" = ANY(${clinicIds}) AND a.kind = 'DRIFT_CHECK' AND a.status = 'DONE'
    ORDER BY b."clinicId", a.id DESC`,
  ({ clinicId }) => clinicId,
);

/** Whether a clinic's numbers and mix of patients are still far from those that a check found. */
function assumesOtherPatients(clinic: Clinic, { clinic: recorded }: Drift): boolean {
  const gaps = new Map<string, number>();
  for (const [each, sign] of [
    [clinic, 1],
    [recorded, -1],
  ] as const) {
    const patients = sign * meanPatients(each);
    for (const { id, share } of expandClinic(each).pathways)
      gaps.set(id, (gaps.get(id) ?? 0) + share * patients);
  }
  return sum([...gaps.values()].map(Math.abs)) > OTHER_PATIENTS * meanPatients(clinic);
}

/** Reads stored checks only. Approving a version clears a saving only if it was made for the recorded days. */
export async function flagOf(caller: Caller, clinic: ClinicRow): Promise<DriftFlag | null> {
  const today = todayAt(definitionOf(clinic), caller.clock.now());
  const periods = await periodsOf(caller, clinic.id);
  const [period, lastId] = [periodOn(periods, today), periods.at(-1)?.blueprintId];
  if (!period) return null;
  const [check] = await latestChecks(caller, clinic.id);
  const found = storedDrift.readOrNull(check?.result);
  let drift = found?.material && found.beyondNoise ? found : null;
  if (drift && check?.blueprintId !== lastId) {
    const last = await caller.db.blueprint.findUniqueOrThrow({ where: { id: lastId } });
    if (!assumesOtherPatients(definitionOf(last), drift)) drift = null;
  }
  const yearOld = !period.until && period.from <= addDays(today, -YEAR_DAYS);
  return yearOld || drift ? { clinic, inForceSince: period.from, yearOld, drift } : null;
}

/** The clinic's flag, for a solve or a version that was made for other patients than were recorded. */
export async function flagOn(
  caller: Caller,
  clinic: ClinicRow,
  definition: Clinic,
): Promise<DriftFlag | null> {
  const flag = await flagOf(caller, clinic);
  return flag?.drift && assumesOtherPatients(definition, flag.drift) ? flag : null;
}

/** The largest saving first. The number of statements does not grow with the clinics. */
export async function listFlags(caller: Caller, departmentId?: string): Promise<DriftFlag[]> {
  const clinics = await caller.db.clinic.findMany({
    where: { AND: [ownDepartments(caller.actor), { departmentId }], archivedAt: null },
    orderBy: { name: 'asc' },
  });
  const flags = await Promise.all(clinics.map((clinic) => flagOf(caller, clinic)));
  return flags
    .filter((flag) => flag !== null)
    .sort((a, b) => (b.drift?.savingMinutes ?? 0) - (a.drift?.savingMinutes ?? 0));
}
