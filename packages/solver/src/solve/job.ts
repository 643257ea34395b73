import type { InputIssue } from '../clinic/input-error.ts';
import type { SolveResult, SolveSettings } from '../clinic/results.ts';
import type { Clinic } from '../clinic/types.ts';
import type { MethodResult } from '../methods/method.ts';
import type { Progress } from '../search/control.ts';

/** Milliseconds on a clock that all threads share and that never jumps. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6;

/** A validated solve, as plain data. */
export interface Request {
  clinic: Clinic;
  settings: SolveSettings;
  startedAt: number;
  /** Of a method that had to be ended from outside. All that is left is to evaluate it. */
  cutShort?: { outcome: MethodResult; ended: SolveResult['ended'] };
}

export interface ThreadData {
  request: Request;
  /** In shared memory, so that a busy thread sees it: set to 1 to stop. */
  stop: Int32Array;
}

export type ThreadMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'concluding' }
  | { type: 'result'; result: SolveResult }
  | { type: 'refused'; issues: InputIssue[] };
