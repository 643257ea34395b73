import type { Held } from '../clinic/model.ts';
import type { BoundKind, Evaluation, SampleStatistics, SolveSettings } from '../clinic/results.ts';
import type { GridModel } from '../model/grid-model.ts';
import type { EvaluationSet } from '../scenarios/index.ts';
import type { Control } from '../search/control.ts';

/** What a method ends with. */
export interface MethodResult {
  held: Held;
  lowerBound: number | null;
  bound: BoundKind;
  statistics: SampleStatistics | null;
  /** Of `held`, if the method has it already. */
  evaluation?: Evaluation;
}

/** A way to make a blueprint. It keeps the clinic's rules, and gives an outcome however soon it is stopped. */
export type SolveMethod = (
  model: GridModel,
  /** `mostWork`, in the units of `Effort`, is for a solve that only gives another search its start. */
  settings: SolveSettings & { seed: number; mostWork?: number },
  control: Control,
  /** Those on which the outcome will be evaluated. */
  scenarios: EvaluationSet,
) => Promise<MethodResult>;
