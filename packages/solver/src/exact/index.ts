import type { SolveMethod } from '../solve/method.ts';
import { solveProven } from './proven.ts';
import { solveSampled } from './sampled.ts';

/** Visits every scenario where that is practical, and samples where it is not. */
export const solveExact: SolveMethod = (model, settings, control, scenarios) =>
  (scenarios.sampled ? solveSampled : solveProven)(model, settings, control, scenarios);
