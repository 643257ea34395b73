import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SolveResult } from '../clinic/results.ts';
import type { Control, Progress } from '../search/control.ts';
import { now } from './job.ts';

const BREATH_MS = 20;
const REPORT_MS = 100;

/** Keeps the clock for a method, and passes on its progress at a pace that a screen can follow. */
export class Supervisor implements Control {
  ended: SolveResult['ended'] = 'finished';
  latest: Progress | undefined;
  private readonly deadline: number;
  private readonly isStopped: () => boolean;
  private readonly onProgress: (progress: Progress) => void;
  private passedOn: Progress | undefined;
  private nextReport = 0;
  private nextBreath = 0;

  constructor(deadline: number, isStopped: () => boolean, onProgress: (progress: Progress) => void) {
    this.deadline = deadline;
    this.isStopped = isStopped;
    this.onProgress = onProgress;
  }

  shouldStop(): boolean {
    if (this.ended !== 'finished') return true;
    this.passOn();
    if (this.isStopped()) this.ended = 'stopped';
    else if (now() >= this.deadline) this.ended = 'time-limit';
    return this.ended !== 'finished';
  }

  secondsLeft(): number {
    return (this.deadline - now()) / 1000;
  }

  async breathe(): Promise<void> {
    if (now() < this.nextBreath) return;
    await nextTurn();
    this.nextBreath = now() + BREATH_MS;
  }

  report(progress: Progress): void {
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
