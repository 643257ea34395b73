import { type Blueprint, type Clinic, sum } from '../clinic/index.ts';
import { DayFlow } from '../day/index.ts';
import { evaluationScenarios } from '../scenarios/index.ts';
import { fitted } from './fit.ts';

/** How the days under a blueprint vary around their means. Times are in slots. */
export interface Risk {
  /** The chance that any discipline works overtime. */
  overtimeChance: number;
  /** The 90th percentile of a day's total waiting: nine days in ten have this much or less. */
  waitingP90: number;
  /** At index `w`, the chance that a day's waiting totals `w` slots. It stops where under 1 in 10,000 is left. */
  waitingDistribution: number[];
  disciplines: DisciplineRisk[];
  /** False when every scenario was visited, true when they were too many and a sample was. */
  sampled: boolean;
}

export interface DisciplineRisk {
  name: string;
  overtimeChance: number;
  /**
   * The expected number of walk-ins who wait during each clinician slot, from slot 1 on into overtime.
   * It stops where every queue is under 1 in 10,000.
   */
  queue: number[];
}

const NEGLIGIBLE = 1e-4;
/** Sums of probabilities are off by far less than this. */
const ROUNDING = 1e-9;

/**
 * The bad days of a blueprint, over the same scenarios and day plans as `evaluate`.
 *
 * @throws InputError when the blueprint does not fit the clinic.
 */
export function assessRisk(clinic: Clinic, blueprint: Blueprint): Risk {
  const { model, held } = fitted(clinic, blueprint);
  const scenarios = evaluationScenarios(model);
  const flow = new DayFlow(model, held);
  const disciplines = model.disciplines.map(({ name }) => ({ name, overtimeChance: 0, queue: [0] }));
  const waitingMass: number[] = [];
  let overtimeChance = 0;

  for (const [i, probability] of scenarios.probabilities.entries()) {
    flow.plan(scenarios.patients, i * scenarios.disciplines);
    let waiting = 0;
    for (const [s, sent] of flow.sent().entries()) {
      const risk = disciplines[s]!;
      const staying = model.disciplines[s]!.overtimeClinicians;
      for (let t = 0, queue = 0; t < model.slots || queue > 0; t++) {
        queue = Math.max(0, queue + (sent[t] ?? 0) - (held[s]![t] ?? staying));
        risk.queue[t + 1] = (risk.queue[t + 1] ?? 0) + probability * queue;
        waiting += queue;
      }
      if (flow.overtime[s]! > 0) risk.overtimeChance += probability;
    }
    if (flow.overtime.some((patients) => patients > 0)) overtimeChance += probability;
    waitingMass[waiting] = (waitingMass[waiting] ?? 0) + probability;
  }

  const mass = Array.from(waitingMass, (chance = 0) => chance);
  const slots = Math.max(
    model.slots + 1,
    ...disciplines.map(({ queue }) => queue.findLastIndex((patients) => patients >= NEGLIGIBLE) + 1),
  );
  return {
    overtimeChance: Math.min(1, overtimeChance),
    waitingP90: percentile(mass, 0.9),
    waitingDistribution: mass.slice(0, percentile(mass, 1 - NEGLIGIBLE) + 1),
    disciplines: disciplines.map(({ name, overtimeChance, queue }) => ({
      name,
      overtimeChance: Math.min(1, overtimeChance),
      queue: Array.from({ length: slots }, (_, t) => queue[t] ?? 0),
    })),
    sampled: scenarios.sampled,
  };
}

/** The least value that at least this share of the mass does not exceed. */
export function percentile(mass: number[], share: number): number {
  let left = (share - ROUNDING) * sum(mass);
  return mass.findIndex((chance) => {
    left -= chance;
    return left <= 0;
  });
}
