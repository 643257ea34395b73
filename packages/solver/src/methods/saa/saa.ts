import { InputError } from '../../clinic/input-error.ts';
import type { Held } from '../../clinic/model.ts';
import type { Estimate } from '../../clinic/results.ts';
import { DayCosts } from '../../day/day-costs.ts';
import { evaluateHeld } from '../../day/index.ts';
import { loadHighs } from '../../highs/index.ts';
import type { GridModel } from '../../model/grid-model.ts';
import { mixOf, type ScenarioSet, sampleScenarios, seededRandom } from '../../scenarios/index.ts';
import { estimateGap, estimateMean } from '../../statistics/estimate.ts';
import { averageHeld } from '../average/average-blueprint.ts';
import type { MethodResult, SolveMethod } from '../method.ts';
import { columnsPerScenario } from './extensive-form.ts';
import { say } from './messages.ts';
import { replicate } from './replication.ts';

/** Keeps one extensive form well within the memory that WebAssembly can address. */
const MOST_COLUMNS = 250_000;

/** Replication `m` draws from stream `m`, from 1. */
const STREAMS = { selection: -2, upperBound: -3 };

const NO_BOUND = { lowerBound: null, bound: 'none', statistics: null } as const;

/**
 * The paper's section 5.2, sample average approximation. Each replication solves a small sample, and
 * the mean of their optima estimates a lower bound. Their blueprints are compared on a large sample.
 * That flatters the winner, so its cost, the upper bound, is estimated on another.
 */
export const solveSaa: SolveMethod = async (model, settings, control, reported) => {
  const { seed, sampleSize = 25, replications = 20, evaluationSize = 1000 } = settings;
  const { gap = 1e-4, nodeLimit = 10_000 } = settings;
  refuseOversized(model, sampleSize);
  const draw = (size: number, stream: number) =>
    sampleScenarios(mixOf(model), size, seededRandom(seed, stream));

  const trueCost = (held: Held) => evaluateHeld(model, held, reported).expected.cost;
  const report = (outcome: MethodResult, cost: number, done: number) =>
    control.report({ ...outcome, cost, replication: { done, total: replications } });

  // Until a replication does better, there is the average-scenario blueprint to give.
  const average = averageHeld(model, 'spread');
  const averageCost = trueCost(average);
  report({ held: average, ...NO_BOUND }, averageCost, 0);

  const selection = draw(evaluationSize, STREAMS.selection);
  const unseen = draw(evaluationSize, STREAMS.upperBound);
  const score = (held: Held) => sampleCost(model, held, selection).mean;
  const assess = (held: Held, cost: number) => ({
    held,
    score: score(held),
    upper: sampleCost(model, held, unseen),
    cost,
  });
  let best = assess(average, averageCost);
  const bounds: number[] = [];

  function outcome(): MethodResult {
    const { held, upper, cost } = best;
    // One replication gives no interval, and so no bound.
    if (bounds.length < 2) return { held, ...NO_BOUND };
    const lower = estimateMean(bounds);
    const between = estimateGap(lower, upper, Math.min(bounds.length, evaluationSize) - 1);
    return {
      held,
      lowerBound: Math.max(0, Math.min(cost, lower.low)),
      bound: 'statistical',
      statistics: { lower, upper, gap: between, sampleSize, replications: bounds.length, evaluationSize },
    };
  }

  const highs = await loadHighs();
  for (let m = 1; m <= replications; m++) {
    await control.breathe();
    if (control.shouldStop()) break;
    const effort = { gap, nodeLimit, seconds: control.secondsLeft() / (replications - m + 1) };
    const { held, bound } = replicate(highs, model, draw(sampleSize, m), effort, control);
    // A replication that was cut off may have next to no bound, which would swamp the others.
    if (bound !== null && !control.shouldStop()) bounds.push(bound);
    if (held && score(held) < best.score) best = assess(held, trueCost(held));
    report(outcome(), best.cost, bounds.length);
  }
  return outcome();
};

function sampleCost(model: GridModel, held: Held, { size, patients, disciplines }: ScenarioSet): Estimate {
  const days = new DayCosts(model, held);
  const costs = Array.from({ length: size }, (_, i) => {
    days.plan(patients, i * disciplines);
    return days.measures().cost;
  });
  return estimateMean(costs);
}

function refuseOversized(model: GridModel, sampleSize: number): void {
  const most = Math.floor(MOST_COLUMNS / columnsPerScenario(model));
  if (sampleSize > most) {
    throw InputError.at(['sampleSize'], say('sampleTooLarge', { most }));
  }
}
