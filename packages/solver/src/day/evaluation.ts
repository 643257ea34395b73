import type { Column } from '../clinic/columns.ts';
import { sum } from '../clinic/counts.ts';
import type { ExpandedClinic } from '../clinic/expand.ts';
import type { Held, Model } from '../clinic/model.ts';
import type { Evaluation } from '../clinic/results.ts';
import { type GridModel, gridModel, hasSeparateQueues, toGridModel } from '../model/grid-model.ts';
import { heldStarts, readColumns } from '../model/layout.ts';
import {
  batchesOf,
  type EvaluationSet,
  evaluationScenarios,
  mixOf,
  scenarioCount,
} from '../scenarios/index.ts';
import { estimateMean } from '../statistics/estimate.ts';
import { DayCosts, type DayMeasures, measuresOf, total, unbookedSteps } from './day-costs.ts';
import { Queue } from './queue.ts';

/** The expected measures of an agenda, if every consultation runs on time. */
export const evaluateColumns = (clinic: ExpandedClinic, columns: Column[]): Evaluation =>
  columnEvaluator(clinic)(columns);

/** {@link evaluateColumns} for many agendas of one clinic. They share their scenarios. */
export function columnEvaluator(clinic: ExpandedClinic): (columns: Column[]) => Evaluation {
  const coarse = gridModel(clinic);
  const scenarios = evaluationScenarios(coarse);
  return (columns) => {
    const starts = heldStarts(columns);
    const fits = starts.every((start) => (start - coarse.origin) % coarse.stepMinutes === 0);
    const model = fits ? coarse : gridModel(clinic, starts);
    const { held, unbooked } = readColumns(model, columns);
    return evaluateHeld(model, held, scenarios, unbooked);
  };
}

/** The expected measures of held places, by default in their best layout. Pass `scenarios` to share one set. */
export function evaluateHeld(
  given: Model,
  held: Held,
  scenarios = evaluationScenarios(given),
  unbooked = unbookedSteps(toGridModel(given), held),
): Evaluation {
  const model = toGridModel(given);
  const byQueue = hasSeparateQueues(model);
  const { disciplines, standardError } = byQueue
    ? overQueues(model, held, unbooked)
    : overScenarios(model, held, scenarios, unbooked);
  const { returns, ...expected } = total(disciplines);
  const mayReturn = model.disciplines.some(({ overtimeClinicians }) => overtimeClinicians === 0);
  return {
    expected,
    ...(mayReturn && { returns }),
    disciplines: disciplines.map(({ returns, ...own }, s) => ({
      name: model.disciplines[s]!.name,
      ...own,
      ...(mayReturn && { returns }),
    })),
    scenarios: byQueue ? scenarioCount(mixOf(model)) : scenarios.size,
    sampled: scenarios.sampled,
    standardError,
  };
}

interface Means {
  disciplines: DayMeasures[];
  standardError: number;
}

function overQueues(model: GridModel, held: Held, unbooked: number[]): Means {
  const patients = sum(model.demand.map((day) => day.patients * day.probability));
  const disciplines = model.disciplines.map(({ share }, s) => {
    const { missed, waiting } = new Queue(model, s).measures(held[s]!);
    return measuresOf(model, s, unbooked[s]!, share * patients, missed, Math.max(0, waiting));
  });
  return { disciplines, standardError: 0 };
}

function overScenarios(model: GridModel, held: Held, scenarios: EvaluationSet, unbooked: number[]): Means {
  const { sampled } = scenarios;
  const days = new DayCosts(model, held, unbooked);
  const batches = batchesOf(scenarios).map((batch) => days.means(batch));
  const measures = (sums: Float64Array) =>
    unbooked.map((own, s) => measuresOf(model, s, own, sums[3 * s]!, sums[3 * s + 1]!, sums[3 * s + 2]!));
  const means = batches[0]!.map((_, i) => sum(batches.map((sums) => sums[i]!)) / batches.length);
  const variance = sampled ? estimateMean(batches.map((sums) => total(measures(sums)).cost)).variance : 0;
  return { disciplines: measures(means), standardError: Math.sqrt(variance) };
}
