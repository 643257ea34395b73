import type { Column, ExpandedClinic } from '../clinic/index.ts';
import { type Random, seededRandom } from '../scenarios/index.ts';
import type { Judge, Trial } from './judge.ts';
import { afterMove, type Freedom, type Move, movesOf } from './moves.ts';
import { beats, excess } from './race.ts';

/** With every step that is taken, a move that failed is thought this share of the cost more promising. */
const FORGETTING = 0.0002;

/** The moves from an agenda, the most promising first: by what each did when it was last tried. */
export class Neighbourhood {
  private readonly clinic: ExpandedClinic;
  private readonly freedom: Freedom;
  private readonly judge: Judge;
  private readonly random: Random;
  private readonly tried = new Map<string, { share: number; at: number }>();
  private readonly known = new Map<number, { team: Column[]; moves: Move[] }>();
  private steps = 0;

  constructor(clinic: ExpandedClinic, freedom: Freedom, judge: Judge, seed: number) {
    this.clinic = clinic;
    this.freedom = freedom;
    this.judge = judge;
    this.random = seededRandom(seed);
  }

  from(columns: Column[], discipline?: number): Move[] {
    this.steps++;
    const promise = ({ key, keepsPlans }: Move) => {
      const last = this.tried.get(key);
      if (last) return last.share - FORGETTING * (this.steps - last.at);
      return 0.001 * (this.random() - Number(keepsPlans));
    };
    return (discipline === undefined ? this.freedom.disciplines : [discipline])
      .flatMap((s) => this.within(columns, s))
      .map((move) => ({ move, rank: promise(move) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ move }) => move);
  }

  /** Races the agenda after a move against a rival. Returns it, under day plans of its own, if it wins. */
  attempt(base: Trial, move: Move, rival = base): Trial | undefined {
    const { judge } = this;
    const candidate = judge.trial(afterMove(base.columns, move), move.keepsPlans ? base : undefined);
    const wins = beats(judge, candidate, rival);
    const { mean, rivalCost } = excess(candidate, base, candidate.played.length);
    this.tried.set(move.key, { share: mean / (rivalCost || 1), at: this.steps });
    if (!wins) return undefined;
    return move.keepsPlans && base.planner ? judge.trial(candidate.columns) : candidate;
  }

  private within(columns: Column[], s: number): Move[] {
    const team = columns.filter(({ discipline }) => discipline === s);
    const known = this.known.get(s);
    if (known?.team.every((column, i) => column === team[i])) return known.moves;
    const moves = movesOf(this.clinic, columns, s, this.freedom);
    this.known.set(s, { team, moves });
    return moves;
  }
}
