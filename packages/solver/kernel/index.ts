// The flow's inner loops in AssemblyScript. `scripts/build-kernel.ts` compiles them and sets the limits `MOST_*`.
export { ROW, savings, stepCosts, stepNodes, walkCosts } from './costs';
export { DAYS, days, probabilities } from './days';
export { means, ranked, rankedStarts, readySteps, readySums, walkMeasures } from './measures';
export {
  capacities,
  npPlaces,
  offerCosts,
  offerDisciplines,
  offerNodes,
  ranks,
  taken,
  waitingCosts,
} from './network';
export { start, takeWork } from './routing';
