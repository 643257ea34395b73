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
  const issues = misfits(clinic, blueprint);
  if (issues.length > 0) throw new InputError(issues);
  return { expanded: expandClinic(clinic), columns: columnsOf(clinic, blueprint) };
}
