import { sum } from '../clinic/counts.ts';
import type { Held } from '../clinic/model.ts';
import type { Measures } from '../clinic/results.ts';
import { costOf } from '../model/cost.ts';
import type { GridModel } from '../model/grid-model.ts';
import { bufferSteps } from '../model/layout.ts';
import { mixOf, widthOf } from '../scenarios/mix.ts';
import type { ScenarioSet } from '../scenarios/scenario-set.ts';
import type { DaySolver } from './day-solver.ts';
import { FlowSolver } from './flow-solver.ts';
import { ProgramSolver } from './program-solver.ts';

export type DayMeasures = Measures & { returns: number };

/** The cost and measures of days under one blueprint. */
export class DayCosts {
  readonly solver: DaySolver;
  /** Of the last plan, per discipline. */
  readonly consultations: Float64Array;

  private readonly model: GridModel;
  private readonly unbooked: number[];
  private readonly seenBy: number[][];

  /** `unbooked` is, per discipline, the steps of its hours in no regular place. */
  constructor(model: GridModel, held: Held, unbooked = unbookedSteps(model, held)) {
    this.model = model;
    this.unbooked = unbooked;
    this.solver =
      model.several || model.beforeBoard ? new ProgramSolver(model, held) : new FlowSolver(model, held);
    this.consultations = new Float64Array(held.length);
    this.seenBy = kindsPerDiscipline(model);
  }

  /** Plans the scenario whose counts start at `offset`. */
  plan(patients: ArrayLike<number>, offset = 0): void {
    const { seenBy, consultations } = this;
    this.solver.route(patients, offset);
    for (let s = 0; s < seenBy.length; s++) {
      const kinds = seenBy[s]!;
      let count = 0;
      for (let i = 0; i < kinds.length; i++) count += patients[offset + kinds[i]!]!;
      consultations[s] = count;
    }
  }

  /** For each discipline in turn, three weighted sums: its consultations, those missed, and the steps waited. */
  means(set: ScenarioSet): Float64Array {
    const { solver, consultations } = this;
    if (solver instanceof FlowSolver) return solver.means(set);
    const sums = new Float64Array(3 * consultations.length);
    for (const [i, probability] of set.probabilities.entries()) {
      this.plan(set.patients, i * set.disciplines);
      for (let s = 0; s < consultations.length; s++) {
        sums[3 * s]! += probability * consultations[s]!;
        sums[3 * s + 1]! += probability * solver.missed[s]!;
        sums[3 * s + 2]! += probability * solver.waiting[s]!;
      }
    }
    return sums;
  }

  /** Of the last plan, in the clinic's slots. */
  measures(): DayMeasures {
    const { model, consultations, solver } = this;
    return total(
      this.unbooked.map((own, s) =>
        measuresOf(model, s, own, consultations[s]!, solver.missed[s]!, solver.waiting[s]!),
      ),
    );
  }
}

/** Per discipline, which of a scenario's counts are of patients who see it. */
export function kindsPerDiscipline(model: GridModel): number[][] {
  const { disciplines, pathways } = model;
  const kinds = Array.from({ length: widthOf(mixOf(model)) }, (_, kind) => kind);
  return disciplines.map((_, s) =>
    kinds.filter((kind) => pathways[kind % pathways.length]!.disciplines.includes(s)),
  );
}

/** Under the best layout of these held places. */
export const unbookedSteps = (model: GridModel, held: Held): number[] =>
  held.map((row, s) => sum(row) * model.disciplines[s]!.walkInSteps + bufferSteps(model, s, row));

/** A discipline's measures in the clinic's slots, from a day's counts or from their means. */
export function measuresOf(
  { disciplines, weights, stepSlots, returnSteps }: GridModel,
  s: number,
  unbooked: number,
  consultations: number,
  missed: number,
  waiting: number,
): DayMeasures {
  const { walkInSteps, overtimeClinicians } = disciplines[s]!;
  const [overtime, returns] = overtimeClinicians > 0 ? [missed * walkInSteps, 0] : [0, missed];
  const left = unbooked - (consultations - missed) * walkInSteps;
  // Means that cancel leave rounding behind.
  const idle = left > 1e-13 * (unbooked + consultations * walkInSteps) ? left : 0;
  return {
    cost: costOf(weights, overtime, waiting + returns * returnSteps, idle),
    overtime: overtime * stepSlots,
    waiting: waiting * stepSlots,
    idle: idle * stepSlots,
    returns,
  };
}

export function total(parts: DayMeasures[]): DayMeasures {
  const of = (measure: keyof DayMeasures) => sum(parts.map((part) => part[measure]));
  return {
    cost: of('cost'),
    overtime: of('overtime'),
    waiting: of('waiting'),
    idle: of('idle'),
    returns: of('returns'),
  };
}
