import type { Method } from '../clinic/results.ts';
import { solveAverage } from './average/average.ts';
import { solveExact } from './exact/exact.ts';
import type { SolveMethod } from './method.ts';
import { solveSaa } from './saa/index.ts';
import { solveSampled } from './sampled/sampled.ts';

export const METHODS: Record<Method, SolveMethod> = {
  exact: (model, settings, control, scenarios) =>
    (scenarios.sampled ? solveSampled : solveExact)(model, settings, control, scenarios),
  saa: solveSaa,
  average: solveAverage,
};
