import type { Random } from '../scenarios/index.ts';
import { agendaMoves } from './agenda-moves.ts';
import type { Buffers } from './buffers.ts';
import type { Effort, Steps } from './effort.ts';
import { applyMove, keepsRules, type Move, slotMoves } from './moves.ts';
import { type Cut, heightOf, type Objective } from './objective.ts';
import type { Places } from './places.ts';
import { ANNEALING } from './tuning.ts';

const MOVES_PER_STEP = 200;
const WORK_PER_MOVE = 8;

/**
 * Simulated annealing on blueprints (Kirkpatrick, Gelatt and Vecchi, 1983).
 * Most moves are bad, and are turned down without a walk through the
 * scenarios: their cost is remembered, or a cut from an earlier walk already lies above what is acceptable.
 */
export class Annealer {
  private readonly objective: Objective;
  private readonly buffers: Buffers;
  private readonly effort: Effort;
  private readonly random: Random;
  /** Costs by fingerprint. Two blueprints that share one mislead the search, but no result. */
  private readonly costs = new Map<number, number>();
  private readonly fingerprint: Cut;
  /** The most recently useful first, each with its height at the present blueprint. */
  private readonly cuts: { cut: Cut; height: number }[] = [];

  constructor(objective: Objective, buffers: Buffers, effort: Effort, random: Random) {
    const { slots, disciplines } = objective.model;
    this.objective = objective;
    this.buffers = buffers;
    this.effort = effort;
    this.random = random;
    const slope = Float64Array.from({ length: slots * disciplines.length }, () => random() * 2 ** 32);
    this.fingerprint = { intercept: 0, slope: slope.map((high) => high * 256 + Math.floor(random() * 256)) };
  }

  /**
   * Cools once from `start`, spending about `work`, and gives the best blueprint that it met.
   * `heat` is the first temperature, as a share of the cost per held place.
   */
  *cool(start: Places, work: number, heat: number): Steps<Places> {
    const { objective, effort, random } = this;
    const places = start.slice();
    const propose = (objective.model.plain ? slotMoves : agendaMoves)(objective.model, places, random);
    let cost = objective.cost(places) + this.buffers.cost(places);
    let best = { places: start, cost };
    const hottest = (heat * cost) / places.reduce((total, held) => total + held, 1);
    for (const known of this.cuts) known.height = heightOf(known.cut, places);

    for (let spent = 0; spent < work; yield) {
      const before = effort.work;
      const temperature = hottest / (1 + ((ANNEALING.cooling - 1) * spent) / work);
      for (let moves = 0; moves < MOVES_PER_STEP && effort.work - before < 50_000; moves++) {
        const move = propose();
        const acceptable = cost - temperature * Math.log(1 - random());
        effort.work += WORK_PER_MOVE + (objective.model.plain ? 0 : places.length >> 3);
        if (move.added.includes(-1)) continue;
        applyMove(places, move, 1);
        const found = keepsRules(objective.model, places, move)
          ? this.costOf(places, move, acceptable)
          : Infinity;
        if (found > acceptable) {
          applyMove(places, move, -1);
          continue;
        }
        cost = found;
        for (const known of this.cuts) known.height += rise(known.cut, move);
        effort.work += this.cuts.length >> 2;
        if (cost < best.cost) best = { places: places.slice(), cost };
      }
      spent += effort.work - before;
    }
    return best.places;
  }

  /** The cost of the places after a move, or infinity if it is sure to be above `acceptable`. */
  private costOf(places: Places, move: Move, acceptable: number): number {
    const { costs, cuts } = this;
    const key = heightOf(this.fingerprint, places);
    const remembered = costs.get(key);
    if (remembered !== undefined) return remembered;
    if (this.isCutOff(move, acceptable)) return Infinity;
    const buffers = this.buffers.cost(places);
    if (buffers === Infinity || (buffers > 0 && this.isCutOff(move, acceptable - buffers))) return Infinity;
    const cut = this.objective.cut(places);
    const { slope, intercept } = cut;
    if (cuts.unshift({ cut: { slope, intercept }, height: cut.cost - rise(cut, move) }) > ANNEALING.cutsKept)
      cuts.pop();
    if (costs.size >= ANNEALING.costsKept) costs.clear();
    costs.set(key, cut.cost + buffers);
    return cut.cost + buffers;
  }

  private isCutOff(move: Move, acceptable: number): boolean {
    const { cuts } = this;
    const above = cuts.findIndex(({ cut, height }) => height + rise(cut, move) > acceptable);
    this.effort.work += (above < 0 ? cuts.length : above) >> 2;
    if (above >= 0) cuts.unshift(...cuts.splice(above, 1));
    return above >= 0;
  }
}

function rise({ slope }: Cut, { dropped, added }: Move): number {
  let change = 0;
  for (const place of dropped) change -= slope[place]!;
  for (const place of added) change += slope[place]!;
  return change;
}
