import type { WeightProfile } from '@clinic-blueprint/db';
import { describePlanningChanges, describeWeightChanges, todayAt } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { Caller } from '../caller/caller.ts';
import { ownDepartments } from '../caller/permissions.ts';
import { addedWeekdays, type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { weightsOf } from '../weight-profiles/weight-profiles.ts';
import type { BlueprintRow } from './blueprints.ts';
import { periodOn, periodsOf } from './in-force.ts';
import { say } from './messages.ts';

/** What has changed, in the clinic or in the weights that it used, since a version was made. */
export function changesSince(
  blueprint: BlueprintRow,
  clinic: ClinicRow,
  weightProfile: WeightProfile | null,
): Message[] {
  const then = definitionOf(blueprint);
  const now = definitionOf(clinic);
  const weights = weightProfile
    ? weightsOf(weightProfile)
    : blueprint.ownWeights
      ? now.weights
      : then.weights;
  return [
    ...describePlanningChanges(then, now),
    ...describeWeightChanges(then.weights, weights),
    ...addedWeekdays(then, now).map((weekday) => say('weekdayAdded', { weekday })),
  ];
}

/** The versions in force that their clinic has moved on from, and that no approved version will follow. */
export async function listOutdated(caller: Caller, departmentId?: string): Promise<BlueprintRow[]> {
  const { db, actor, clock } = caller;
  const clinics = await db.clinic.findMany({
    where: { AND: [ownDepartments(actor), { departmentId }], archivedAt: null },
  });
  const periods = await Promise.all(
    clinics.map(async (clinic) =>
      periodOn(await periodsOf(caller, clinic.id), todayAt(definitionOf(clinic), clock.now())),
    ),
  );
  const lasting = await db.blueprint.findMany({
    where: { id: { in: periods.flatMap((period) => (period && !period.until ? period.blueprintId : [])) } },
    include: { clinic: true, weightProfile: true },
    orderBy: { clinic: { name: 'asc' } },
  });
  return lasting.filter((version) => changesSince(version, version.clinic, version.weightProfile).length > 0);
}
