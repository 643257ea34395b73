import { sum } from '../clinic/counts.ts';
import { type GridModel, hasSeparateQueues } from '../model/grid-model.ts';
import type { ScenarioSet } from '../scenarios/index.ts';
import type { Effort } from './effort.ts';
import { type Marginals, marginalsIn, marginalsOf, Overflow } from './overflow.ts';
import { type Places, totalOf } from './places.ts';
import { groupCount, type Recourse, recourseOf } from './recourse.ts';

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
  private readonly own: Marginals;
  /** Per discipline, a cost at `total` places, and one for each place beyond. */
  private tilts: { total: number; height: number; slope: number }[] | undefined;

  constructor(model: GridModel, scenarios: ScenarioSet, effort: Effort, whole?: Marginals) {
    const own = hasSeparateQueues(model) ? marginalsOf(model) : marginalsIn(model, scenarios);
    const all = whole ?? own;
    this.model = model;
    this.own = own;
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

  /**
   * Takes out of a sample its luck in how many patients each discipline has, as far as a plane through `places` can.
   * That is a control variate: the cost stays convex and unbiased, and its lowest point strays less. The plane's
   * height matters because bounds stop at 0: a sample that missed a rare, costly day would show nothing to gain.
   */
  tilt(places: Places, exact: Overflow): void {
    const sampled = new Overflow(this.model, this.own);
    this.tilts = this.own.map((_, s) => {
      const total = totalOf(this.model, places, s);
      const luck = (held: number) => exact.slope(s, held) - sampled.slope(s, held);
      const height = exact.cost(s, total) - sampled.cost(s, total);
      return { total, height, slope: (luck(Math.max(0, total - 1)) + luck(total)) / 2 };
    });
  }

  cost(places: Places): number {
    return this.recourse(places) + this.closedForm(places);
  }

  /** The cost of `places`, and the cut that touches it there. Its `parts`, one per group of scenarios, add up to it. */
  cut(places: Places): Cut & { cost: number; parts: Cut[] } {
    const count = groupCount(this.model);
    const shared = new Float64Array(places.length);
    const closedForm = this.closedForm(places, shared);
    const groups = Array.from({ length: count }, () => ({
      cost: closedForm / count,
      slope: shared.map((own) => own / count),
    }));
    const cost = this.recourse(places, groups) + closedForm;
    const parts = groups.map(({ cost, slope }) => ({
      slope,
      intercept: cost - heightOf({ intercept: 0, slope }, places),
    }));
    const slope =
      count === 1 ? parts[0]!.slope : shared.map((_, i) => sum(parts.map((part) => part.slope[i]!)));
    return { cost, slope, intercept: sum(parts.map(({ intercept }) => intercept)), parts };
  }

  /** Idle held places, and the overflow of the scenarios that are left out. */
  private closedForm(places: Places, slope?: Float64Array): number {
    const { model, leftOut } = this;
    let cost = -model.weights.idle * this.consulting;
    for (const [s, { walkInSteps }] of model.disciplines.entries()) {
      const total = totalOf(model, places, s);
      const idle = model.weights.idle * walkInSteps;
      const tilt = this.tilts?.[s] ?? { total, height: 0, slope: 0 };
      cost += idle * total + leftOut.cost(s, total) + tilt.height + tilt.slope * (total - tilt.total);
      slope?.fill(idle + leftOut.slope(s, total) + tilt.slope, s * model.slots, (s + 1) * model.slots);
    }
    return cost;
  }
}
