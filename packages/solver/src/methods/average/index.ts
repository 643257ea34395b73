export { averageBlueprint } from './average-blueprint.ts';
