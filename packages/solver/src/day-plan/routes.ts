import { sum } from '../clinic/index.ts';
import { subsets } from './lists.ts';
import { CHARGES } from './prices.ts';
import {
  allows,
  allowsReturns,
  isInWaitingRoom,
  nextTeams,
  type Pool,
  type Problem,
  type Route,
} from './problem.ts';
import { NP } from './staff.ts';

/** The teams that a patient has yet to see, and the places that can come next. */
interface Stage {
  next: { pools: Pool[]; after: Stage }[];
  /** By the index of the pool that the patient comes from: the least that the rest costs, tolls included. */
  rest: Map<number, number>;
}

/**
 * The routes of one group, as paths through its stages. Each pool has a toll, the dual price of its places,
 * and the cheapest path with tolls is found by dynamic programming, so routes need never all be listed.
 */
export class Routes {
  readonly #problem: Problem;
  readonly #group: number;
  readonly #stages = new Map<string, Stage>();
  /** One for each choice of consultations to move to another day. */
  readonly #starts: { stage: Stage; price: number }[];
  readonly #haste: number;
  #tolls: Float64Array;

  constructor(problem: Problem, group: number) {
    this.#problem = problem;
    this.#group = group;
    this.#tolls = new Float64Array(problem.pools.length);
    const { patient } = problem.groups[group]!;
    const { prices, situation } = problem;
    const { opens, closes, returnMinutes } = situation.clinic;
    const waiting = isInWaitingRoom(situation, patient) ? CHARGES.inWaitingRoom : 0;
    this.#haste = prices.minute * (patient.urgent ? CHARGES.urgent : waiting);
    // Going home without a consultation must not pass for leaving early.
    const unseen = this.#haste * (closes - opens + returnMinutes);
    this.#starts = subsets(patient.todo.filter((team) => allowsReturns(situation, team))).map((returns) => ({
      stage: this.#stage(patient.todo.filter((team) => !returns.includes(team))),
      price: sum(returns.map((team) => prices.return(team) + unseen)),
    }));
  }

  setTolls(tolls: Float64Array): void {
    this.#tolls = tolls;
    for (const { rest } of this.#stages.values()) rest.clear();
  }

  /** The route along given stops. */
  along(stops: Pool[]): Route {
    const seen = stops.map(({ person }) => person.team);
    const { todo } = this.#problem.groups[this.#group]!.patient;
    const stage = this.#stage(todo.filter((team) => seen.includes(team)));
    const { price } = this.#starts.find((start) => start.stage === stage)!;
    const steps = sum(stops.map((pool, i) => this.#step(stops[i - 1], pool)));
    return { group: this.#group, stops, price: price + steps + this.#leaving(stops.at(-1)) };
  }

  /** For each first stop the cheapest route, if its price with tolls is below `ceiling`; cheapest first. */
  cheapest(ceiling: number, most: number): Route[] {
    const found: { value: number; first?: Pool; stage: Stage }[] = [];
    for (const { stage, price } of this.#starts) {
      if (stage.next.length === 0) found.push({ value: price, stage });
      for (const [first, after, value] of this.#options(stage, undefined)) {
        found.push({ value: price + value, first, stage: after });
      }
    }
    return found
      .filter(({ value }) => value < ceiling)
      .sort((a, b) => a.value - b.value)
      .slice(0, most)
      .map(({ first, stage }) => {
        const stops = first ? [first] : [];
        for (let at = stage; at.next.length > 0; ) {
          const [pool, after] = this.#options(at, stops.at(-1)).reduce((a, b) => (b[2] < a[2] ? b : a));
          stops.push(pool);
          at = after;
        }
        return this.along(stops);
      });
  }

  /** The routes whose price with tolls is at most `ceiling`, up to `most`, those that change least first. */
  within(ceiling: number, most: number): Route[] {
    const { promised } = this.#problem.groups[this.#group]!;
    const found: Route[] = [];
    const walk = (stage: Stage, stops: Pool[], spent: number) => {
      if (stage.next.length === 0) {
        if (stops.length > 0 || spent <= ceiling) found.push(this.along(stops));
        return;
      }
      const options = this.#options(stage, stops.at(-1)).filter(([, , value]) => spent + value <= ceiling);
      options.sort((a, b) => Number(promised.includes(b[0])) - Number(promised.includes(a[0])));
      for (const [pool, after, value] of options) {
        if (found.length < most) walk(after, [...stops, pool], spent + value - this.#rest(after, pool));
      }
    };
    for (const { stage, price } of this.#starts) walk(stage, [], price);
    return found;
  }

  #stage(left: number[]): Stage {
    const key = String(left);
    if (!this.#stages.has(key)) {
      const { groups, byTeam } = this.#problem;
      const { patient } = groups[this.#group]!;
      const next = nextTeams(patient, left).map((team) => ({
        pools: byTeam.get(team)!.filter((pool) => allows(patient, pool)),
        after: this.#stage(left.filter((other) => other !== team)),
      }));
      this.#stages.set(key, { next, rest: new Map() });
    }
    return this.#stages.get(key)!;
  }

  /** Each place that can follow, with the least that it and the rest cost. */
  #options(stage: Stage, from: Pool | undefined): [Pool, Stage, number][] {
    const options: [Pool, Stage, number][] = [];
    for (const { pools, after } of stage.next) {
      for (const pool of pools) {
        if (from && pool.place < from.end) continue;
        const value = this.#step(from, pool) + this.#tolls[pool.index]! + this.#rest(after, pool);
        if (value < Infinity) options.push([pool, after, value]);
      }
    }
    return options;
  }

  #rest(stage: Stage, from: Pool): number {
    if (stage.next.length === 0) return this.#leaving(from);
    let best = stage.rest.get(from.index);
    if (best !== undefined) return best;
    best = Infinity;
    const { leastPerMinute } = this.#problem.prices;
    for (const { pools, after } of stage.next) {
      for (const pool of pools) {
        if (pool.place < from.end) continue;
        if (leastPerMinute * (pool.place - from.end) >= best) break;
        best = Math.min(best, this.#step(from, pool) + this.#tolls[pool.index]! + this.#rest(after, pool));
      }
    }
    stage.rest.set(from.index, best);
    return best;
  }

  #step(from: Pool | undefined, to: Pool): number {
    const { prices, situation, groups } = this.#problem;
    const { patient, promised } = groups[this.#group]!;
    const last = patient.fixed.at(-1);
    const price = from ? prices.link(from, to) : prices.step(last, last?.end ?? 0, to);
    if (!patient.previous || promised.includes(to)) return price;

    const talk = patient.previous.seats[0];
    const moved = to.person.team === NP && talk?.person.team === NP ? Math.abs(to.place - talk.place) : 0;
    const change = situation.published || prices.personal ? CHARGES.change : 0;
    return price + prices.minute * (change + (situation.published || moved >= CHARGES.freeMove ? moved : 0));
  }

  #leaving(last: Pool | undefined): number {
    return last ? this.#haste * (last.end - this.#problem.situation.clinic.opens) : 0;
  }
}
