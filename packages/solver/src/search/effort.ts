/**
 * Work done so far, in units of about one node of a shortest-path search. Budgets are set in these
 * units and not in seconds, so that a solve takes the same steps on every machine.
 */
export class Effort {
  work = 0;
  private nextPause = 0;

  /** True about once every few milliseconds of work, for loops whose steps are too small to pause after each. */
  isPauseDue(): boolean {
    if (this.work < this.nextPause) return false;
    this.nextPause = this.work + 100_000;
    return true;
  }
}

/** About a second's work on a present-day core. */
export const WORK_PER_SECOND = 3e7;

/** Long work that pauses after each small step, so that it can be interleaved, watched and stopped. */
export type Steps<Result = void> = Generator<void, Result, void>;

export interface Task {
  steps: Steps;
  /** Its part of the work, against the other tasks'. It may change, and 0 suspends the task. */
  share(): number;
}

/** Runs tasks side by side, dividing the work by their shares, until each has ended or is suspended. */
export function* interleave(effort: Effort, tasks: Task[]): Steps {
  const running = new Map(tasks.map((task) => [task, 0]));
  let now = 0;
  try {
    for (;;) {
      const ready = [...running].filter(([task]) => task.share() > 0);
      if (ready.length === 0) return;
      const [task, due] = ready.reduce((first, other) => (other[1] < first[1] ? other : first));
      const share = task.share();
      const before = effort.work;
      now = Math.max(now, due);
      if (task.steps.next().done) running.delete(task);
      else running.set(task, now + (effort.work - before + 1) / share);
      yield;
    }
  } finally {
    for (const { steps } of running.keys()) steps.return();
  }
}
