import { type Blueprint, type Clinic, InputError, misfits, toHeld, toModel } from '../clinic/index.ts';

/** The model and the held places of a blueprint that must fit its clinic. */
export function fitted(clinic: Clinic, blueprint: Blueprint) {
  const issues = misfits(clinic, blueprint);
  if (issues.length > 0) throw new InputError(issues);
  return { model: toModel(clinic), held: toHeld(clinic, blueprint) };
}
