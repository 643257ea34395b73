export {
  batchesOf,
  canVisitAll,
  EVALUATION_BATCHES,
  type EvaluationSet,
  evaluationScenarios,
  scenarioWork,
} from './evaluation-set.ts';
export { type Mix, mixOf } from './mix.ts';
export { type Random, randomIndex, seededRandom } from './random.ts';
export { sampleScenarios, stratifiedScenarios } from './sample.ts';
export { type ScenarioSet, scenarioAt, selection } from './scenario-set.ts';
export { likeliest, thin } from './thin.ts';
export { everyScenario, scenarioCount } from './walk.ts';
