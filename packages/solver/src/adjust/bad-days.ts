import { type Column, type ExpandedClinic, OVERTIME_GRACE_MINUTES, sum } from '../clinic/index.ts';
import { DayCosts } from '../day/day-costs.ts';
import { gridModel } from '../model/grid-model.ts';
import { heldStarts, readColumns } from '../model/layout.ts';
import { freshDays } from '../real-day/figures.ts';
import { realDayPlanner, remembering } from '../real-day/planner.ts';
import { Player } from '../real-day/player.ts';
import { realDayPrices } from '../real-day/prices.ts';
import {
  type EvaluationSet,
  evaluationScenarios,
  everyScenario,
  mixOf,
  type ScenarioSet,
  scenarioCount,
  seededRandom,
  stratifiedScenarios,
} from '../scenarios/index.ts';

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
  /** For a clinic with `variation`: the same of real days. Overtime counts as it does in `Realistic`. */
  realistic?: Risk;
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
/** For a clinic whose means come from a recursion, and not from scenarios. */
const SAMPLE_SIZE = 2000;

/** Adds up waits and overtime, one day after another. Times are in minutes. */
class RiskTally {
  private readonly clinic: ExpandedClinic;
  private readonly disciplines: DisciplineRisk[];
  private readonly waitingMass: number[] = [];
  private readonly late = new Set<number>();
  private overtimeChance = 0;
  private waiting = 0;

  constructor(clinic: ExpandedClinic) {
    this.clinic = clinic;
    this.disciplines = clinic.disciplines.map(({ name }) => ({ name, overtimeChance: 0, queue: [] }));
  }

  /** A wait for a clinician of discipline `s`, or without one for an NP. */
  wait(probability: number, from: number, until: number, s?: number): void {
    const { opens, slotMinutes } = this.clinic;
    const [first, last] = [(from - opens) / slotMinutes, (until - opens) / slotMinutes];
    this.waiting += last - first;
    const queue = s === undefined ? undefined : this.disciplines[s]!.queue;
    for (let t = Math.floor(first); queue && t < last; t++) {
      while (queue.length <= t) queue.push(0);
      queue[t]! += probability * (Math.min(last, t + 1) - Math.max(first, t));
    }
  }

  overtime(s: number): void {
    this.late.add(s);
  }

  endDay(probability: number): void {
    const slots = Math.round(this.waiting);
    this.waitingMass[slots] = (this.waitingMass[slots] ?? 0) + probability;
    for (const s of this.late) this.disciplines[s]!.overtimeChance += probability;
    if (this.late.size > 0) this.overtimeChance += probability;
    this.late.clear();
    this.waiting = 0;
  }

  risk(sampled: boolean): Risk {
    const { opens, closes, slotMinutes } = this.clinic;
    const mass = Array.from(this.waitingMass, (chance = 0) => chance);
    const slots = Math.max(
      (closes - opens) / slotMinutes,
      ...this.disciplines.map(({ queue }) => queue.findLastIndex((patients) => patients >= NEGLIGIBLE) + 1),
    );
    return {
      overtimeChance: Math.min(1, this.overtimeChance),
      waitingP90: percentile(mass, 0.9),
      waitingDistribution: mass.slice(0, percentile(mass, 1 - NEGLIGIBLE) + 1),
      disciplines: this.disciplines.map(({ name, overtimeChance, queue }) => ({
        name,
        overtimeChance: Math.min(1, overtimeChance),
        queue: Array.from({ length: slots }, (_, t) => queue[t] ?? 0),
      })),
      sampled,
    };
  }
}

/** Those of `evaluate`. Where that needs none: all of them, or a sample if there are over `most`. */
export function scenariosToPlan(clinic: ExpandedClinic, most = SAMPLE_SIZE): EvaluationSet {
  const model = gridModel(clinic);
  const scenarios = evaluationScenarios(model);
  if (scenarios.size > 0) return scenarios;
  const mix = mixOf(model);
  return scenarioCount(mix) <= most
    ? { ...everyScenario(mix), sampled: false }
    : { ...stratifiedScenarios(mix, most, seededRandom(0)), sampled: true };
}

/** If every consultation runs on time: over the given scenarios, or else those of `evaluate`. */
export function plannedRisk(clinic: ExpandedClinic, columns: Column[], given?: ScenarioSet | null): Risk {
  const model = gridModel(clinic, heldStarts(columns));
  const scenarios = given ? { ...given, sampled: false } : scenariosToPlan(clinic);
  const { held, unbooked } = readColumns(model, columns);
  const days = new DayCosts(model, held, unbooked);
  const minutesAt = (step: number) => model.origin + step * model.stepMinutes;
  const tally = new RiskTally(clinic);
  for (const [i, probability] of scenarios.probabilities.entries()) {
    days.plan(scenarios.patients, i * scenarios.disciplines);
    for (const { ready, stops } of days.solver.itineraries()) {
      let from = ready ?? 0;
      for (const { discipline, start } of stops) {
        if (start === Infinity) continue;
        if (start > from) tally.wait(probability, minutesAt(from), minutesAt(start), discipline);
        if (start >= model.slots) tally.overtime(discipline);
        from = start + model.disciplines[discipline]!.walkInSteps;
      }
    }
    tally.endDay(probability);
  }
  return tally.risk(scenarios.sampled);
}

/** Over the days of the realistic figures. */
export function realDayRisk(clinic: ExpandedClinic, columns: Column[]): Risk {
  const samples = freshDays(clinic);
  const probability = 1 / sum(samples.map(({ days }) => days));
  const player = new Player(clinic, columns);
  const planner = remembering(realDayPlanner(clinic, columns, realDayPrices(clinic, columns)!));
  const tally = new RiskTally(clinic);
  function watch(): void {
    const { ready, began, owner, isRegular, overtime, talks, size } = player.afternoon;
    for (let i = 0; i < size; i++) {
      if (isRegular[i] || began[i] === ready[i]) continue;
      tally.wait(probability, ready[i]!, began[i]!, i < talks ? undefined : columns[owner[i]!]!.discipline);
    }
    for (const [c, { discipline }] of columns.entries())
      if (overtime[c]! > OVERTIME_GRACE_MINUTES) tally.overtime(discipline);
    tally.endDay(probability);
  }
  for (const sample of samples) player.play(sample, planner, watch);
  return tally.risk(true);
}

/** The least value that at least this share of the mass does not exceed. */
export function percentile(mass: number[], share: number): number {
  let left = (share - ROUNDING) * sum(mass);
  return mass.findIndex((chance) => {
    left -= chance;
    return left <= 0;
  });
}
