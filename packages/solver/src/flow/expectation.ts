import { sum } from '../clinic/counts.ts';
import type { Held, Model } from '../clinic/model.ts';
import type { Evaluation, Measures } from '../clinic/results.ts';
import { costOf } from '../model/cost.ts';
import { EVALUATION_BATCHES, evaluationScenarios } from '../scenarios/index.ts';
import { DayFlow } from './day-flow.ts';

/** The expected measures of held places. Pass `scenarios` to share one set between evaluations. */
export function evaluateHeld(model: Model, held: Held, scenarios = evaluationScenarios(model)): Evaluation {
  const { size, disciplines: count, patients, probabilities, sampled } = scenarios;
  const flow = new DayFlow(model, held);
  const overtime = new Float64Array(count);
  const waiting = new Float64Array(count);
  const idle = new Float64Array(count);
  const batchCosts = new Float64Array(EVALUATION_BATCHES);
  for (let i = 0; i < size; i++) {
    const probability = probabilities[i]!;
    const cost = flow.plan(patients, i * count);
    if (sampled) batchCosts[Math.floor((i * EVALUATION_BATCHES) / size)]! += probability * cost;
    for (let s = 0; s < count; s++) {
      overtime[s]! += probability * flow.overtime[s]!;
      waiting[s]! += probability * flow.waiting[s]!;
      idle[s]! += probability * flow.idle[s]!;
    }
  }
  return {
    expected: weigh(model, sum([...overtime]), sum([...waiting]), sum([...idle])),
    disciplines: model.disciplines.map(({ name }, s) => ({
      name,
      ...weigh(model, overtime[s]!, waiting[s]!, idle[s]!),
    })),
    scenarios: size,
    sampled,
    standardError: standardErrorOfSum([...batchCosts]),
  };
}

function weigh({ weights }: Model, overtime: number, waiting: number, idle: number): Measures {
  const cost = costOf(weights, overtime, waiting, idle);
  return { cost, overtime, waiting, idle };
}

function standardErrorOfSum(terms: number[]): number {
  const mean = sum(terms) / terms.length;
  const variance = sum(terms.map((term) => (term - mean) * (term - mean))) / (terms.length - 1);
  return Math.sqrt(variance * terms.length);
}
