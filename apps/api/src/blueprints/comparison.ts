import { type Blueprint, type Clinic, todayAt } from '@clinic-blueprint/solver/clinic';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { batched } from '../graphql/batch.ts';
import type { Services } from '../runtime/services.ts';
import { type BlueprintRow, blueprintOf } from './blueprints.ts';
import { blueprintFor } from './fit.ts';
import { blueprintInForce } from './in-force.ts';

/** What the department works with today, to set a new blueprint against. */
export interface Comparison {
  kind: 'IN_FORCE' | 'BASELINE';
  version: BlueprintRow;
  /** Whether it fits the clinic that was asked about. If not, `clinic` is the one that it was made for. */
  fits: boolean;
  clinic: Clinic;
  blueprint: Required<Blueprint>;
}

const baselinesOf = batched(
  (db, clinicIds) =>
    db.blueprint.findMany({
      where: {
        clinicId: { in: clinicIds },
        baseline: true,
        OR: [{ status: { not: 'WITHDRAWN' } }, { submittedAt: { not: null } }],
      },
      orderBy: { version: 'desc' },
    }),
  ({ clinicId }) => clinicId,
);

/** The version in force, or else the schedule that a planner entered as today's, on one state of the clinic. */
export async function comparisonOn(
  context: Pick<Services, 'db' | 'clock'>,
  row: ClinicRow,
  clinic: Clinic,
): Promise<Comparison | null> {
  const inForce = await blueprintInForce(context, row.id, todayAt(definitionOf(row), context.clock.now()));
  const version = inForce ?? (await baselinesOf(context, row.id))[0];
  if (!version) return null;
  const blueprint = blueprintFor(version, clinic);
  return {
    kind: inForce ? 'IN_FORCE' : 'BASELINE',
    version,
    ...(blueprint
      ? { fits: true, clinic, blueprint }
      : { fits: false, clinic: definitionOf(version), blueprint: blueprintOf(version) }),
  };
}
