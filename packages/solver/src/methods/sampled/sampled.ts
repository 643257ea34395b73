import { sum } from '../../clinic/counts.ts';
import type { Estimate, Evaluation, SampleStatistics } from '../../clinic/results.ts';
import { evaluateHeld } from '../../day/index.ts';
import { type Highs, loadHighs } from '../../highs/index.ts';
import type { GridModel } from '../../model/grid-model.ts';
import {
  batchesOf,
  EVALUATION_BATCHES,
  type EvaluationSet,
  mixOf,
  type Random,
  seededRandom,
  stratifiedScenarios,
} from '../../scenarios/index.ts';
import { Annealer } from '../../search/annealing.ts';
import { addCuts, type Relaxation } from '../../search/benders.ts';
import { Buffers } from '../../search/buffers.ts';
import type { Control } from '../../search/control.ts';
import { dive } from '../../search/diving.ts';
import { Effort, type Steps, WORK_PER_SECOND } from '../../search/effort.ts';
import { Master } from '../../search/master.ts';
import { Objective } from '../../search/objective.ts';
import { type Cumulative, type Places, toPlaces, unflatten } from '../../search/places.ts';
import { wholeRegion } from '../../search/region.ts';
import { round } from '../../search/rounding.ts';
import { type Start, startOf } from '../../search/start.ts';
import { SAMPLING } from '../../search/tuning.ts';
import { estimateGap, estimateMean, withInterval } from '../../statistics/estimate.ts';
import type { MethodResult, SolveMethod } from '../method.ts';

/** A cut cannot be interrupted, so this caps the samples. */
const MOST_CUT_WORK = 0.1 * WORK_PER_SECOND;

const roundOf = ({ plain, several }: GridModel) =>
  SAMPLING.round[plain ? 'plain' : several ? 'several' : 'one'];

/**
 * Solves a clinic whose scenarios are too many to visit, in rounds on ever larger samples. A round
 * improves the blueprint on one sample, and bounds the best possible cost on independent ones.
 */
export const solveSampled: SolveMethod = async (model, settings, control, scenarios) => {
  const { gap, timeLimit, seed, mostWork = Infinity } = settings;
  const search = new SampledSearch(model, seededRandom(seed), control, scenarios);
  const mustStop = () => search.effort.work >= mostWork || control.shouldStop();
  const isDone = () => search.gap() <= (gap ?? 0) || mustStop();
  control.report(search.progress());
  if (isDone()) return search.outcome();

  const highs = await loadHighs();
  const isDefault = gap === undefined && timeLimit === undefined;
  const { defaultRounds, mostRounds, encore } = SAMPLING;
  const rounds = () => {
    if (isDefault) return defaultRounds + Number(model.plain && search.gap() > encore.gap);
    return timeLimit === undefined ? mostRounds : Infinity;
  };
  const secondsAtStart = control.secondsLeft();
  for (let done = 0, work = roundOf(model).seconds * WORK_PER_SECOND; done < rounds() && !isDone(); done++) {
    for (const _ of search.round(highs, work)) {
      await control.breathe();
      if (mustStop()) break;
    }
    work *= isDefault && done + 1 === defaultRounds ? encore.growth : SAMPLING.growth;
    if (timeLimit === undefined) continue;
    // The last round is cut to the time that is left, since an unfinished one gives no bound.
    const left = control.secondsLeft();
    const affordable = (search.effort.work * left) / (secondsAtStart - left);
    if (affordable < 3 * work) work = Math.max(WORK_PER_SECOND, 0.9 * affordable);
  }
  return search.outcome();
};

class SampledSearch {
  readonly effort = new Effort();
  private readonly model: GridModel;
  private readonly random: Random;
  private readonly control: Control;
  private readonly scenarios: EvaluationSet;
  private readonly start: Start;
  private readonly buffers: Buffers;
  /** Of one cut, per scenario. */
  private readonly cutWork: number;
  private centre: Cumulative;
  private best: { places: Places; evaluation: Evaluation };
  /** Of the longest round so far. Taking the best of all rounds would flatter it. */
  private lower?: { estimate: Estimate; sampleSize: number; work: number };

  constructor(model: GridModel, random: Random, control: Control, scenarios: EvaluationSet) {
    this.model = model;
    this.random = random;
    this.control = control;
    this.scenarios = scenarios;
    this.start = startOf(model);
    this.buffers = new Buffers(model, this.effort);
    this.centre = this.start.centre;
    this.best = this.evaluated(round(model, this.centre, random, 0));
    const pilot = stratifiedScenarios(mixOf(model), SAMPLING.leastSample, random);
    new Objective(model, pilot, this.effort).cut(toPlaces(model, this.centre));
    // A pilot of empty days takes no work at all.
    this.cutWork = Math.max(model.disciplines.length, this.effort.work / pilot.size);
  }

  *round(highs: Highs, work: number): Steps {
    const affordable = Math.min(MOST_CUT_WORK, work / roundOf(this.model).cuts) / this.cutWork;
    const sampleSize = Math.max(SAMPLING.leastSample, Math.round(affordable));
    if (work < (this.lower?.work ?? 0)) return yield* this.improve(highs, 2 * sampleSize, work);
    // In the paper's model the replications' answers are all that annealing needs to start from.
    const boundsFirst = this.model.plain && this.lower !== undefined;
    if (!boundsFirst) yield* this.improve(highs, 2 * sampleSize, work / 2);
    this.lower = { estimate: yield* this.bound(highs, sampleSize, work / 2), sampleSize, work };
    this.control.report(this.progress());
    if (boundsFirst) yield* this.anneal(this.training(4 * sampleSize), this.effort.work + work / 4);
  }

  gap(): number {
    const { cost, lowerBound } = this.progress();
    return cost > 0 ? 1 - lowerBound / cost : 0;
  }

  progress() {
    const { cost } = this.best.evaluation.expected;
    return {
      held: unflatten(this.model, this.best.places),
      cost,
      lowerBound: Math.min(cost, Math.max(this.start.bound, this.lower?.estimate.low ?? 0)),
      bound: 'statistical' as const,
      statistics: this.statistics(),
    };
  }

  outcome(): MethodResult {
    return { ...this.progress(), evaluation: this.best.evaluation };
  }

  private *improve(highs: Highs, sampleSize: number, work: number): Steps {
    const end = this.effort.work + work;
    const training = this.training(sampleSize);
    const { centre, agenda } = yield* this.relax(highs, training, work / 3, !this.model.plain);
    this.centre = centre;
    yield* this.anneal(training, end, agenda);
  }

  private training(size: number): Objective {
    const { model, effort, random, start } = this;
    return new Objective(model, stratifiedScenarios(mixOf(model), size, random), effort, start.marginals);
  }

  /** From the best of our blueprint, `agenda` and some roundings of the centre, until the work done is `end`. */
  private *anneal(training: Objective, end: number, agenda?: Places): Steps {
    const { model, effort, random } = this;
    let start = { places: this.best.places, cost: this.costOn(training, this.best.places) };
    for (let i = 0; i < SAMPLING.roundings[model.plain ? 'plain' : 'agenda']; i++) {
      const places = agenda && i === 1 ? agenda : round(model, this.centre, random, i === 0 ? 0 : 0.5);
      const cost = this.costOn(training, places);
      if (cost < start.cost) start = { places, cost };
      yield;
    }
    const annealer = new Annealer(training, this.buffers, effort, random);
    const found = this.evaluated(yield* annealer.cool(start.places, end - effort.work, SAMPLING.heat));
    if (found.evaluation.expected.cost >= this.best.evaluation.expected.cost) return;
    this.best = found;
    this.control.report(this.progress());
  }

  /**
   * A sample's least cost is, on average, no more than the true least cost. Each is measured from what
   * our blueprint costs on that same sample, which cancels most of the sampling noise.
   */
  private *bound(highs: Highs, sampleSize: number, work: number): Steps<Estimate> {
    const { model, effort, random } = this;
    const shortfalls: number[] = [];
    const centres: Cumulative[] = [];
    while (shortfalls.length < SAMPLING.replications) {
      const objective = new Objective(model, stratifiedScenarios(mixOf(model), sampleSize, random), effort);
      objective.tilt(this.best.places, this.start.overflow);
      const { bound, centre } = yield* this.relax(highs, objective, work / SAMPLING.replications);
      centres.push(centre);
      shortfalls.push(this.costOn(objective, this.best.places) - bound);
    }
    this.centre = this.centre.map((_, i) => sum(centres.map((centre) => centre[i]!)) / centres.length);
    return estimateGap(estimateMean(shortfalls), yield* this.closeCost(), SAMPLING.replications - 1);
  }

  /** Our blueprint's cost on the days of `evaluate`, but with its overflow taken exactly, which leaves far less noise. */
  private *closeCost(): Steps<Estimate> {
    const costs: number[] = [];
    for (const batch of batchesOf(this.scenarios)) {
      costs.push(
        this.costOn(new Objective(this.model, batch, new Effort(), this.start.marginals), this.best.places),
      );
      yield;
    }
    return costs.length > 1 ? estimateMean(costs) : withInterval(costs[0]!, 0, 1);
  }

  private *relax(
    highs: Highs,
    objective: Objective,
    work: number,
    dives = false,
  ): Steps<Relaxation & { agenda?: Places }> {
    const { model, effort, control } = this;
    const end = effort.work + work;
    const relaxation = { bound: 0, centre: this.centre, cost: Infinity };
    const master = new Master(highs, model, effort, this.best.evaluation.expected.cost);
    try {
      for (const _ of addCuts(relaxation, objective, master, control)) {
        yield;
        if (effort.work > end || relaxation.bound >= relaxation.cost * (1 - SAMPLING.relaxationGap)) break;
      }
      if (!dives) return relaxation;
      const diving = dive(model, master, wholeRegion(model), Infinity, control);
      for (let step = diving.next(); effort.work < end + work; step = diving.next()) {
        if (step.done) return { ...relaxation, agenda: step.value };
        yield;
      }
      return relaxation;
    } finally {
      master.dispose();
    }
  }

  private costOn(objective: Objective, places: Places): number {
    return objective.cost(places) + this.buffers.cost(places);
  }

  private evaluated(places: Places) {
    return { places, evaluation: evaluateHeld(this.model, unflatten(this.model, places), this.scenarios) };
  }

  private upper(): Estimate {
    const { expected, standardError } = this.best.evaluation;
    return withInterval(expected.cost, standardError * standardError, EVALUATION_BATCHES - 1);
  }

  private statistics(): SampleStatistics | null {
    if (!this.lower) return null;
    const { estimate: lower, sampleSize } = this.lower;
    const upper = this.upper();
    const gap = estimateGap(lower, upper, SAMPLING.replications - 1);
    return {
      lower,
      upper,
      gap,
      sampleSize,
      replications: SAMPLING.replications,
      evaluationSize: this.scenarios.size,
    };
  }
}
