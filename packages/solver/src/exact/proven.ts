import type { Model } from '../clinic/model.ts';
import { loadHighs } from '../highs/index.ts';
import { type Random, seededRandom } from '../scenarios/index.ts';
import type { SolveMethod } from '../solve/method.ts';
import { Annealer } from './annealing.ts';
import { branchAndCut, type Tree } from './branching.ts';
import { type Effort, interleave, type Steps } from './effort.ts';
import { Master } from './master.ts';
import { Objective } from './objective.ts';
import { type Cumulative, unflatten } from './places.ts';
import { round } from './region.ts';
import { addCuts, type Relaxation } from './relaxation.ts';
import { Standing } from './standing.ts';
import { startOf } from './start.ts';

export const DEFAULT_GAP = 0.001;

/** Solves over every scenario, with a proven lower bound. */
export const solveProven: SolveMethod = async (model, settings, control, scenarios) => {
  const effort: Effort = { work: 0 };
  const random = seededRandom(settings.seed);
  const start = startOf(model);
  const full = new Objective(model, scenarios, effort);
  const standing = new Standing(full, round(model, start.centre, random, 0));
  standing.raiseBound(start.bound);
  const finding = () =>
    ({
      held: unflatten(model, standing.places),
      cost: standing.cost,
      lowerBound: standing.bound,
      bound: 'proven',
    }) as const;
  control.report(finding());

  const byDefault = settings.gap === undefined && settings.timeLimit === undefined;
  const goal = settings.gap ?? (byDefault ? DEFAULT_GAP : 0);
  if (standing.gap <= goal || control.shouldStop()) return { ...finding(), statistics: null };

  const master = new Master(await loadHighs(), model, effort, standing.cost / 10);
  try {
    const quick = new Objective(model, scenarios, effort, 3e-4);
    const rough = new Objective(model, scenarios, effort, 5e-3);
    const root: Relaxation = { bound: start.bound, centre: start.centre, cost: Infinity };
    const tree: Tree = { quick, full, master, standing, control };
    const budget = Math.min(1.5e8, Math.max(1.5e7, 15_000 * rough.head.size));
    let rooted = false;
    function* bounding(): Steps {
      for (const _ of addCuts(root, quick, master, control)) {
        standing.raiseBound(root.bound);
        if (root.bound >= root.cost * (1 - 0.002)) break;
        yield;
      }
      rooted = true;
      yield* branchAndCut(tree, root);
    }
    const steps = interleave(effort, [
      { steps: bounding(), share: () => 1 },
      {
        steps: improving(
          model,
          standing,
          new Annealer(rough, effort, random),
          () => root.centre,
          random,
          rough.head.size,
        ),
        share: () => (rooted ? 2 : effort.work > 1e7 ? 0.5 : 0),
      },
    ]);
    let reported = { cost: standing.cost, bound: standing.bound };
    for (const _ of steps) {
      if (standing.cost < reported.cost || standing.bound > reported.bound) {
        reported = { cost: standing.cost, bound: standing.bound };
        control.report(finding());
      }
      await control.breathe();
      if (standing.gap <= goal || control.shouldStop()) break;
      if (byDefault && effort.work > budget * (standing.gap > 0.01 ? 5 : 1)) break;
    }
  } finally {
    master.dispose();
  }
  return { ...finding(), statistics: null };
};

function* improving(
  model: Model,
  standing: Standing,
  annealer: Annealer,
  centre: () => Cumulative,
  random: Random,
  size: number,
): Steps {
  for (let run = 0; ; run++) {
    const start = run % 3 === 2 ? standing.places : round(model, centre(), random, 1);
    standing.offer((yield* annealer.cool(start, size * 3000 * (1 + run / 4))).places);
  }
}
