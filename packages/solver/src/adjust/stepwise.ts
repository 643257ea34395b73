import type { Column } from '../clinic/index.ts';
import { changesBetween } from '../clinic/places-changed.ts';
import type { Judge, Trial } from './judge.ts';
import { afterMove } from './moves.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import { beats } from './race.ts';

/** The work that is left is shared out as if at most this many numbers of changes were still to come. */
const LOOKAHEAD = 12;

/** The best agenda so far for each number of changed places. Each is cheaper than all with fewer changes. */
export class Ladder {
  private readonly rungs: (Trial | undefined)[] = [];
  private readonly judge: Judge;
  private readonly from: Column[];
  private readonly most: number;

  /** `start` is the agenda with the fewest changes to `from` that may be chosen. */
  constructor(judge: Judge, from: Column[], start: Column[], most: number) {
    this.judge = judge;
    this.from = from;
    this.most = most;
    this.rungs[changesBetween(from, start)] = judge.trial(start);
  }

  /** With ever more changes. */
  get steps(): Trial[] {
    return this.rungs.filter((trial) => trial !== undefined);
  }

  /** Takes in an agenda that was found another way. */
  offer(columns: Column[]): void {
    const changes = changesBetween(this.from, columns);
    const [trial, rival] = [this.judge.trial(columns), this.bestWithin(changes)];
    if (rival && beats(this.judge, trial, rival)) this.set(changes, trial);
  }

  /** Tries the moves from each rung in turn, from the lowest up. Yields the best so far after each. */
  *climb(neighbourhood: Neighbourhood, work: number): Generator<Trial> {
    const { judge, rungs, most } = this;
    const end = judge.work + work;
    const searched = new Set<Trial | undefined>([undefined]);
    while (judge.work < end) {
      const level = rungs.findIndex((trial) => !searched.has(trial));
      const base = rungs[level];
      if (!base) return;
      searched.add(base);
      const until = judge.work + (end - judge.work) / Math.min(LOOKAHEAD, most - level + 2);
      for (const move of neighbourhood.from(base.columns)) {
        const changes = changesBetween(this.from, afterMove(base.columns, move));
        const rival = this.bestWithin(changes);
        if (!rival) continue;
        const winner = neighbourhood.attempt(base, move, rival);
        if (winner) this.set(changes, winner);
        yield this.bestWithin(most)!;
        if (judge.work >= until) break;
      }
    }
  }

  private bestWithin(changes: number): Trial | undefined {
    return changes > this.most ? undefined : this.rungs.findLast((trial, own) => trial && own <= changes);
  }

  private set(changes: number, trial: Trial): void {
    this.rungs[changes] = trial;
    for (const [own, higher] of this.rungs.entries()) {
      if (higher && own > changes && !beats(this.judge, higher, trial)) this.rungs[own] = undefined;
    }
  }
}
