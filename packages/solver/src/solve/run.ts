import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Model, toBlueprint, toModel } from '../clinic/model.ts';
import type { SolveResult } from '../clinic/results.ts';
import { evaluateHeld } from '../day/index.ts';
import { averageHeld } from '../methods/average/average-blueprint.ts';
import { METHODS } from '../methods/index.ts';
import type { MethodResult } from '../methods/method.ts';
import { evaluationScenarios } from '../scenarios/index.ts';
import type { Control, Progress } from '../search/control.ts';
import { clearlyBelow } from '../search/incumbent.ts';
import { now, type Request } from './job.ts';

const DEFAULT_SEED = 1;
const BREATH_MS = 20;
const REPORT_MS = 100;

export interface Watcher {
  isStopped(): boolean;
  onProgress(progress: Progress): void;
  /** The method has ended, and only the last evaluation is left. */
  onConcluding?(): void;
}

/** Runs a method under the time limit, and measures what it made against the baseline. */
export async function run(request: Request, watcher: Watcher): Promise<SolveResult> {
  const { clinic, settings, startedAt, cutShort } = request;
  const { method = 'exact', seed = DEFAULT_SEED, timeLimit = Infinity } = settings;
  const model = toModel(clinic);
  const scenarios = evaluationScenarios(model);
  const average = averageHeld(model, 'spread');
  const beforeBaseline = now();
  const baseline = evaluateHeld(model, average, scenarios);
  const timeToEvaluate = now() - beforeBaseline;

  const control = new Supervisor(startedAt + 1000 * timeLimit - timeToEvaluate, watcher);
  const outcome =
    cutShort?.outcome ?? (await METHODS[method](model, { ...settings, seed }, control, scenarios));
  watcher.onConcluding?.();

  const isAverage = String(outcome.held) === String(average);
  const own = outcome.evaluation ?? (isAverage ? baseline : evaluateHeld(model, outcome.held, scenarios));
  const fallBack = method === 'exact' && baseline.expected.cost < clearlyBelow(model, own.expected.cost);
  const [held, evaluation] = fallBack ? [average, baseline] : [outcome.held, own];
  const { cost } = evaluation.expected;
  const bounds = boundsOf(model, outcome, cost);
  watcher.onProgress({ ...control.latest, held, cost, lowerBound: bounds.lowerBound, bound: bounds.bound });
  return {
    ...toBlueprint(clinic, held),
    ...evaluation,
    ...bounds,
    method,
    ended: cutShort?.ended ?? control.ended,
    seconds: (now() - startedAt) / 1000,
    seed,
    baseline: baseline.expected,
    saving: baseline.expected.cost > 0 ? 1 - cost / baseline.expected.cost : 0,
    statistics: fallBack ? null : outcome.statistics,
  };
}

function boundsOf(model: Model, { lowerBound, bound }: MethodResult, cost: number) {
  if (lowerBound === null) return { lowerBound, bound, gap: null, optimal: false };
  const meets = Math.max(0, lowerBound) >= clearlyBelow(model, cost);
  if (meets) return { lowerBound: cost, bound, gap: 0, optimal: bound === 'proven' };
  return { lowerBound, bound, gap: 1 - lowerBound / cost, optimal: false };
}

/** Keeps the clock for a method, and passes on its progress at a pace that a screen can follow. */
class Supervisor implements Control {
  ended: SolveResult['ended'] = 'finished';
  latest: Progress | undefined;
  private readonly deadline: number;
  private readonly watcher: Watcher;
  private passedOn: Progress | undefined;
  private nextReport = 0;
  private nextBreath = 0;

  constructor(deadline: number, watcher: Watcher) {
    this.deadline = deadline;
    this.watcher = watcher;
  }

  shouldStop(): boolean {
    if (this.ended !== 'finished') return true;
    this.passOn();
    if (this.watcher.isStopped()) this.ended = 'stopped';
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
    this.watcher.onProgress(this.latest);
  }
}
