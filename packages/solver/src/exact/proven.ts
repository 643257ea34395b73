import type { Model } from '../clinic/model.ts';
import { loadHighs } from '../highs/index.ts';
import { likeliest, type Random, type ScenarioSet, seededRandom, thin } from '../scenarios/index.ts';
import type { Control, Finding, SolveMethod } from '../solve/method.ts';
import { Annealer } from './annealing.ts';
import { branchAndCut } from './branching.ts';
import { Effort, interleave, type Steps } from './effort.ts';
import { canEnumerate, enumerate } from './enumeration/index.ts';
import { Master } from './master.ts';
import { Objective } from './objective.ts';
import { unflatten } from './places.ts';
import { round } from './region.ts';
import { addCuts, type Relaxation } from './relaxation.ts';
import { Standing } from './standing.ts';
import { type Start, startOf } from './start.ts';

/** The probability of the scenarios that cuts charge with overflow only. */
const TAIL_MASS = 3e-4;
const SEARCH_SCENARIOS = 400;
/** Annealing starts once the relaxation is solved to within this gap. */
const ROOT_GAP = 0.01;

/**
 * A default solve ends as soon as it has both done the work and reached the gap of one of these.
 * Ten million units of work take about a third of a second.
 */
function defaultStops(model: Model, scenarios: ScenarioSet): { work: number; gap: number }[] {
  const toSettle = Math.max(8e6, 40 * scenarios.size * scenarios.disciplines * model.slots);
  return [
    { work: 0, gap: 0.001 },
    { work: canEnumerate(model) ? 3e7 : toSettle, gap: 0.003 },
    { work: 7e7, gap: 0.01 },
    { work: 1e8, gap: 0.035 },
    { work: 2e8, gap: 0.05 },
    { work: 3e8, gap: 1 },
  ].map(({ work, gap }) => ({ work: gap <= 0.01 ? work : Math.max(work, Math.min(6e8, 5 * toSettle)), gap }));
}

/** Solves over every scenario, with a proven lower bound. */
export const solveProven: SolveMethod = async (model, { gap, timeLimit, seed }, control, scenarios) => {
  const search = new ProvenSearch(model, scenarios, seededRandom(seed), control);
  const { standing, effort } = search;
  const stops =
    gap === undefined && timeLimit === undefined
      ? defaultStops(model, scenarios)
      : [{ work: 0, gap: gap ?? 0 }];
  const isDone = () => stops.some((stop) => effort.work >= stop.work && standing.gap <= stop.gap);

  let reported = search.finding();
  control.report(reported);
  if (!isDone() && !control.shouldStop()) {
    const master = new Master(await loadHighs(), model, effort, standing.cost / 10);
    try {
      for (const _ of search.steps(master)) {
        if (standing.cost !== reported.cost || standing.bound !== reported.lowerBound) {
          reported = search.finding();
          control.report(reported);
        }
        await control.breathe();
        if (isDone() || control.shouldStop()) break;
      }
    } finally {
      master.dispose();
    }
  }
  return { ...search.finding(), statistics: null };
};

/** Three searches that share one standing: two raise the bound, and one lowers the cost. */
class ProvenSearch {
  readonly effort = new Effort();
  readonly standing: Standing;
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
    this.standing = new Standing(this.full, round(model, this.start.centre, random, 0));
    this.standing.raiseBound(this.start.bound);
  }

  finding(): Finding {
    const { places, cost, bound } = this.standing;
    return { held: unflatten(this.model, places), cost, lowerBound: bound, bound: 'proven' };
  }

  steps(master: Master): Steps {
    const { model, scenarios, start, standing, effort } = this;
    const enumerable = canEnumerate(model);
    const isEnumerating = () => enumerable && this.isRootSolved && this.coolings > 0;
    return interleave(effort, [
      {
        steps: this.bound(master),
        share: () => (this.isRootSolved && this.coolings === 0 ? 0 : isEnumerating() ? 0.3 : 1.5),
      },
      {
        steps: enumerate(model, scenarios, start.overflow, standing, effort),
        share: () => (isEnumerating() ? 6 : 0),
      },
      { steps: this.improve(), share: () => (this.isRootSolved ? 2 : effort.work > 1e7 ? 0.7 : 0) },
    ]);
  }

  private *bound(master: Master): Steps {
    const { root, standing, full, control } = this;
    const quick = new Objective(
      this.model,
      likeliest(this.scenarios, TAIL_MASS),
      this.effort,
      this.start.marginals,
    );
    for (const _ of addCuts(root, quick, master, control)) {
      standing.raiseBound(root.bound);
      if (root.bound >= root.cost * (1 - ROOT_GAP)) break;
      yield;
    }
    this.isRootSolved = true;
    yield* branchAndCut({ quick, full, master, standing, control }, root);
  }

  /** Anneals again and again, ever longer: from the rounded relaxation, and in turn from the best so far. */
  private *improve(): Steps {
    const { model, scenarios, standing, effort, random } = this;
    for (; ; this.coolings++) {
      const growth = 1 + this.coolings / 8;
      const sample = thin(scenarios, SEARCH_SCENARIOS * growth, random);
      const annealer = new Annealer(
        new Objective(model, sample, effort, this.start.marginals),
        effort,
        random,
      );
      const start =
        this.coolings % 3 === 1
          ? standing.places
          : round(model, this.root.centre, random, this.coolings === 0 ? 0 : 0.7);
      const work = 130 * growth * sample.size * start.length;
      standing.offer(
        (yield* annealer.cool(start, work, this.coolings < 2 ? 0.012 : 0.01 + 0.04 * random())).places,
      );
    }
  }
}
