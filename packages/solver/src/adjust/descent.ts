import { changesBetween } from '../clinic/places-changed.ts';
import { type Random, randomIndex } from '../scenarios/index.ts';
import type { Judge, Trial } from './judge.ts';
import { afterMove } from './moves.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import { beats } from './race.ts';

/** Tuned on the example clinics with a spread of 0.45. */
const KICK = {
  /** A kick is this many moves, each one of the most promising `among`. */
  moves: 2,
  among: 30,
  /** The descent after a kick ends when this many moves in a row have failed. */
  patience: 25,
  /** The search ends when this many kicks in a row for each discipline have failed. */
  failures: 20,
};

/** Takes the first move that wins until none does. After a kick from `home` it tries only the best few, and does not go back. */
function* descend(
  neighbourhood: Neighbourhood,
  start: Trial,
  discipline?: number,
  home?: Trial,
): Generator<Trial, Trial> {
  for (let current = start; ; ) {
    const before = current;
    for (const move of neighbourhood.from(before.columns, discipline).slice(0, home && KICK.patience)) {
      if (home && changesBetween(home.columns, afterMove(before.columns, move)) === 0) continue;
      current = neighbourhood.attempt(before, move) ?? before;
      yield home ?? current;
      if (current !== before) break;
    }
    if (current === before) return current;
  }
}

/**
 * Iterated local search (Lourenço, Martin and Stützle, 2003): descend, then kick one discipline out of its rut,
 * descend there, and keep the result if it is better. Yields the best so far after every move that it tries.
 */
export function* iteratedDescent(
  neighbourhood: Neighbourhood,
  judge: Judge,
  start: Trial,
  random: Random,
): Generator<Trial> {
  let best = yield* descend(neighbourhood, start);
  const disciplines = new Set(start.columns.map(({ discipline }) => discipline)).size;
  for (let kick = 0, failures = 0; failures < KICK.failures * disciplines; kick++, failures++) {
    const discipline = kick % disciplines;
    let { columns } = best;
    for (let i = 0; i < KICK.moves; i++) {
      const moves = neighbourhood
        .from(columns, discipline)
        .filter(({ keepsPlans }) => !keepsPlans)
        .slice(0, KICK.among);
      if (moves.length > 0) columns = afterMove(columns, moves[randomIndex(random, moves.length)]!);
    }
    if (changesBetween(best.columns, columns) === 0) continue;
    const found = yield* descend(neighbourhood, judge.trial(columns), discipline, best);
    if (!beats(judge, found, best)) continue;
    best = found;
    failures = 0;
    yield best;
  }
}
