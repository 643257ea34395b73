import type { Column, ExpandedClinic, TimedPlace } from '../clinic/index.ts';
import { costOf } from '../model/cost.ts';
import { Afternoon, NOBODY } from './afternoon.ts';
import { drawOf, kindOf, type List, NP_TALKS, type Sample } from './sample.ts';

/** The `nth` place for walk-ins in a column, from 0: its held places, and then its overtime places. */
export interface Seat {
  column: number;
  nth: number;
}

export interface Plan {
  /** `talk` is an index into the clinic's NP places. */
  visits: { talk: number; seats: Seat[] }[];
  /** The discipline of each consultation that moves to another day. */
  returns: number[];
}

export type Planner = (list: List) => Plan;

/** A place that keeps its lengths, by its number among its discipline's places of that kind, when it is moved. */
interface NumberedPlace extends TimedPlace {
  number?: number;
}

/** Gives each place without a number the lowest that is free, so that the others keep their lengths. */
export function numbered(columns: Column[]): Column[] {
  const isNew = ({ number }: NumberedPlace) => number === undefined;
  if (!columns.some(({ places }) => places.some(isNew))) return columns;
  const taken = new Set<string>();
  const keyOf = (s: number, { kind, number }: NumberedPlace) => `${s} ${kind} ${number}`;
  for (const { discipline, places } of columns)
    for (const place of places) taken.add(keyOf(discipline, place));
  return columns.map((column) => {
    if (!column.places.some(isNew)) return column;
    const places = column.places.map((place): NumberedPlace => {
      if (!isNew(place)) return place;
      const own = { ...place, number: 0 };
      while (taken.has(keyOf(column.discipline, own))) own.number++;
      taken.add(keyOf(column.discipline, own));
      return own;
    });
    return { ...column, places };
  });
}

const TAKEN = -2;

/** Lays out day plans under one blueprint, and plays them on the days of a sample. */
export class Player {
  readonly afternoon: Afternoon;
  private readonly clinic: ExpandedClinic;
  private readonly columns: Column[];
  /** Per column and place. */
  private readonly numbers: number[][];
  private readonly notBefore: number[][];
  /** The NP places, NP by NP. */
  private readonly talkOrder: number[];
  /** While a plan is laid out: the consultation in each NP place and in each seat, per column. */
  private readonly inTalk: Int32Array;
  private readonly inSeat: number[][];

  constructor(clinic: ExpandedClinic, columns: Column[]) {
    const { npPlaces, closes, pathways } = clinic;
    this.clinic = clinic;
    this.columns = columns;
    this.numbers = numbered(columns).map(({ places }) => places.map(({ number }: NumberedPlace) => number!));
    const hours = columns.map(({ clinician: { hours } }) =>
      hours.length > 0 ? hours : [{ from: closes, until: closes }],
    );
    this.notBefore = columns.map(({ places }, c) =>
      [...places, { start: closes }].map(
        ({ start }) => hours[c]!.findLast(({ from }) => from <= start)!.from,
      ),
    );
    this.talkOrder = [...npPlaces.keys()].sort((a, b) => npPlaces[a]!.np - npPlaces[b]!.np || a - b);
    this.inTalk = new Int32Array(npPlaces.length);
    this.inSeat = columns.map(() => []);
    const stops = 1 + Math.max(...pathways.map(({ disciplines }) => disciplines.length));
    const places = columns.reduce((total, { places }) => total + places.length, 0);
    this.afternoon = new Afternoon(hours, places + stops * npPlaces.length);
  }

  /** The mean cost of a sample's days, in minutes. `watch` sees each day while `afternoon` holds it. */
  play(sample: Sample, planner: Planner, watch?: (cost: number, plan: Plan) => void): number {
    const { afternoon, clinic, columns } = this;
    afternoon.lengths = sample.lengths;
    let total = 0;
    let day = 0;
    let laidOut: Plan | undefined;
    for (const list of sample.lists) {
      const plan = planner(list);
      if (plan !== laidOut) this.layOut(plan, sample);
      laidOut = plan;
      for (let repeat = 0; repeat < sample.repeats; repeat++) {
        afternoon.play(day++);
        let waiting = afternoon.npWaiting + plan.returns.length * clinic.returnMinutes;
        let regularWaiting = 0;
        let overtime = 0;
        let idle = 0;
        for (let c = 0; c < columns.length; c++) {
          waiting += afternoon.waiting[c]!;
          regularWaiting += afternoon.regularWaiting[c]!;
          overtime += afternoon.overtime[c]!;
          idle += afternoon.idle[c]!;
        }
        const cost = costOf(clinic.weights, overtime, waiting, idle, regularWaiting);
        total += cost;
        watch?.(cost, plan);
      }
    }
    return total / day;
  }

  private layOut({ visits }: Plan, sample: Sample): void {
    const { afternoon, clinic, columns, inTalk, inSeat } = this;
    inTalk.fill(NOBODY);
    for (const seats of inSeat) seats.fill(NOBODY);
    for (const { talk, seats } of visits) {
      inTalk[talk] = TAKEN;
      for (const { column, nth } of seats) {
        while (inSeat[column]!.length <= nth) inSeat[column]!.push(NOBODY);
        inSeat[column]![nth] = TAKEN;
      }
    }

    afternoon.clear();
    for (const talk of this.talkOrder) {
      const { np, start } = clinic.npPlaces[talk]!;
      if (inTalk[talk] === TAKEN) inTalk[talk] = afternoon.addTalk(np, start, drawOf(sample, NP_TALKS, talk));
    }
    for (let c = 0; c < columns.length; c++) this.layOutColumn(c, sample);

    for (const { talk, seats } of visits) {
      let previous = inTalk[talk]!;
      for (const { column, nth } of seats) {
        afternoon.next[previous] = inSeat[column]![nth]!;
        previous = inSeat[column]![nth]!;
      }
    }
  }

  private layOutColumn(c: number, sample: Sample): void {
    const { afternoon } = this;
    const { discipline, places } = this.columns[c]!;
    const seats = this.inSeat[c]!;
    const notBefore = this.notBefore[c]!;
    let nth = 0;
    for (let i = 0; i < places.length; i++) {
      const isRegular = places[i]!.kind === 'regular';
      if (!isRegular && (nth++ >= seats.length || seats[nth - 1] !== TAKEN)) continue;
      const draw = drawOf(sample, kindOf(discipline, isRegular), this.numbers[c]![i]!);
      const added = afternoon.add(c, places[i]!.start, notBefore[i]!, draw, isRegular);
      if (!isRegular) seats[nth - 1] = added;
    }
    // Overtime places are numbered from the far end, so as to stay clear of the held ones.
    for (let late = 0; nth < seats.length; nth++, late++) {
      if (seats[nth] !== TAKEN) continue;
      const number = sample.offsets.length - 1 - ((late * this.columns.length + c) % sample.offsets.length);
      const draw = drawOf(sample, kindOf(discipline, false), number);
      seats[nth] = afternoon.add(c, this.clinic.closes, notBefore[places.length]!, draw, false);
    }
    afternoon.endColumn(c);
  }
}
