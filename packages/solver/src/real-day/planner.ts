import { type Column, type ExpandedClinic, type ExpandedPathway, sum } from '../clinic/index.ts';
import type { ProgramColumn, RowKind } from '../simplex/dual-simplex.ts';
import { IntegerProgram } from '../simplex/integer-program.ts';
import type { Plan, Planner, Seat } from './player.ts';
import type { RealDayPrices, Spot } from './prices.ts';
import type { List } from './sample.ts';

/** An NP place, or a place for a walk-in. */
interface Stop extends Spot {
  end: number;
  row: number;
  seat?: Seat;
  /** Whether this is a clinician's last overtime place on offer. */
  isLast?: boolean;
}

/** A patient's step to a place. It starts at an NP place, and then also has their `returns`, or at a seat. */
interface Arc {
  from: Stop;
  to?: Stop;
  returns?: number[];
}

/** The disciplines that a patient has yet to see. */
type Rest = Pick<ExpandedPathway, 'disciplines' | 'order'>;

/**
 * The day plan of least real-day price, as a flow in whole numbers. A node is a place together with the
 * disciplines that its patient has yet to see, and every place takes one patient at most.
 */
class PlanProgram {
  private readonly clinic: ExpandedClinic;
  private readonly prices: RealDayPrices;
  private readonly rows: RowKind[] = [];
  private readonly capacities: number[] = [];
  private readonly columns: ProgramColumn[] = [];
  private readonly arcs: Arc[] = [];
  private readonly nodes = new Map<string, number>();
  /** Per discipline. */
  private readonly seats: Stop[][];
  private readonly program: IntegerProgram;
  /** The rows before this one count the patients; the NP places' follow. */
  private readonly firstTalk: number;

  /** `rounds[s]` is how many overtime places each clinician of `s` offers who stays late. */
  constructor(clinic: ExpandedClinic, columns: Column[], prices: RealDayPrices, rounds: number[]) {
    const { pathways, npPlaces, nps, npMinutes, closes } = clinic;
    this.clinic = clinic;
    this.prices = prices;
    this.firstTalk = this.groupOf(npPlaces.length - 1, pathways.length - 1) + 1;
    for (let group = 0; group < this.firstTalk; group++) this.addRow('=', 0);
    const talks = npPlaces.map(({ np, start }) => ({
      staff: nps[np]!.id,
      start,
      end: start + npMinutes,
      row: this.addRow('<=', 1),
    }));
    this.seats = clinic.disciplines.map(() => []);
    for (const [column, { discipline, clinician, places }] of columns.entries()) {
      const length = clinic.disciplines[discipline]!.walkInMinutes;
      const starts = places.filter(({ kind }) => kind === 'held').map(({ start }) => start);
      for (let late = 0; clinician.staysLate && late < rounds[discipline]!; late++)
        starts.push(closes + late * length);
      for (const [nth, start] of starts.entries()) {
        const isLast = clinician.staysLate && nth === starts.length - 1;
        const row = this.addRow('<=', 1);
        this.seats[discipline]!.push({
          staff: clinician.id,
          start,
          end: start + length,
          row,
          seat: { column, nth },
          isLast,
        });
      }
    }

    for (const [p, pathway] of pathways.entries()) {
      if (pathway.share === 0) continue;
      for (const returns of this.returnsOf(pathway)) {
        const rest = { ...pathway, disciplines: pathway.disciplines.filter((s) => !returns.includes(s)) };
        const returnsPrice = sum(returns.map((s) => prices.return(s)));
        for (const [t, talk] of talks.entries()) {
          const terms: ProgramColumn['terms'] = [
            [this.groupOf(t, p), 1],
            [talk.row, 1],
          ];
          const price = prices.talk(talk) + returnsPrice;
          if (rest.disciplines.length > 0) this.addSteps(talk, rest, terms, price, returns);
          else this.addArc({ from: talk, returns }, price, terms);
        }
      }
    }
    this.program = new IntegerProgram(this.rows, this.columns);
  }

  get pivots(): number {
    return this.program.pivots;
  }

  get size(): number {
    return this.arcs.length;
  }

  /** The plan, or else the disciplines that may need more overtime places than they offer. */
  plan(list: List): Plan | number[] {
    const { capacities } = this;
    capacities.fill(0, 0, this.firstTalk);
    for (let i = 0; i < list.length; i++) capacities[this.groupOf(i, list[i]!)]!++;
    const flows = this.program.solve(capacities);
    if (!flows) return [...this.seats.keys()];

    const firsts: Arc[] = [];
    const onwards: Arc[] = [];
    for (let j = 0; j < flows.length; j++) {
      if (flows[j] === 0) continue;
      const arc = this.arcs[j]!;
      if (arc.to?.isLast) return [this.seats.findIndex((own) => own.includes(arc.to!))];
      (arc.returns ? firsts : onwards).push(arc);
    }
    const plan: Plan = { visits: [], returns: [] };
    for (const { from, to, returns } of firsts) {
      const seats: Seat[] = [];
      for (let stop = to; stop; stop = onwards.find((arc) => arc.from === stop)?.to) seats.push(stop.seat!);
      plan.visits.push({ talk: from.row - this.firstTalk, seats });
      if (returns!.length > 0) plan.returns.push(...returns!);
    }
    return plan;
  }

  /** Patients of one pathway are alike, unless each has their NP time already. */
  private groupOf(talk: number, pathway: number): number {
    return this.clinic.npTimes === 'before-board' ? talk * this.clinic.pathways.length + pathway : pathway;
  }

  /** The sets of a pathway's consultations that may move to another day. */
  private returnsOf({ disciplines }: ExpandedPathway): number[][] {
    const sets: number[][] = [[]];
    for (const s of disciplines) {
      if (this.clinic.disciplines[s]!.clinicians.some(({ staysLate }) => staysLate)) continue;
      sets.push(...sets.map((set) => [...set, s]));
    }
    return sets;
  }

  private addRow(kind: RowKind, capacity: number): number {
    this.capacities.push(capacity);
    return this.rows.push(kind) - 1;
  }

  private addArc(arc: Arc, cost: number, terms: ProgramColumn['terms']): void {
    this.arcs.push(arc);
    this.columns.push({ cost, terms });
  }

  private addSteps(
    from: Stop,
    rest: Rest,
    source: ProgramColumn['terms'],
    price: number,
    returns?: number[],
  ): void {
    for (const s of rest.order === 'listed' ? rest.disciplines.slice(0, 1) : rest.disciplines) {
      const left = { order: rest.order, disciplines: rest.disciplines.filter((other) => other !== s) };
      for (const to of this.seats[s]!) {
        if (to.start < from.end) continue;
        const terms: ProgramColumn['terms'] = [...source, [to.row, 1]];
        if (left.disciplines.length > 0) terms.push([this.nodeOf(to, left), 1]);
        this.addArc({ from, to, returns }, price + this.prices.step(from, to), terms);
      }
    }
  }

  private nodeOf(stop: Stop, rest: Rest): number {
    const key = `${stop.row} ${rest.disciplines} ${rest.disciplines.length > 1 && rest.order}`;
    let row = this.nodes.get(key);
    if (row === undefined) {
      row = this.addRow('=', 0);
      this.nodes.set(key, row);
      this.addSteps(stop, rest, [[row, -1]], 0);
    }
    return row;
  }
}

/** Overtime places that are offered at first, per clinician who stays late. */
const FIRST_ROUNDS = 4;
/** For each arc, in about microseconds. */
const WORK = { program: 3, list: 0.02, pivot: 0.006 };

/** Plans one list after another at real-day prices. It is quickest when each is like the last. `meter` counts its work. */
export function realDayPlanner(
  clinic: ExpandedClinic,
  columns: Column[],
  prices: RealDayPrices,
  meter = { work: 0 },
): Planner {
  let rounds = clinic.disciplines.map(() => FIRST_ROUNDS);
  let program = new PlanProgram(clinic, columns, prices, rounds);
  meter.work += WORK.program * program.size;
  return (list) => {
    for (;;) {
      const pivots = program.pivots;
      const plan = program.plan(list);
      meter.work += program.size * (WORK.list + WORK.pivot * (program.pivots - pivots));
      if (!Array.isArray(plan)) return plan;
      rounds = rounds.map((count, s) => (plan.includes(s) ? 2 * count : count));
      program = new PlanProgram(clinic, columns, prices, rounds);
      meter.work += WORK.program * program.size;
    }
  };
}

/** A planner that plans each list once. */
export function remembering(planner: Planner): Planner {
  const plans = new Map<List, Plan>();
  return (list) => plans.get(list) ?? plans.set(list, planner(list)).get(list)!;
}
