/** Clinics, blueprints and the shapes of results. Nothing here needs Node or HiGHS, so browsers can import it. */
export * from './blueprint.ts';
export * from './calendar.ts';
export * from './changes.ts';
export * from './clock.ts';
export { type Column, columnsOf, fromColumns, minutesOn, placeIssues } from './columns.ts';
export * from './counts.ts';
export {
  DEFAULT_RETURN_MINUTES,
  type ExpandedClinic,
  type ExpandedClinician,
  type ExpandedDiscipline,
  type ExpandedPathway,
  type ExpandedPerson,
  type ExpandedVariation,
  expandClinic,
  isClassic,
  lengthOf,
  meanPatients,
  type TimedPlace,
  timedPlace,
} from './expand.ts';
export * as fields from './fields.ts';
export { parseInput } from './fields.ts';
export { freezeClinic } from './frozen.ts';
export { clinicFile, isNamed } from './head-counts.ts';
export { carryIds } from './ids.ts';
export * from './input-error.ts';
export * from './limits.ts';
export * from './model.ts';
export { namedFile } from './named.ts';
export { placesChanged } from './places-changed.ts';
export * from './results.ts';
export * from './rules.ts';
export { clinicSchema, parseClinic, weightsSchema } from './schema.ts';
export * from './settings.ts';
export { disciplineShares, pathwayShares } from './shares.ts';
export * from './types.ts';
