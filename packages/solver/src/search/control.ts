import type { Held } from '../clinic/model.ts';
import type { BoundKind, SampleStatistics, SolveProgress } from '../clinic/results.ts';

/** The best that a method has found so far. */
export interface Progress {
  held: Held;
  cost: number;
  lowerBound: number | null;
  bound: BoundKind;
  replication?: SolveProgress['replication'];
  /** Kept in the result if the method has to be ended from outside. */
  statistics?: SampleStatistics | null;
}

/** How a running method talks to whoever started it. */
export interface Control {
  /** True once the caller has stopped the solve or time is up. Cheap enough for inner loops. */
  shouldStop(): boolean;
  /** Until the time limit; infinite without one. */
  secondsLeft(): number;
  /** Lets the event loop turn now and then, so that an abort signal can arrive. Await it between steps. */
  breathe(): Promise<void>;
  report(progress: Progress): void;
}
