import { type Blueprint, misfits } from '../clinic/blueprint.ts';
import { InputError } from '../clinic/input-error.ts';
import { toHeld, toModel } from '../clinic/model.ts';
import type { Evaluation } from '../clinic/results.ts';
import type { Clinic } from '../clinic/types.ts';
import { evaluateHeld } from '../flow/index.ts';

/**
 * The expected overtime, waiting, idle time and cost of a blueprint, in total and per discipline.
 * It visits every scenario where that is practical, and a fixed sample where it is not.
 *
 * @throws InputError when the blueprint does not fit the clinic.
 */
export function evaluate(clinic: Clinic, blueprint: Blueprint): Evaluation {
  const issues = misfits(clinic, blueprint);
  if (issues.length > 0) throw new InputError(issues);
  return evaluateHeld(toModel(clinic), toHeld(clinic, blueprint));
}
