import { plannedRisk, type Risk, realDayRisk } from '../adjust/bad-days.ts';
import { fitted } from '../adjust/fit.ts';
import type { BlueprintInput, Clinic } from '../clinic/index.ts';

export type { DisciplineRisk, Risk } from '../adjust/bad-days.ts';

/**
 * The bad days of a blueprint, over the same scenarios and day plans as `evaluate`.
 *
 * @throws InputError when the blueprint does not fit the clinic.
 */
export function assessRisk(clinic: Clinic, blueprint: BlueprintInput): Risk {
  const { expanded, columns } = fitted(clinic, blueprint);
  const planned = plannedRisk(expanded, columns);
  return expanded.variation ? { ...planned, realistic: realDayRisk(expanded, columns) } : planned;
}
