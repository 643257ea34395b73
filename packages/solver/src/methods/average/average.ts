import type { SolveMethod } from '../method.ts';
import { averageHeld } from './average-blueprint.ts';

export const solveAverage: SolveMethod = async (model, { layout = 'spread' }) => ({
  held: averageHeld(model, layout),
  lowerBound: null,
  bound: 'none',
  statistics: null,
});
