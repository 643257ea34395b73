import { sum } from '../clinic/counts.ts';
import { type GridModel, hasSeparateQueues } from '../model/grid-model.ts';
import type { ScenarioSet } from '../scenarios/index.ts';
import type { Effort } from './effort.ts';
import { type Marginals, marginalsIn, marginalsOf, Overflow } from './overflow.ts';
import { type Places, totalOf } from './places.ts';
import { type Recourse, recourseOf } from './recourse.ts';

/** A Benders optimality cut: a plane that no blueprint's cost lies below: `cost(places) >= intercept + slope · places`. */
export interface Cut {
  intercept: number;
  slope: Float64Array;
}

export function heightOf({ intercept, slope }: Cut, point: Float64Array): number {
  let height = intercept;
  for (let i = 0; i < point.length; i++) height += slope[i]! * point[i]!;
  return height;
}

/**
 * The expected cost of held places over a set of scenarios, which is convex in them. It leaves out buffers.
 *
 * Given the marginals of all scenarios, the set may be a part of them: what it leaves out is then charged
 * its overflow. For the likeliest scenarios that gives a close lower bound. For a sample it gives an estimate
 * with little noise, since overflow is most of the cost.
 */
export class Objective {
  readonly model: GridModel;
  private readonly recourse: Recourse;
  private readonly leftOut: Overflow;
  /** The mean steps of consultations with walk-ins. */
  private readonly consulting: number;

  constructor(model: GridModel, scenarios: ScenarioSet, effort: Effort, whole?: Marginals) {
    const own = hasSeparateQueues(model) ? marginalsOf(model) : marginalsIn(model, scenarios);
    const all = whole ?? own;
    this.model = model;
    this.recourse = recourseOf(model, scenarios, effort);
    this.consulting = sum(
      all.map(
        (mass, s) =>
          model.disciplines[s]!.walkInSteps * mass.reduce((mean, chance, count) => mean + chance * count, 0),
      ),
    );
    this.leftOut = new Overflow(
      model,
      all.map((mass, s) => mass.map((chance, count) => chance - own[s]![count]!)),
    );
  }

  /** The cost of `places`. If `slope` is given, it is filled with a subgradient there. */
  cost(places: Places, slope?: Float64Array): number {
    const { model, leftOut } = this;
    let cost = this.recourse(places, slope?.fill(0)) - model.weights.idle * this.consulting;
    for (const [s, { walkInSteps }] of model.disciplines.entries()) {
      const total = totalOf(model, places, s);
      const idle = model.weights.idle * walkInSteps;
      cost += idle * total + leftOut.cost(s, total);
      if (!slope) continue;
      const perPlace = idle + leftOut.slope(s, total);
      for (let i = s * model.slots; i < (s + 1) * model.slots; i++) slope[i]! += perPlace;
    }
    return cost;
  }

  /** The cost of `places`, and the cut that touches it there. */
  cut(places: Places): Cut & { cost: number } {
    const slope = new Float64Array(places.length);
    const cost = this.cost(places, slope);
    return { cost, slope, intercept: cost - heightOf({ intercept: 0, slope }, places) };
  }
}
