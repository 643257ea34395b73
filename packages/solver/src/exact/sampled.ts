import type { Model } from '../clinic/model.ts';
import type { Estimate, SampleStatistics } from '../clinic/results.ts';
import { evaluateHeld } from '../flow/index.ts';
import { type Highs, loadHighs } from '../highs/index.ts';
import { estimateGap, estimateMean, withInterval } from '../saa/estimate.ts';
import {
  EVALUATION_BATCHES,
  type EvaluationSet,
  type Random,
  seededRandom,
  stratifiedScenarios,
} from '../scenarios/index.ts';
import type { Control, Finding, SolveMethod } from '../solve/method.ts';
import { Annealer } from './annealing.ts';
import { Effort, type Steps } from './effort.ts';
import { Master } from './master.ts';
import { Objective } from './objective.ts';
import { type Places, toPlaces, unflatten } from './places.ts';
import { round } from './region.ts';
import { addCuts, type Relaxation } from './relaxation.ts';
import { type Start, startOf } from './start.ts';

const REPLICATIONS = 8;
const FIRST_ROUND_WORK = 3e7;
const GROWTH = 5;
const DEFAULT_ROUNDS = 2;
/** A gap that sampling cannot reach must not keep a solve without a time limit going for ever. */
const MOST_ROUNDS = 4;
/** A round's work, counted in cuts on one replication's sample. */
const CUTS_PER_ROUND = 1200;
const SAMPLE_SIZE = { least: 16, most: 20_000 };
const TRAINING_FACTOR = 2;
const RELAXATION_GAP = 0.002;

/**
 * Solves a clinic whose scenarios are too many to visit, in rounds on ever larger samples. A round first
 * improves the blueprint on one sample, and then bounds the best possible cost on independent ones.
 */
export const solveSampled: SolveMethod = async (model, settings, control, scenarios) => {
  const { gap, timeLimit, seed } = settings;
  const search = new SampledSearch(model, seededRandom(seed), control, scenarios);
  if (control.shouldStop()) return search.outcome();

  const highs = await loadHighs();
  const rounds = timeLimit !== undefined ? Infinity : gap !== undefined ? MOST_ROUNDS : DEFAULT_ROUNDS;
  const secondsAtStart = control.secondsLeft();
  let work = FIRST_ROUND_WORK;
  for (let done = 0; done < rounds && !control.shouldStop() && search.gap() > (gap ?? 0); done++) {
    for (const _ of search.round(highs, work)) {
      await control.breathe();
      if (control.shouldStop()) break;
    }
    work *= GROWTH;
    if (timeLimit === undefined) continue;
    // The last round is cut to the time that is left, since an unfinished one gives no bound.
    const affordable =
      (search.effort.work * control.secondsLeft()) / (secondsAtStart - control.secondsLeft());
    if (affordable < 3 * work) work = Math.max(FIRST_ROUND_WORK, 0.9 * affordable);
  }
  return search.outcome();
};

class SampledSearch {
  readonly effort = new Effort();
  private readonly model: Model;
  private readonly random: Random;
  private readonly control: Control;
  private readonly scenarios: EvaluationSet;
  private readonly start: Start;
  /** Of one cut, per scenario. */
  private readonly cutWork: number;
  private centre: Start['centre'];
  private places: Places;
  private upper: Estimate;
  private lower?: { estimate: Estimate; sampleSize: number };

  constructor(model: Model, random: Random, control: Control, scenarios: EvaluationSet) {
    this.model = model;
    this.random = random;
    this.control = control;
    this.scenarios = scenarios;
    this.start = startOf(model);
    this.centre = this.start.centre;
    this.places = round(model, this.centre, random, 0);
    this.upper = this.estimate(this.places);
    control.report(this.finding());
    this.sample(32).cut(toPlaces(model, this.centre));
    this.cutWork = this.effort.work / 32;
  }

  *round(highs: Highs, work: number): Steps {
    const affordable = Math.round(work / (CUTS_PER_ROUND * this.cutWork));
    const size = Math.min(SAMPLE_SIZE.most, Math.max(SAMPLE_SIZE.least, affordable));
    yield* this.improve(highs, this.sample(TRAINING_FACTOR * size), work / 2);
    if (size >= (this.lower?.sampleSize ?? 0)) yield* this.bound(highs, size, work / 2);
  }

  gap(): number {
    const { cost, lowerBound } = this.finding();
    return cost > 0 ? 1 - lowerBound / cost : 0;
  }

  outcome() {
    return { ...this.finding(), statistics: this.statistics() };
  }

  private *improve(highs: Highs, training: Objective, work: number): Steps {
    const { model, effort, random } = this;
    const end = effort.work + work;
    this.centre = (yield* this.relax(highs, training, work / 3)).centre;
    let best = { places: this.places, cost: training.cost(this.places) };
    for (let i = 0; i < 20; i++) {
      const places = round(model, this.centre, random, i === 0 ? 0 : 0.5);
      const cost = training.cost(places);
      if (cost < best.cost) best = { places, cost };
      yield;
    }
    const annealer = new Annealer(training, effort, random);
    const { places } = yield* annealer.cool(best.places, end - effort.work, 0.01);
    const upper = this.estimate(places);
    if (upper.mean >= this.upper.mean) return;
    this.places = places;
    this.upper = upper;
    this.control.report(this.finding());
  }

  /**
   * A sample's least cost is, on average, no more than the true least cost. Each is measured from what
   * our blueprint costs on that same sample, which cancels most of the sampling noise.
   */
  private *bound(highs: Highs, sampleSize: number, work: number): Steps {
    const shortfalls: number[] = [];
    while (shortfalls.length < REPLICATIONS) {
      const objective = this.sample(sampleSize);
      const { bound } = yield* this.relax(highs, objective, work / REPLICATIONS);
      shortfalls.push(objective.cost(this.places) - bound);
    }
    const estimate = estimateGap(estimateMean(shortfalls), this.upper, REPLICATIONS - 1);
    this.lower = { estimate, sampleSize };
    this.control.report(this.finding());
  }

  private *relax(highs: Highs, objective: Objective, work: number): Steps<Relaxation> {
    const { model, effort, control } = this;
    const end = effort.work + work;
    const relaxation = { bound: 0, centre: this.centre, cost: Infinity };
    const master = new Master(highs, model, effort, this.upper.mean / 10);
    try {
      for (const _ of addCuts(relaxation, objective, master, control)) {
        yield;
        if (effort.work > end || relaxation.bound >= relaxation.cost * (1 - RELAXATION_GAP)) break;
      }
    } finally {
      master.dispose();
    }
    return relaxation;
  }

  private sample(size: number): Objective {
    return new Objective(this.model, stratifiedScenarios(this.model, size, this.random), this.effort);
  }

  private estimate(places: Places): Estimate {
    const { expected, standardError } = evaluateHeld(
      this.model,
      unflatten(this.model, places),
      this.scenarios,
    );
    return withInterval(expected.cost, standardError * standardError, EVALUATION_BATCHES - 1);
  }

  private finding() {
    const cost = this.upper.mean;
    const lowerBound = Math.min(cost, Math.max(this.start.bound, this.lower?.estimate.low ?? 0));
    return {
      held: unflatten(this.model, this.places),
      cost,
      lowerBound,
      bound: 'statistical',
    } satisfies Finding;
  }

  private statistics(): SampleStatistics | null {
    if (!this.lower) return null;
    const { estimate: lower, sampleSize } = this.lower;
    return {
      lower,
      upper: this.upper,
      gap: estimateGap(lower, this.upper, REPLICATIONS - 1),
      sampleSize,
      replications: REPLICATIONS,
      evaluationSize: this.scenarios.size,
    };
  }
}
