import { fitted } from '../adjust/fit.ts';
import type { BlueprintInput } from '../clinic/blueprint.ts';
import type { Evaluation } from '../clinic/results.ts';
import type { Clinic } from '../clinic/types.ts';
import { evaluateFully } from '../real-day/figures.ts';

/**
 * The expected overtime, waiting, idle time and cost of a blueprint, in total and per discipline.
 * It visits every scenario where that is practical, and a fixed sample where it is not. For a clinic with
 * `variation` it also gives the `realistic` figures, from simulated days.
 *
 * @throws InputError when the blueprint does not fit the clinic.
 */
export function evaluate(clinic: Clinic, blueprint: BlueprintInput): Evaluation {
  const { expanded, columns } = fitted(clinic, blueprint);
  return evaluateFully(expanded, columns);
}
