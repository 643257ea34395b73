import type { Method } from '../clinic/results.ts';
import type { GridModel } from '../model/grid-model.ts';
import { programSize } from '../model/size.ts';
import type { EvaluationSet } from '../scenarios/index.ts';
import { SAMPLING } from '../search/tuning.ts';
import { solveAverage } from './average/average.ts';
import { solveExact } from './exact/exact.ts';
import type { SolveMethod } from './method.ts';
import { solveSaa } from './saa/index.ts';
import { solveSampled } from './sampled/sampled.ts';

/** A proof takes hundreds of passes over every scenario, so it can be out of reach where one evaluation is not. */
const canProve = (model: GridModel, { sampled, size }: EvaluationSet) =>
  !sampled && (!model.several || size * programSize(model) ** 2 <= SAMPLING.mostExactCut);

export const METHODS: Record<Method, SolveMethod> = {
  exact: (model, settings, control, scenarios) =>
    (canProve(model, scenarios) ? solveExact : solveSampled)(model, settings, control, scenarios),
  saa: solveSaa,
  average: solveAverage,
};
