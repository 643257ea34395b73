import { percentile } from '../adjust/bad-days.ts';
import { fitted } from '../adjust/fit.ts';
import { numberUpTo, strictObject, wholeNumber } from '../clinic/fields.ts';
import {
  type BlueprintInput,
  type Clinic,
  type Estimate,
  fromColumns,
  isClassic,
  type Measures,
  parseInput,
  sum,
} from '../clinic/index.ts';
import { costOf } from '../model/cost.ts';
import { gridModel } from '../model/grid-model.ts';
import { withInterval } from '../statistics/estimate.ts';
import { ownColumnDays } from './own-columns.ts';
import { sharedQueueDays } from './shared-queue.ts';
import type { SimulatedDay } from './simulated-day.ts';

export interface SimulationSettings {
  /** The standard deviation of a consultation's length, as a share of its mean. Default: the clinic's, or 0. */
  durationCv: number;
  /** The chance that a regular patient does not come. Default: the clinic's, or 0. */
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
  /**
   * `waiting` is that of walk-ins. As in `Realistic`, it includes `npWaiting` and `cost` includes
   * `regularWaiting`, but not for a clinic of the paper's kind.
   */
  mean: Measures;
  intervals: Record<keyof Measures, Estimate>;
  disciplines: ({ name: string } & Measures)[];
  /** Time that regular patients wait past their appointments. */
  regularWaiting: Estimate;
  /** Time that patients wait past their NP appointments. */
  npWaiting: Estimate;
  /** Only where nobody of some discipline stays late: consultations that move to another day. */
  returns?: Estimate;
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
 * Plays clinic days in continuous time, with lognormal consultation lengths and no-shows. Each day follows the
 * plan that the scheduler would get. In a clinic of the paper's kind a discipline's clinicians share one queue;
 * in any other each keeps to their own column. A seed gives the same patients whatever the blueprint and the
 * disturbance.
 *
 * @throws InputError when a setting is out of range, or the blueprint does not fit the clinic.
 */
export function simulate(
  clinic: Clinic,
  blueprint: BlueprintInput,
  options: SimulationOptions = {},
): Simulation {
  const { onProgress, durationCv, noShow = clinic.variation?.noShow, ...given } = options;
  const settings = parseSimulationSettings({
    ...given,
    durationCv: durationCv ?? clinic.variation?.cv,
    noShow,
  });
  const { days } = settings;
  const { expanded, columns } = fitted(clinic, blueprint);
  const play = isClassic(clinic)
    ? sharedQueueDays(clinic, fromColumns(clinic, columns), settings)
    : ownColumnDays(expanded, columns, { ...settings, durationCv });

  const totals = measureTallies();
  const disciplines = expanded.disciplines.map(measureTallies);
  const [regularWaiting, npWaiting, returns, peak] = [new Tally(), new Tally(), new Tally(), new Tally()];
  const daysByPeak: number[] = [];
  function record(tallies: typeof totals, parts: SimulatedDay['disciplines'], forNp = 0, regulars = 0): void {
    const [overtime, waiting, idle, moved] = (['overtime', 'waiting', 'idle', 'returns'] as const).map(
      (key) => sum(parts.map((part) => part[key] ?? 0)),
    ) as [number, number, number, number];
    const returned = (moved * expanded.returnMinutes) / expanded.slotMinutes;
    tallies.cost.add(costOf(expanded.weights, overtime, waiting + forNp + returned, idle, regulars));
    tallies.overtime.add(overtime);
    tallies.waiting.add(waiting + forNp);
    tallies.idle.add(idle);
  }
  // The paper's model knows neither a wait for the NP nor one of regular patients.
  const counted = isClassic(clinic) ? 0 : 1;
  function watch(day: SimulatedDay): void {
    record(totals, day.disciplines, counted * day.npWaiting, counted * day.regularWaiting);
    for (const [s, own] of day.disciplines.entries()) record(disciplines[s]!, [own], 0, own.regularWaiting);
    regularWaiting.add(day.regularWaiting);
    npWaiting.add(day.npWaiting);
    returns.add(sum(day.disciplines.map((own) => own.returns ?? 0)));
    peak.add(day.peakWaitingRoom);
    daysByPeak[day.peakWaitingRoom] = (daysByPeak[day.peakWaitingRoom] ?? 0) + 1;
  }
  for (let done = 0; done < days; ) {
    const count = Math.min(BATCH_DAYS, days - done);
    play(count, watch);
    done += count;
    onProgress?.(done / days);
  }

  const mayReturn = gridModel(expanded).disciplines.some(
    ({ overtimeClinicians }) => overtimeClinicians === 0,
  );
  const peaks = Array.from(daysByPeak, (count = 0) => count);
  return {
    ...settings,
    mean: perMeasure((key) => totals[key].mean),
    intervals: perMeasure((key) => totals[key].estimate()),
    disciplines: expanded.disciplines.map(({ name }, s) => ({
      name,
      ...perMeasure((key) => disciplines[s]![key].mean),
    })),
    regularWaiting: regularWaiting.estimate(),
    npWaiting: npWaiting.estimate(),
    ...(mayReturn && { returns: returns.estimate() }),
    peakWaitingRoom: { ...peak.estimate(), p90: percentile(peaks, 0.9), max: peaks.length - 1 },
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
