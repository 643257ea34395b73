import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SolveResult } from '../clinic/results.ts';
import type { Control, Progress } from '../search/control.ts';
import { now } from './job.ts';

const BREATH_MS = 20;
const REPORT_MS = 100;

/** Keeps the clock for a method, and passes on its progress at a pace that a screen can follow. */
export class Supervisor<Best extends Pick<Progress, 'cost' | 'replication'>>
  implements Omit<Control, 'report'>
{
  ended: SolveResult['ended'] = 'finished';
  latest: Best | undefined;
  private readonly deadline: number;
  private readonly isStopped: () => boolean;
  private readonly onProgress: (progress: Best) => void;
  private readonly suffices: (progress: Best) => boolean;
  private passedOn: Best | undefined;
  private nextReport = 0;
  private nextBreath = 0;

  constructor(
    deadline: number,
    isStopped: () => boolean,
    onProgress: (progress: Best) => void,
    suffices = (_: Best) => false,
  ) {
    this.suffices = suffices;
    this.deadline = deadline;
    this.isStopped = isStopped;
    this.onProgress = onProgress;
  }

  shouldStop(): boolean {
    if (this.ended !== 'finished') return true;
    this.passOn();
    if (this.isStopped()) this.ended = 'stopped';
    else if (now() >= this.deadline) this.ended = 'time-limit';
    return this.ended !== 'finished' || (this.latest !== undefined && this.suffices(this.latest));
  }

  secondsLeft(): number {
    return (this.deadline - now()) / 1000;
  }

  async breathe(): Promise<void> {
    if (now() < this.nextBreath) return;
    await nextTurn();
    this.nextBreath = now() + BREATH_MS;
  }

  report(progress: Best): void {
    this.latest = progress;
    if (progress.replication) this.nextReport = 0;
    this.passOn();
  }

  private passOn(): void {
    if (!this.latest || this.latest === this.passedOn || now() < this.nextReport) return;
    this.passedOn = this.latest;
    this.nextReport = now() + REPORT_MS;
    this.onProgress(this.latest);
  }
}
