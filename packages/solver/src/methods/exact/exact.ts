import { type Highs, loadHighs } from '../../highs/index.ts';
import type { GridModel } from '../../model/grid-model.ts';
import { likeliest, type Random, type ScenarioSet, seededRandom, thin } from '../../scenarios/index.ts';
import { Annealer } from '../../search/annealing.ts';
import { addCuts, type Relaxation } from '../../search/benders.ts';
import type { Control, Progress } from '../../search/control.ts';
import { Effort, interleave, type Steps, WORK_PER_SECOND } from '../../search/effort.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { Master } from '../../search/master.ts';
import { Objective } from '../../search/objective.ts';
import { type Places, unflatten } from '../../search/places.ts';
import { round } from '../../search/rounding.ts';
import { type Start, startOf } from '../../search/start.ts';
import { ANNEALING, BENDERS } from '../../search/tuning.ts';
import type { SolveMethod } from '../method.ts';
import { branchAndCut } from './branching.ts';
import { defaultStops } from './default-stops.ts';
import { canEnumerate, enumerate } from './enumeration/index.ts';

/** Solves over every scenario, with a proven lower bound. */
export const solveExact: SolveMethod = async (model, settings, control, scenarios) => {
  const { gap, timeLimit, seed, mostWork = Infinity } = settings;
  const search = new ExactSearch(model, scenarios, seededRandom(seed), control);
  const { incumbent, effort } = search;
  const stops =
    gap === undefined && timeLimit === undefined ? defaultStops(model) : [{ work: 0, gap: gap ?? 0 }];
  const isDone = () =>
    effort.work >= mostWork || stops.some((stop) => effort.work >= stop.work && incumbent.gap <= stop.gap);

  let reported = search.progress();
  control.report(reported);
  if (!isDone() && !control.shouldStop()) {
    try {
      await search.prepare();
      for (const _ of search.steps()) {
        if (incumbent.cost !== reported.cost || incumbent.bound !== reported.lowerBound) {
          reported = search.progress();
          control.report(reported);
        }
        await control.breathe();
        if (isDone() || control.shouldStop()) break;
        await search.prepare();
      }
    } finally {
      search.dispose();
    }
  }
  return { ...search.progress(), statistics: null };
};

/** Three searches that share one incumbent: two raise the bound, and one lowers the cost. */
class ExactSearch {
  readonly effort = new Effort();
  readonly incumbent: Incumbent;
  private readonly model: GridModel;
  private readonly scenarios: ScenarioSet;
  private readonly random: Random;
  private readonly control: Control;
  private readonly start: Start;
  private readonly root: Relaxation;
  private readonly enumerable: boolean;
  private program: { highs: Highs; master: Master } | undefined;
  private isRootSolved = false;
  private coolings = 0;
  private coolingsInVain = 0;

  constructor(model: GridModel, scenarios: ScenarioSet, random: Random, control: Control) {
    this.model = model;
    this.scenarios = scenarios;
    this.random = random;
    this.control = control;
    this.start = startOf(model);
    this.enumerable = canEnumerate(model);
    this.root = { bound: this.start.bound, centre: this.start.centre, cost: Infinity };
    this.incumbent = new Incumbent(model, scenarios, this.effort, round(model, this.start.centre, random, 0));
    this.incumbent.raiseBound(this.start.bound);
  }

  progress(): Progress {
    const { places, cost, bound } = this.incumbent;
    return { held: unflatten(this.model, places), cost, lowerBound: bound, bound: 'proven' };
  }

  /** Loads HiGHS once it is needed. Enumeration proves many a small clinic in less time than that takes. */
  async prepare(): Promise<void> {
    const { model, effort, scenarios } = this;
    const { scenarios: few, work } = BENDERS.headStart;
    if (this.program || (this.enumerable && scenarios.size <= few && effort.work < work)) return;
    const highs = await loadHighs();
    this.program = { highs, master: new Master(highs, model, effort, this.incumbent.cost) };
  }

  dispose(): void {
    this.program?.master.dispose();
  }

  /** Solves the relaxation on a sample first. That proves nothing, but the slow passes then start near their end. */
  private *rehearse(highs: Highs): Steps {
    const { model, scenarios, random, effort, start, control, incumbent } = this;
    const sample = thin(scenarios, BENDERS.rehearsal.scenarios, random);
    const relaxation = { ...this.root };
    const master = new Master(highs, model, effort, incumbent.cost);
    try {
      let cutsLeft: number = BENDERS.rehearsal.cuts;
      for (const _ of addCuts(
        relaxation,
        new Objective(model, sample, effort, start.marginals),
        master,
        control,
      )) {
        if (relaxation.bound >= relaxation.cost * (1 - BENDERS.rehearsal.gap) || --cutsLeft === 0) break;
        yield;
      }
    } finally {
      master.dispose();
    }
    this.root.centre = relaxation.centre;
    incumbent.offerRounded(relaxation.centre);
  }

  steps(): Steps {
    const { model, scenarios, start, incumbent, effort, enumerable } = this;
    if (!model.plain) {
      // Roundings at the tree's nodes find good agendas too, so annealing gives way as it stops paying.
      return interleave(effort, [
        { steps: this.bound(), share: () => 1 },
        {
          steps: this.improve(),
          share: () => {
            if (model.several)
              return this.isRootSolved ? ANNEALING.severalShare / (1 + this.coolingsInVain) : 0;
            return this.isRootSolved || effort.work > WORK_PER_SECOND ? 1 / (1 + this.coolingsInVain) : 0;
          },
        },
      ]);
    }
    const hasHeadStart = !this.program;
    const mayAnneal = () => hasHeadStart || this.isRootSolved;
    const isEnumerating = () => enumerable && mayAnneal() && this.coolings > 0;
    // A good blueprint comes first, as the bounds prune by it. A slow root does not hold it up for long.
    return interleave(effort, [
      {
        steps: this.bound(),
        share: () => {
          if (!this.program || (this.isRootSolved && this.coolings === 0)) return 0;
          return isEnumerating() && this.isRootSolved ? 0.3 : 1.5;
        },
      },
      {
        steps: enumerate(model, scenarios, start.overflow, incumbent, effort),
        share: () => (isEnumerating() ? 6 : 0),
      },
      {
        steps: this.improve(),
        share: () => (mayAnneal() ? 2 : effort.work > WORK_PER_SECOND / 3 ? 0.7 : 0),
      },
    ]);
  }

  private *bound(): Steps {
    const { model, root, incumbent, control } = this;
    const { highs, master } = this.program!;
    if (model.plain && this.scenarios.size > BENDERS.rehearsal.from) yield* this.rehearse(highs);
    const precision = () =>
      model.plain
        ? BENDERS.rootGap.plain * incumbent.cost
        : Math.max(
            BENDERS.rootGap.agenda * incumbent.cost,
            BENDERS.rootPrecision * (incumbent.cost - root.bound),
          );
    // Places are snapped to a grid, so with a very small share the cuts may never close the gap.
    let cutsLeft = BENDERS.rootCutsPerPlace * root.centre.length;
    for (const _ of addCuts(root, this.without(BENDERS.tailMass.root), master, control)) {
      incumbent.raiseBound(root.bound);
      if (root.cost - root.bound <= precision() || --cutsLeft === 0) break;
      if (!model.plain && cutsLeft % BENDERS.roundEvery === 0) incumbent.offerRounded(root.centre);
      yield;
    }
    if (!model.plain) incumbent.offerRounded(root.centre);
    this.isRootSolved = true;
    yield;
    const quick = this.without(BENDERS.tailMass.tree);
    yield* branchAndCut({ quick, master, incumbent, control }, root);
  }

  private without(tailMass: number): Objective {
    // Cuts per group of scenarios hold only while the groups stay the same.
    if (this.model.several) return this.incumbent.objective;
    return new Objective(this.model, likeliest(this.scenarios, tailMass), this.effort, this.start.marginals);
  }

  /** Anneals again and again, ever longer: from the rounded relaxation, and in turn from the best so far. */
  private *improve(): Steps {
    const { model, scenarios, incumbent, effort, random } = this;
    const { least, most } = ANNEALING.heat;
    for (; ; this.coolings++) {
      const growth = 1 + this.coolings / 8;
      const sample = thin(scenarios, ANNEALING.scenarios * growth, random);
      const objective = new Objective(model, sample, effort, this.start.marginals);
      const noise = this.coolings === 0 ? 0 : ANNEALING.roundingNoise;
      const start =
        this.coolings % 3 === 1 ? incumbent.places : round(model, this.root.centre, random, noise);
      const heat = least + (this.coolings < 2 ? 0 : (most - least) * random());
      const work = growth * this.coolingWork(objective, sample, start);
      const found = yield* new Annealer(objective, incumbent.buffers, effort, random).cool(start, work, heat);
      const before = incumbent.cost;
      incumbent.offer(found);
      this.coolingsInVain = incumbent.cost < before ? 0 : this.coolingsInVain + 1;
    }
  }

  private coolingWork(objective: Objective, sample: ScenarioSet, start: Places): number {
    if (this.model.plain) return ANNEALING.workPerPlace * sample.size * start.length;
    const before = this.effort.work;
    objective.cost(start);
    return Math.max(
      ANNEALING.leastWork,
      ANNEALING.evaluations[this.model.several ? 'several' : 'one'] * (this.effort.work - before),
    );
  }
}
