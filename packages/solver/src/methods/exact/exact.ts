import type { Model } from '../../clinic/model.ts';
import { loadHighs } from '../../highs/index.ts';
import { likeliest, type Random, type ScenarioSet, seededRandom, thin } from '../../scenarios/index.ts';
import { Annealer } from '../../search/annealing.ts';
import { addCuts, type Relaxation } from '../../search/benders.ts';
import type { Control, Progress } from '../../search/control.ts';
import { Effort, interleave, type Steps, WORK_PER_SECOND } from '../../search/effort.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { Master } from '../../search/master.ts';
import { Objective } from '../../search/objective.ts';
import { unflatten } from '../../search/places.ts';
import { round } from '../../search/region.ts';
import { type Start, startOf } from '../../search/start.ts';
import type { SolveMethod } from '../method.ts';
import { branchAndCut } from './branching.ts';
import { defaultStops } from './default-stops.ts';
import { canEnumerate, enumerate } from './enumeration/index.ts';

/** The probability of the scenarios that cuts charge with overflow only. */
const TAIL_MASS = { root: 5e-3, tree: 3e-4 };
/** The first cooling's sample, and its work per scenario and place. */
const SEARCH_SCENARIOS = 400;
const COOLING_WORK = 130;
const HEAT = { least: 0.012, most: 0.05 };
const ROUNDING_NOISE = 0.7;
/** Annealing starts once the relaxation is solved to within this gap. */
const ROOT_GAP = 0.01;
const ROOT_CUTS_PER_PLACE = 100;

/** Solves over every scenario, with a proven lower bound. */
export const solveExact: SolveMethod = async (model, { gap, timeLimit, seed }, control, scenarios) => {
  const search = new ExactSearch(model, scenarios, seededRandom(seed), control);
  const { incumbent, effort } = search;
  const stops =
    gap === undefined && timeLimit === undefined ? defaultStops(model) : [{ work: 0, gap: gap ?? 0 }];
  const isDone = () => stops.some((stop) => effort.work >= stop.work && incumbent.gap <= stop.gap);

  let reported = search.progress();
  control.report(reported);
  if (!isDone() && !control.shouldStop()) {
    const master = new Master(await loadHighs(), model, effort, incumbent.cost);
    try {
      for (const _ of search.steps(master)) {
        if (incumbent.cost !== reported.cost || incumbent.bound !== reported.lowerBound) {
          reported = search.progress();
          control.report(reported);
        }
        await control.breathe();
        if (isDone() || control.shouldStop()) break;
      }
    } finally {
      master.dispose();
    }
  }
  return { ...search.progress(), statistics: null };
};

/** Three searches that share one incumbent: two raise the bound, and one lowers the cost. */
class ExactSearch {
  readonly effort = new Effort();
  readonly incumbent: Incumbent;
  private readonly model: Model;
  private readonly scenarios: ScenarioSet;
  private readonly random: Random;
  private readonly control: Control;
  private readonly start: Start;
  private readonly full: Objective;
  private readonly root: Relaxation;
  private isRootSolved = false;
  private coolings = 0;

  constructor(model: Model, scenarios: ScenarioSet, random: Random, control: Control) {
    this.model = model;
    this.scenarios = scenarios;
    this.random = random;
    this.control = control;
    this.start = startOf(model);
    this.full = new Objective(model, scenarios, this.effort);
    this.root = { bound: this.start.bound, centre: this.start.centre, cost: Infinity };
    this.incumbent = new Incumbent(this.full, round(model, this.start.centre, random, 0));
    this.incumbent.raiseBound(this.start.bound);
  }

  progress(): Progress {
    const { places, cost, bound } = this.incumbent;
    return { held: unflatten(this.model, places), cost, lowerBound: bound, bound: 'proven' };
  }

  steps(master: Master): Steps {
    const { model, scenarios, start, incumbent, effort } = this;
    const enumerable = canEnumerate(model);
    const isEnumerating = () => enumerable && this.isRootSolved && this.coolings > 0;
    // A good blueprint comes first, as the bounds prune by it. A slow root does not hold it up for long.
    return interleave(effort, [
      {
        steps: this.bound(master),
        share: () => (this.isRootSolved && this.coolings === 0 ? 0 : isEnumerating() ? 0.3 : 1.5),
      },
      {
        steps: enumerate(model, scenarios, start.overflow, incumbent, effort),
        share: () => (isEnumerating() ? 6 : 0),
      },
      {
        steps: this.improve(),
        share: () => (this.isRootSolved ? 2 : effort.work > WORK_PER_SECOND / 3 ? 0.7 : 0),
      },
    ]);
  }

  private *bound(master: Master): Steps {
    const { root, incumbent, full, control } = this;
    // Places are snapped to a grid, so with a very small share the cuts may never close the gap.
    let cutsLeft = ROOT_CUTS_PER_PLACE * root.centre.length;
    for (const _ of addCuts(root, this.without(TAIL_MASS.root), master, control)) {
      incumbent.raiseBound(root.bound);
      if (root.cost - root.bound <= ROOT_GAP * incumbent.cost || --cutsLeft === 0) break;
      yield;
    }
    this.isRootSolved = true;
    yield;
    const quick = this.without(TAIL_MASS.tree);
    yield* branchAndCut({ quick, full, master, incumbent, control }, root);
  }

  private without(tailMass: number): Objective {
    return new Objective(this.model, likeliest(this.scenarios, tailMass), this.effort, this.start.marginals);
  }

  /** Anneals again and again, ever longer: from the rounded relaxation, and in turn from the best so far. */
  private *improve(): Steps {
    const { model, scenarios, incumbent, effort, random } = this;
    for (; ; this.coolings++) {
      const growth = 1 + this.coolings / 8;
      const sample = thin(scenarios, SEARCH_SCENARIOS * growth, random);
      const objective = new Objective(model, sample, effort, this.start.marginals);
      const noise = this.coolings === 0 ? 0 : ROUNDING_NOISE;
      const start =
        this.coolings % 3 === 1 ? incumbent.places : round(model, this.root.centre, random, noise);
      const heat = HEAT.least + (this.coolings < 2 ? 0 : (HEAT.most - HEAT.least) * random());
      const work = COOLING_WORK * growth * sample.size * start.length;
      incumbent.offer(yield* new Annealer(objective, effort, random).cool(start, work, heat));
    }
  }
}
