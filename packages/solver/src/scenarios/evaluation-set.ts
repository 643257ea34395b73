import { sum } from '../clinic/counts.ts';
import type { Model } from '../clinic/model.ts';
import { type GridModel, hasSeparateQueues, readySteps, toGridModel } from '../model/grid-model.ts';
import { refuseOversized } from '../model/size.ts';
import { mixOf, widthOf } from './mix.ts';
import { seededRandom } from './random.ts';
import { stratifiedScenarios } from './sample.ts';
import { emptySet, type ScenarioSet } from './scenario-set.ts';
import { everyScenario, scenarioCount } from './walk.ts';

export interface EvaluationSet extends ScenarioSet {
  sampled: boolean;
}

/** A sampled evaluation is this many independent stratified samples of equal size, one after another. */
export const EVALUATION_BATCHES = 20;

/** In scenario steps times places. Both keep one evaluation to a few tenths of a second. */
const WALK_WORK = 3.5e7;
const SAMPLE_WORK = 2.5e7;
/** No solve draws from this stream, so a blueprint is not fitted to these days, only chosen by them among a few. */
const EVALUATION_STREAM = -1;

/** Of going from one scenario to a neighbour. With several specialists that takes pivots, not one short search. */
export function scenarioWork(model: GridModel): number {
  const { slots, disciplines, plain, several, demand } = model;
  if (several)
    return 3 * model.pathways.length * (demand.at(-1)!.patients + 4) * Math.max(12, readySteps(model).length);
  return (plain ? slots : readySteps(model).length) * disciplines.length + 60;
}

/** Whether it is practical to visit every scenario. */
export function canVisitAll(given: Model): boolean {
  const model = toGridModel(given);
  return scenarioCount(mixOf(model)) * scenarioWork(model) <= WALK_WORK;
}

/**
 * The scenarios behind every reported measure: all of them where that is practical, or else a fixed sample.
 * Separate queues are costed exactly by a recursion, and need none.
 */
export function evaluationScenarios(given: Model): EvaluationSet {
  const model = toGridModel(given);
  refuseOversized(model);
  const mix = mixOf(model);
  const width = widthOf(mix);
  if (hasSeparateQueues(model)) return { ...emptySet(0, width), sampled: false };
  if (canVisitAll(model)) return { ...everyScenario(mix), sampled: false };
  const stepsBetweenSamples = Math.sqrt(sum(model.nursePractitioners) * width) / 4;
  const affordable = SAMPLE_WORK / (scenarioWork(model) * stepsBetweenSamples * EVALUATION_BATCHES);
  const batchSize = Math.min(1000, 50 * Math.ceil(affordable / 50));
  const set = emptySet(batchSize * EVALUATION_BATCHES, width);
  const random = seededRandom(0, EVALUATION_STREAM);
  for (let batch = 0; batch < EVALUATION_BATCHES; batch++) {
    set.patients.set(stratifiedScenarios(mix, batchSize, random).patients, batch * batchSize * width);
  }
  set.probabilities.fill(1 / set.size);
  return { ...set, sampled: true };
}

/** The independent samples of a sampled set, each with probabilities that sum to 1. A full set is its own batch. */
export function batchesOf(set: EvaluationSet): ScenarioSet[] {
  if (!set.sampled) return [set];
  const { disciplines, patients } = set;
  const size = set.size / EVALUATION_BATCHES;
  const probabilities = new Float64Array(size).fill(1 / size);
  return Array.from({ length: EVALUATION_BATCHES }, (_, batch) => ({
    size,
    disciplines,
    patients: patients.subarray(batch * size * disciplines, (batch + 1) * size * disciplines),
    probabilities,
  }));
}
