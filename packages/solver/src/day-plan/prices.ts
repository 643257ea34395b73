import type { Weights } from '../clinic/index.ts';
import { costOf } from '../model/cost.ts';
import { realDayPrices } from '../real-day/prices.ts';
import type { Situation } from './situation.ts';
import { NP, type Seat } from './staff.ts';

/** What the planner adds to the cost of the clinic's weights, in minutes of waiting. */
export const CHARGES = {
  /** For each minute until an urgent patient leaves. */
  urgent: 2,
  /** For each minute until a patient leaves who is in the waiting room now, so that they go first. */
  inWaitingRoom: 0.5,
  /** For each published place that changes. A talk also costs the minutes by which it moves. */
  change: 5,
  /** Before publishing, a talk moves for free by less than this many minutes. */
  freeMove: 120,
} as const;

/** Beyond this, a ratio of weights ranks no plan differently, and only costs precision. */
const LARGEST_RATIO = 1e5;

type Indexed = Seat & { index: number; end: number };

/** The price of a visit is the sum of these over its steps. None is negative. */
export interface Prices {
  /** Whether places of colleagues at the same time differ in price. */
  personal: boolean;
  /** The price of a minute in `CHARGES`. */
  minute: number;
  /** A step costs at least this for each minute that the patient waits for it. */
  leastPerMinute: number;
  /** Of taking a place after another, whose consultation ends at `ready`, or as the first of the visit. */
  step(from: Seat | undefined, ready: number, to: Seat): number;
  /** The same, from one free place to another. Each has an index of its own. */
  link(from: Indexed, to: Indexed): number;
  /** Of moving a consultation to another day. */
  return(team: number): number;
}

/** What a minute of waiting weighs. The charges count even in a clinic that gives waiting no weight. */
const unitOf = ({ waiting, overtime, idle }: Weights) => waiting || Math.max(overtime, idle) / 10;

/** The cost if everyone is punctual. A consultation outside the held places leaves one of them idle. */
function plannedPrices({ clinic, roster }: Situation): Omit<Prices, 'link'> {
  const { weights, disciplines, returnMinutes } = clinic;
  const unit = unitOf(weights);
  const perMinute = (overtime: number, waiting: number, idle: number) =>
    Math.min(costOf(weights, overtime, waiting, idle) / unit, LARGEST_RATIO);
  const [overtime, waiting, idle] = [perMinute(1, 0, 1), perMinute(0, 1, 0), perMinute(0, 0, 1)];
  return {
    personal: false,
    minute: 1,
    leastPerMinute: waiting,
    step: (from, ready, to) =>
      (from && to.person.team !== NP ? waiting * (to.place - ready) : 0) +
      (roster.isOvertime(to) ? overtime * to.person.minutes : 0),
    return: (team) => waiting * returnMinutes + idle * disciplines[team]!.walkInMinutes,
  };
}

/** With `variation`, the prices behind the realistic figures, which leave slack where lateness costs most. */
function stepPrices(situation: Situation): Omit<Prices, 'link'> {
  const { clinic, columns } = situation;
  const planned = plannedPrices(situation);
  const real = realDayPrices(clinic, columns);
  if (!real) return planned;
  const minute = (real.perMinute * unitOf(clinic.weights)) / Math.max(...Object.values(clinic.weights));
  return {
    personal: true,
    minute,
    leastPerMinute: 0,
    step(from, ready, to) {
      const spot = { staff: to.person.id, start: to.place };
      if (from) return real.step({ staff: from.person.id, start: ready - from.person.minutes }, spot);
      return to.person.team === NP ? real.talk(spot) : minute * planned.step(from, ready, to);
    },
    return: (team) => real.return(team),
  };
}

/** The search asks for each link many times, and a real-day price takes a sum over a distribution. */
export function pricesOf(situation: Situation): Prices {
  const prices = stepPrices(situation);
  const known: number[][] = [];
  function link(from: Indexed, to: Indexed): number {
    known[from.index] ??= [];
    const row = known[from.index]!;
    row[to.index] ??= prices.step(from, from.end, to);
    return row[to.index]!;
  }
  return { ...prices, link };
}
