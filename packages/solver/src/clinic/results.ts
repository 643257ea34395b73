import type { Blueprint, BlueprintInput } from './blueprint.ts';

/** Totals for one clinic day, in slots. `cost` is their weighted sum. */
export interface Measures {
  cost: number;
  overtime: number;
  waiting: number;
  idle: number;
}

/** A day counts as one with overtime when a clinician has more than this many minutes of it. */
export const OVERTIME_GRACE_MINUTES = 15;

/** How long one patient waits, in slots. */
export interface PatientWait {
  mean: number;
  /** Nine in ten patients wait this long or less. */
  p90: number;
}

/**
 * Means of simulated clinic days on which consultations vary in length and regular patients stay away.
 * Times are in slots. `waiting` is that of walk-ins: past their NP time, and between their consultations.
 */
export interface Realistic extends Measures {
  /** Of all regular patients together, past their appointments. */
  regularWaiting: number;
  /** Consultations that move to another day. */
  returns: number;
  /** The 95% confidence interval of `cost`. */
  interval: { low: number; high: number };
  days: number;
  walkInWait: PatientWait;
  regularWait: PatientWait;
  /** The share of days with overtime: see {@link OVERTIME_GRACE_MINUTES}. */
  overtimeChance: number;
  /** The part of `waiting` that is for an NP, and so in none of the `disciplines`. */
  npWaiting: number;
  disciplines: ({ name: string; regularWaiting: number; overtimeChance: number } & Measures)[];
}

export interface Evaluation {
  expected: Measures;
  /**
   * Only where nobody of some discipline stays late: consultations a day that move to another day.
   * They count in `cost`, but not in `waiting`.
   */
  returns?: number;
  /** In the clinic's order; they add up to `expected` and `returns`. */
  disciplines: ({ name: string; returns?: number } & Measures)[];
  /** How many scenarios the figures cover. */
  scenarios: number;
  /** False when every scenario was visited, true when they were too many and a sample was. */
  sampled: boolean;
  /** Of `expected.cost`; 0 unless `sampled`. */
  standardError: number;
  /** Only for a clinic with `variation`. The other figures hold if every consultation runs on time. */
  realistic?: Realistic;
}

export const METHODS = ['exact', 'saa', 'average'] as const;
export type Method = (typeof METHODS)[number];

export const LAYOUTS = ['spread', 'block'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** What a lower bound is worth: it holds for certain, it holds with 95% confidence, or there is none. */
export type BoundKind = 'proven' | 'statistical' | 'none';

/** Plain data, so that it can be stored and sent to another thread. */
export interface SolveSettings {
  /** `exact`, the default, visits every scenario where that is practical and samples where it is not. */
  method?: Method;
  /** Go on until the relative gap between cost and bound is at most this. */
  gap?: number;
  /** In seconds. */
  timeLimit?: number;
  seed?: number;
  /** For `average`. */
  layout?: Layout;
  /** For `saa`: the paper's N. */
  sampleSize?: number;
  /** For `saa`: the paper's M. */
  replications?: number;
  /** For `saa`: the paper's N'. */
  evaluationSize?: number;
  /** For `saa`: the most branch-and-bound nodes per replication. */
  nodeLimit?: number;
  /** With `maxChanges`: the blueprint to start from, such as the one in force. */
  from?: BlueprintInput;
  /** Change at most this many places of `from`: see `placesChanged`. */
  maxChanges?: number;
}

export interface SolveOptions extends SolveSettings {
  onProgress?: (progress: SolveProgress) => void;
  /** Aborting ends the solve, which then resolves with the best blueprint so far. */
  signal?: AbortSignal;
}

/** The best blueprint so far. */
export interface SolveProgress extends Blueprint {
  seconds: number;
  cost: number;
  lowerBound: number | null;
  bound: BoundKind;
  /** For `saa`. */
  replication?: { done: number; total: number };
}

/** A mean with its variance and its 95% confidence interval. */
export interface Estimate {
  mean: number;
  variance: number;
  low: number;
  high: number;
}

/** The bounds of a method that samples scenarios. */
export interface SampleStatistics {
  lower: Estimate;
  upper: Estimate;
  gap: Estimate;
  sampleSize: number;
  replications: number;
  evaluationSize: number;
}

/** The best blueprint found within a number of changed places. */
export interface ChangeStep extends Required<Blueprint>, Pick<Evaluation, 'expected' | 'realistic'> {
  changes: number;
  /** In slots a day, against the blueprint with no changes. Of the realistic cost, where there is one. */
  saving: number;
}

export interface SolveResult extends Blueprint, Evaluation {
  method: Method;
  lowerBound: number | null;
  bound: BoundKind;
  /** `(cost - lowerBound) / cost`. */
  gap: number | null;
  /** True only when a proven bound meets the cost. */
  optimal: boolean;
  /** `finished`: the gap was met or the default effort spent. */
  ended: 'finished' | 'time-limit' | 'stopped';
  seconds: number;
  seed: number;
  /** The expected measures of the average-scenario blueprint in the spread layout. */
  baseline: Measures;
  /** The baseline's `returns`, where there can be any. */
  baselineReturns?: number;
  /** The share of the baseline's cost that this blueprint saves. */
  saving: number;
  statistics: SampleStatistics | null;
  /** With `maxChanges`: each number of changes that saves more than fewer do, rising. The last is this result. */
  steps?: ChangeStep[];
}
