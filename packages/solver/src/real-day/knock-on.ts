import type { Stretch } from '../clinic/index.ts';
import {
  type Curve,
  type Distribution,
  eitherOf,
  exactly,
  laterOf,
  meanMinutes,
  meanOf,
  plus,
  TICK,
} from './distribution.ts';

/** A consultation that may take place, booked from `start` to `end`. */
export interface Turn {
  start: number;
  end: number;
  ready: Distribution;
  length: Distribution;
  chance: number;
  /** Of a minute that its patient waits. */
  weight: number;
}

/** A place, for a patient who is yet to be chosen. */
export interface Opening {
  /** What a patient adds to the cost: their own wait, the waits after them, and overtime. */
  costFor(ready: Distribution): number;
  /** When its patient usually comes out. */
  done: Distribution;
}

/** Costs are tabulated until this many minutes past the end of a stretch. */
const HORIZON = 30;

/**
 * How a delay runs on through one stretch of an NP's or a clinician's hours, with patients seen in order.
 * Lindley's recursion gives when the person is free for each turn, and the same recursion run backwards what
 * it costs the rest of the stretch if they are free later.
 */
export class KnockOn {
  private readonly turns: Turn[];
  /** At index `k`: before turn `k`. */
  private readonly free: Distribution[];
  private readonly rest: Curve[];

  constructor({ from, until }: Stretch, turns: Turn[], overtimeWeight: number) {
    this.turns = turns;
    this.free = [exactly(from)];
    for (const { ready, length, chance } of turns) {
      const free = this.free.at(-1)!;
      this.free.push(eitherOf(chance, plus(laterOf(free, ready), length), free));
    }
    const first = Math.floor(from / TICK);
    const values = new Float64Array(Math.ceil((until + HORIZON) / TICK) - first);
    for (let i = 0; i < values.length; i++)
      values[i] = overtimeWeight * Math.max(0, (first + i) * TICK - until);
    this.rest = [{ first, values }];
    for (const turn of turns.toReversed()) this.rest.unshift(before(turn, this.rest[0]!));
  }

  /** The place of a turn, which replaces any that it overlaps. `ahead` more patients like it go first. */
  opening(turn: Turn, ahead = 0): Opening {
    let free = this.free[this.turns.filter(({ end }) => end <= turn.start).length]!;
    for (let i = 0; i < ahead; i++) free = plus(free, turn.length);
    const rest = this.rest[this.turns.filter(({ start }) => start < turn.end).length]!;
    const starting = fromStart(turn, rest);
    const without = meanOf(rest, free);
    return {
      costFor: (ready) => meanOf(starting, laterOf(free, ready)) - turn.weight * meanMinutes(ready) - without,
      done: plus(laterOf(free, turn.ready), turn.length),
    };
  }
}

/** By the start of a turn: the cost of its patient's wait, less a constant, and of all that follows. */
function fromStart({ length, weight }: Turn, rest: Curve): Curve {
  const { first } = rest;
  const values = new Float64Array(rest.values.length);
  for (let i = 0; i < values.length; i++)
    values[i] = weight * (first + i) * TICK + meanOf(rest, length, first + i);
  return { first, values };
}

/** By the time at which the person is free for a turn: the cost of that turn and of all that follows. */
function before(turn: Turn, rest: Curve): Curve {
  const { first, values } = fromStart(turn, rest);
  const { ready, chance } = turn;
  const costs = new Float64Array(values.length);
  let [readyLater, costIfLater] = [0, 0];
  for (let i = values.length - 1, r = ready.mass.length - 1; i >= 0; i--) {
    for (; r >= 0 && ready.first + r > first + i; r--) {
      readyLater += ready.mass[r]!;
      costIfLater += ready.mass[r]! * values[Math.min(ready.first + r - first, values.length - 1)]!;
    }
    costs[i] = chance * ((1 - readyLater) * values[i]! + costIfLater) + (1 - chance) * rest.values[i]!;
  }
  return { first, values: costs };
}
