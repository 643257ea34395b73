export { binomial } from './binomial.ts';
export {
  canVisitAll,
  EVALUATION_BATCHES,
  type EvaluationSet,
  evaluationScenarios,
} from './evaluation-set.ts';
export { type Random, randomIndex, seededRandom } from './random.ts';
export { sampleScenarios, stratifiedScenarios } from './sample.ts';
export { type ScenarioSet, scenarioAt, selection } from './scenario-set.ts';
export { likeliest, thin } from './thin.ts';
export { everyScenario, scenarioCount } from './walk.ts';
