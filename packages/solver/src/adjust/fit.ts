import {
  type BlueprintInput,
  type Clinic,
  columnsOf,
  expandClinic,
  InputError,
  misfits,
} from '../clinic/index.ts';

/** The model and the columns of a blueprint that must fit its clinic. */
export function fitted(clinic: Clinic, blueprint: BlueprintInput) {
  const expanded = expandClinic(clinic);
  const issues = misfits(clinic, blueprint, expanded);
  if (issues.length > 0) throw new InputError(issues);
  return { expanded, columns: columnsOf(clinic, blueprint, expanded) };
}
