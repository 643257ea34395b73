import { sum } from '../clinic/counts.ts';
import type { Held } from '../clinic/model.ts';
import type { GridModel } from '../model/grid-model.ts';
import { mixOf, widthOf } from '../scenarios/mix.ts';
import { IntegerProgram } from '../simplex/integer-program.ts';
import { DayProgram, usualOvertime } from './day-program.ts';
import type { DaySolver, Itinerary } from './day-solver.ts';

/** Per step, as shares of the largest weight. They settle ties for less overtime, and then for less waiting. */
const SURCHARGE = { missed: 1e-5, waiting: 1e-7 };

/** The day of any clinic, as a {@link DayProgram} in whole numbers. */
export class ProgramSolver implements DaySolver {
  readonly missed: Float64Array;
  readonly waiting: Float64Array;

  private readonly model: GridModel;
  private readonly held: Held;
  private readonly width: number;
  private overtimeSteps: number;
  private program: ReturnType<ProgramSolver['build']>;
  private planned: Itinerary[] = [];

  constructor(model: GridModel, held: Held) {
    this.model = model;
    this.held = held;
    this.width = widthOf(mixOf(model));
    this.missed = new Float64Array(held.length);
    this.waiting = new Float64Array(held.length);
    this.overtimeSteps = usualOvertime(model);
    this.program = this.build();
  }

  route(patients: ArrayLike<number>, offset: number): void {
    const { solver, rightHandSides, exits } = this.program;
    for (let kind = 0; kind < this.width; kind++) rightHandSides[kind] = patients[offset + kind]!;
    const flows = solver.solve(rightHandSides);
    if (!flows) throw new RangeError('A scenario has more patients than NP places');
    if (exits.every((arc) => flows[arc] === 0)) {
      this.follow(flows);
      return;
    }
    this.overtimeSteps = Math.ceil(1.5 * this.overtimeSteps) + 1;
    this.program = this.build();
    this.route(patients, offset);
  }

  itineraries(): Itinerary[] {
    return this.planned;
  }

  private build() {
    const { model } = this;
    const { rows, arcs, rightHandSides, heldRows } = new DayProgram(model, this.held, this.overtimeSteps);
    const places = this.held.flat();
    for (const { place, row } of heldRows) rightHandSides[row] = places[place]!;
    const unit = Math.max(...Object.values(model.weights)) || 1;
    const columns = arcs.map(({ cost, terms, wait, missed }) => {
      const steps = sum(missed.map((s) => model.disciplines[s]!.walkInSteps));
      return { terms, cost: cost / unit + SURCHARGE.missed * steps + SURCHARGE.waiting * wait };
    });
    // Consultations come before waiting on, so that those who came first are seen first.
    const leaving = rows.map((): number[] => []);
    for (const [i, { from }] of arcs.entries()) leaving[from]!.unshift(i);
    const exits = arcs.flatMap(({ isExit }, i) => (isExit ? i : []));
    return { solver: new IntegerProgram(rows, columns), rightHandSides, arcs, leaving, exits };
  }

  /** Takes the flows apart into patients. A wait is counted for the discipline that ends it. */
  private follow(flows: Float64Array): void {
    const { model, missed, waiting } = this;
    const { arcs, leaving, rightHandSides } = this.program;
    missed.fill(0);
    waiting.fill(0);
    this.planned = [];
    for (let kind = 0; kind < this.width; kind++) {
      for (let left = rightHandSides[kind]!; left > 0; left--) {
        const itinerary: Itinerary = { pathway: kind % model.pathways.length, ready: null, stops: [] };
        let returns: number[] = [];
        for (let row = kind, waited = 0; row >= 0; ) {
          const taken = leaving[row]!.find((arc) => flows[arc]! > 0)!;
          const arc = arcs[taken]!;
          flows[taken]!--;
          for (const s of arc.missed) missed[s]!++;
          if (arc.start) [itinerary.ready, returns] = [arc.start.ready, arc.missed];
          if (arc.stop) {
            itinerary.stops.push(arc.stop);
            waiting[arc.stop.discipline]! += waited;
            waited = 0;
          }
          waited += arc.wait;
          row = arc.to;
        }
        for (const discipline of returns) itinerary.stops.push({ discipline, start: Infinity });
        this.planned.push(itinerary);
      }
    }
  }
}
