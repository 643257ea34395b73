import type { Column, Evaluation, ExpandedClinic, Measures } from '../clinic/index.ts';
import { evaluateHeld } from '../day/index.ts';
import { type GridModel, gridModel } from '../model/grid-model.ts';
import { heldStarts, readColumns } from '../model/layout.ts';
import {
  evaluationScenarios,
  mixOf,
  type ScenarioSet,
  scenarioWork,
  seededRandom,
  stratifiedScenarios,
} from '../scenarios/index.ts';

/** In the units of `scenarioWork`, for all evaluations together: about a second. */
const WORK = 2e8;
const WORK_A_MICROSECOND = 100;
const SMALLEST_SAMPLE = 10;

/** Neighbours in a sample differ by several patients, where those in a full walk differ by one. */
const sampleSteps = ({ demand, pathways }: GridModel) =>
  Math.max(1, Math.sqrt(demand.at(-1)!.patients * pathways.length) / 4);

/** How many scenarios of a sample fit in about a second, if each is planned this many times. */
const affordableSample = (model: GridModel, evaluations: number): number =>
  Math.max(SMALLEST_SAMPLE, Math.floor(WORK / (evaluations * scenarioWork(model) * sampleSteps(model))));

export type PlannedMeans = Measures & Pick<Evaluation, 'returns'>;

export const meansOf = ({ expected, returns }: Evaluation): PlannedMeans => ({ ...expected, returns });

/** The expected measures of many agendas on these scenarios, if every consultation runs on time. */
export function measuresOn(clinic: ExpandedClinic, scenarios: ScenarioSet, sampled: boolean) {
  const known = new Map<string, PlannedMeans>();
  const measures = {
    sampled,
    /** In units of about a microsecond. */
    work: 0,
    of(columns: Column[]): PlannedMeans {
      const model = gridModel(clinic, heldStarts(columns));
      const { held, unbooked } = readColumns(model, columns);
      const key = `${model.stepMinutes} ${held} ${unbooked}`;
      measures.work += 20 * columns.length;
      if (!known.has(key)) {
        known.set(key, meansOf(evaluateHeld(model, held, { ...scenarios, sampled: false }, unbooked)));
        measures.work +=
          (scenarios.size * scenarioWork(model) * (sampled ? sampleSteps(model) : 1)) / WORK_A_MICROSECOND;
      }
      return known.get(key)!;
    },
  };
  return measures;
}

/** {@link measuresOn} the scenarios of `evaluate`, or on one sample if that many evaluations would take too long. */
export function plannedMeasures(clinic: ExpandedClinic, evaluations: number) {
  const model = gridModel(clinic);
  const all = evaluationScenarios(model);
  const size = affordableSample(model, evaluations);
  if (all.size <= size * (all.sampled ? 1 : sampleSteps(model))) return measuresOn(clinic, all, all.sampled);
  return measuresOn(clinic, stratifiedScenarios(mixOf(model), size, seededRandom(0)), true);
}
