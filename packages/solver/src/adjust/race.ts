import type { Judge, Trial } from './judge.ts';

/** Tuned on the example clinics with a spread of 0.45. */
const RACE = {
  /** A saving of less than this share of the cost is not worth more days. */
  worthwhile: 0.001,
  /** In standard errors: a candidate is given up once it is this far short of a worthwhile saving, */
  giveUp: 1,
  /** wins at once when it is this far ahead, */
  winEarly: 3,
  /** and wins after the last round when it is this far ahead. */
  winLate: 1,
};
const ROUNDING = 1e-9;

/** What a candidate costs more than its rival over their first rounds, with the standard error of that. */
export function excess(candidate: Trial, rival: Trial, rounds: number) {
  let [count, total, squares, rivals] = [0, 0, 0, 0];
  for (let round = 0; round < rounds; round++) {
    const [own, other] = [candidate.play(round), rival.play(round)];
    for (let i = 0; i < own.length; i++, count++) {
      total += own[i]! - other[i]!;
      squares += (own[i]! - other[i]!) ** 2;
      rivals += other[i]!;
    }
  }
  const variance = Math.max(0, squares - (total * total) / count) / Math.max(1, count - 1);
  return { mean: total / count, error: Math.sqrt(variance / count), rivalCost: rivals / count };
}

/** Plays two agendas on the same days, until it is clear whether the candidate is cheaper (Maron and Moore's racing). */
export function beats({ rounds }: Judge, candidate: Trial, rival: Trial): boolean {
  for (let played = 1; ; played++) {
    const { mean, error, rivalCost } = excess(candidate, rival, played);
    const lead = -mean - ROUNDING * (1 + rivalCost);
    if (played === rounds) return lead > RACE.winLate * error;
    if (played > 1 && lead > RACE.winEarly * error) return true;
    if (lead + RACE.giveUp * error < RACE.worthwhile * rivalCost) return false;
  }
}
