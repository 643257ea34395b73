import type { Held, Model } from '../clinic/model.ts';
import type {
  BoundKind,
  Evaluation,
  SampleStatistics,
  SolveProgress,
  SolveSettings,
} from '../clinic/results.ts';
import type { EvaluationSet } from '../scenarios/index.ts';

/** The best that a method has found so far. */
export interface Finding {
  held: Held;
  cost: number;
  lowerBound: number | null;
  bound: BoundKind;
  replication?: SolveProgress['replication'];
  /** Kept in the result if the method has to be ended from outside. */
  statistics?: SampleStatistics | null;
}

/** What a method ends with. */
export interface Outcome {
  held: Held;
  lowerBound: number | null;
  bound: BoundKind;
  statistics: SampleStatistics | null;
  /** Of `held`, if the method has it already. */
  evaluation?: Evaluation;
}

/** How a running method talks to whoever started it. */
export interface Control {
  /** True once the caller has stopped the solve or time is up. Cheap enough for inner loops. */
  shouldStop(): boolean;
  /** Until the time limit; infinite without one. */
  secondsLeft(): number;
  /** Lets the event loop turn now and then, so that an abort signal can arrive. Await it between steps. */
  breathe(): Promise<void>;
  report(finding: Finding): void;
}

/** A way to make a blueprint. It keeps the clinic's rules, and gives an outcome however soon it is stopped. */
export type SolveMethod = (
  model: Model,
  settings: SolveSettings & { seed: number },
  control: Control,
  /** Those on which the outcome will be evaluated. */
  scenarios: EvaluationSet,
) => Promise<Outcome>;
