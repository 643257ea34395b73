import { sum } from '../clinic/counts.ts';
import type { Model } from '../clinic/model.ts';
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

const stepWork = ({ slots, disciplines }: Model) => slots * disciplines.length + 60;

/** Whether it is practical to visit every scenario. */
export function canVisitAll(model: Model): boolean {
  return scenarioCount(model) * stepWork(model) <= WALK_WORK;
}

/** The scenarios behind every reported measure: all of them where that is practical, or else a fixed sample. */
export function evaluationScenarios(model: Model): EvaluationSet {
  if (canVisitAll(model)) return { ...everyScenario(model), sampled: false };
  const width = model.disciplines.length;
  const stepsBetweenSamples = Math.sqrt(sum(model.nursePractitioners) * width) / 4;
  const affordable = SAMPLE_WORK / (stepWork(model) * stepsBetweenSamples * EVALUATION_BATCHES);
  const batchSize = Math.min(1000, 50 * Math.ceil(affordable / 50));
  const set = emptySet(batchSize * EVALUATION_BATCHES, width);
  const random = seededRandom(0, EVALUATION_STREAM);
  for (let batch = 0; batch < EVALUATION_BATCHES; batch++) {
    set.patients.set(stratifiedScenarios(model, batchSize, random).patients, batch * batchSize * width);
  }
  set.probabilities.fill(1 / set.size);
  return { ...set, sampled: true };
}
