/** Clinics, blueprints and the shapes of results. Nothing here needs Node or HiGHS, so browsers can import it. */
export * from './blueprint.ts';
export * from './calendar.ts';
export * from './changes.ts';
export * from './clock.ts';
export * from './counts.ts';
export * as fields from './fields.ts';
export { parseInput } from './fields.ts';
export * from './input-error.ts';
export * from './limits.ts';
export * from './model.ts';
export * from './results.ts';
export * from './rules.ts';
export * from './schema.ts';
export * from './settings.ts';
