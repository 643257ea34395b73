import { numberUpTo, strictObject, wholeNumber } from '../clinic/fields.ts';
import {
  type Blueprint,
  type Clinic,
  type Estimate,
  type Measures,
  parseInput,
  sum,
} from '../clinic/index.ts';
import { DayFlow } from '../day/index.ts';
import { type Random, sampleScenarios, seededRandom } from '../scenarios/index.ts';
import { withInterval } from '../statistics/estimate.ts';
import { fitted } from './fit.ts';
import { percentile } from './risk.ts';
import { dayPlayer } from './simulated-day.ts';

export interface SimulationSettings {
  /** The standard deviation of a consultation's length, as a share of its mean of one slot. Default 0. */
  durationCv: number;
  /** The chance that a regular patient does not come. Default 0. */
  noShow: number;
  /** Default 10,000. */
  days: number;
  /** Default 1. */
  seed: number;
}

export interface SimulationOptions extends Partial<SimulationSettings> {
  /** Told the share of the days that has been played. */
  onProgress?: (share: number) => void;
}

/** Per clinic day. Times are in slots, and every interval is the 95% confidence interval of a mean. */
export interface Simulation extends SimulationSettings {
  /** As in `evaluate`: `waiting` is that of walk-ins, between their NP and their clinician. */
  mean: Measures;
  intervals: Record<keyof Measures, Estimate>;
  disciplines: ({ name: string } & Measures)[];
  /** Time that regular patients wait past their appointments. The model knows no such waiting. */
  regularWaiting: Estimate;
  /** Time that patients wait past their NP appointments. The model knows no such waiting. */
  npWaiting: Estimate;
  /** The most patients, of any kind, who wait at one moment of a day. */
  peakWaitingRoom: Estimate & { p90: number; max: number };
}

const settingsSchema = strictObject({
  durationCv: numberUpTo(3).default(0),
  noShow: numberUpTo(1).default(0),
  days: wholeNumber(2, 1_000_000).default(10_000),
  seed: wholeNumber(0, 2 ** 32 - 1).default(1),
});

/** Validates the settings of a simulation and fills in their defaults. */
export function parseSimulationSettings(input: unknown): SimulationSettings {
  return parseInput(settingsSchema, input);
}

const BATCH_DAYS = 500;

/**
 * Plays clinic days in continuous time, with lognormal consultation lengths and no-shows. Each day
 * follows the best day plan for its patients, so without disturbance the means converge to `evaluate`.
 * A seed gives the same patients whatever the blueprint and the disturbance.
 *
 * @throws InputError when a setting is out of range, or the blueprint does not fit the clinic.
 */
export function simulate(clinic: Clinic, blueprint: Blueprint, options: SimulationOptions = {}): Simulation {
  const { onProgress, ...given } = options;
  const settings = parseSimulationSettings(given);
  const { durationCv, noShow, days, seed } = settings;
  const { model, held } = fitted(clinic, blueprint);
  const flow = new DayFlow(model, held);
  const mixes = seededRandom(seed, 0);
  const attendance = seededRandom(seed, 1);
  const play = dayPlayer(clinic, blueprint, {
    length: lognormal(durationCv, seededRandom(seed, 2)),
    showsUp: () => attendance() >= noShow,
  });

  const totals = measureTallies();
  const disciplines = held.map(measureTallies);
  const [regularWaiting, npWaiting, peak] = [new Tally(), new Tally(), new Tally()];
  const daysByPeak: number[] = [];
  const { weights } = model;
  const record = (tallies: typeof totals, overtime: number, waiting: number, idle: number) => {
    tallies.cost.add(weights.overtime * overtime + weights.waiting * waiting + weights.idle * idle);
    tallies.overtime.add(overtime);
    tallies.waiting.add(waiting);
    tallies.idle.add(idle);
  };

  for (let done = 0; done < days; ) {
    const batch = sampleScenarios(model, Math.min(BATCH_DAYS, days - done), mixes);
    for (let i = 0; i < batch.size; i++) {
      flow.plan(batch.patients, i * batch.disciplines);
      const day = play(flow.sent());
      const total = (key: 'overtime' | 'waiting' | 'idle') => sum(day.disciplines.map((each) => each[key]));
      record(totals, total('overtime'), total('waiting'), total('idle'));
      for (const [s, { overtime, waiting, idle }] of day.disciplines.entries()) {
        record(disciplines[s]!, overtime, waiting, idle);
      }
      regularWaiting.add(day.regularWaiting);
      npWaiting.add(day.npWaiting);
      peak.add(day.peakWaitingRoom);
      daysByPeak[day.peakWaitingRoom] = (daysByPeak[day.peakWaitingRoom] ?? 0) + 1;
    }
    done += batch.size;
    onProgress?.(done / days);
  }

  const peaks = Array.from(daysByPeak, (count = 0) => count);
  return {
    ...settings,
    mean: perMeasure((key) => totals[key].mean),
    intervals: perMeasure((key) => totals[key].estimate()),
    disciplines: model.disciplines.map(({ name }, s) => ({
      name,
      ...perMeasure((key) => disciplines[s]![key].mean),
    })),
    regularWaiting: regularWaiting.estimate(),
    npWaiting: npWaiting.estimate(),
    peakWaitingRoom: { ...peak.estimate(), p90: percentile(peaks, 0.9), max: peaks.length - 1 },
  };
}

/** Lengths with a mean of 1 and this coefficient of variation, by Box and Muller's transform. */
export function lognormal(cv: number, random: Random): () => number {
  if (cv === 0) return () => 1;
  const sigma = Math.sqrt(Math.log1p(cv * cv));
  return () => {
    const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    return Math.exp(sigma * normal - (sigma * sigma) / 2);
  };
}

function perMeasure<Value>(value: (key: keyof Measures) => Value): Record<keyof Measures, Value> {
  return { cost: value('cost'), overtime: value('overtime'), waiting: value('waiting'), idle: value('idle') };
}

const measureTallies = () => perMeasure(() => new Tally());

/** A running mean and variance, by Welford's method, of values that are never negative. */
class Tally {
  mean = 0;
  #count = 0;
  #squares = 0;

  add(value: number): void {
    const step = value - this.mean;
    this.mean += step / ++this.#count;
    this.#squares += step * (value - this.mean);
  }

  estimate(): Estimate {
    const degrees = this.#count - 1;
    const estimate = withInterval(this.mean, this.#squares / degrees / this.#count, degrees);
    return { ...estimate, low: Math.max(0, estimate.low) };
  }
}
