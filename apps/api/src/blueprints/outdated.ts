import type { WeightProfile } from '@clinic-blueprint/db';
import { planningChanges, weightChanges } from '@clinic-blueprint/solver/clinic';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { type BlueprintRow, snapshotOf } from './blueprints.ts';

/** What has changed, in the clinic or in the weights that it used, since a version was made. */
export function changesSince(
  blueprint: BlueprintRow & { clinic: ClinicRow; weightProfile: WeightProfile | null },
): string[] {
  const then = snapshotOf(blueprint);
  const now = definitionOf(blueprint.clinic);
  const weights = blueprint.weightProfile ?? (blueprint.ownWeights ? now.weights : then.weights);
  return [...planningChanges(then, now), ...weightChanges(then.weights, weights)];
}
