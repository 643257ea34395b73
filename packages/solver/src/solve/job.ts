import type { Blueprint } from '../clinic/blueprint.ts';
import type { InputIssue } from '../clinic/input-error.ts';
import type { SampleStatistics, SolveProgress, SolveResult, SolveSettings } from '../clinic/results.ts';
import type { Clinic } from '../clinic/types.ts';

/** Milliseconds on a clock that all threads share and that never jumps. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6;

/** The best so far, with all that a result needs if the solve has to be ended from outside. */
export interface Checkpoint {
  progress: SolveProgress & Required<Blueprint>;
  statistics: SampleStatistics | null;
}

/** A validated solve, as plain data. */
export interface Request {
  clinic: Clinic;
  settings: SolveSettings;
  startedAt: number;
  /** Of a solve that had to be ended from outside. All that is left is to evaluate it. */
  cutShort?: Checkpoint & { ended: SolveResult['ended'] };
}

export interface ThreadData {
  request: Request;
  /** In shared memory, so that a busy thread sees it: set to 1 to stop. */
  stop: Int32Array;
}

export type ThreadMessage =
  | { type: 'checkpoint'; checkpoint: Checkpoint }
  | { type: 'concluding' }
  | { type: 'result'; result: SolveResult }
  | { type: 'refused'; issues: InputIssue[] };
