import { sum } from '../clinic/counts.ts';
import type { Held, Model } from '../clinic/model.ts';
import { costOf } from '../model/cost.ts';
import { toGridModel } from '../model/grid-model.ts';
import { FlowSolver } from './flow-solver.ts';

/** The best day plan of one of the paper's clinics, in its terms, for one scenario after another. */
export class DayFlow {
  /** Of the last plan, per discipline, in slots. */
  readonly overtime: Float64Array;
  readonly waiting: Float64Array;
  readonly idle: Float64Array;

  private readonly model: Model;
  private readonly solver: FlowSolver;
  private readonly totalHeld: number[];

  constructor(model: Model, held: Held) {
    this.model = model;
    this.solver = new FlowSolver(toGridModel(model), held);
    this.totalHeld = held.map(sum);
    this.overtime = this.solver.missed;
    this.waiting = this.solver.waiting;
    this.idle = new Float64Array(held.length);
  }

  /**
   * Plans a day with `patients[offset + s]` patients for discipline `s`, and returns its cost.
   * They must not outnumber the NP places.
   */
  plan(patients: ArrayLike<number>, offset = 0): number {
    const { overtime, waiting, idle } = this;
    this.solver.route(patients, offset);
    let cost = 0;
    for (let s = 0; s < idle.length; s++) {
      idle[s] = this.totalHeld[s]! - patients[offset + s]! + overtime[s]!;
      cost += costOf(this.model.weights, overtime[s]!, waiting[s]!, idle[s]!);
    }
    return cost;
  }

  /** `sent[s][t]` of the last plan: the patients for discipline `s` in NP slot `t`. */
  sent(): number[][] {
    const sent = this.totalHeld.map(() => new Array<number>(this.model.slots).fill(0));
    for (const { pathway, ready } of this.solver.itineraries()) sent[pathway]![ready!]!++;
    return sent;
  }
}
