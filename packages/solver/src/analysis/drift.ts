import { fitted } from '../adjust/fit.ts';
import {
  type Blueprint,
  type BlueprintInput,
  type Clinic,
  type Estimate,
  type Evaluation,
  fromColumns,
  InputError,
  isClassic,
  type Measures,
  sum,
  type Weights,
} from '../clinic/index.ts';
import { plannedDays } from '../day/index.ts';
import { realDayPlanner, remembering } from '../real-day/planner.ts';
import { Player } from '../real-day/player.ts';
import { realDayPrices } from '../real-day/prices.ts';
import { sampler, shuffled } from '../real-day/sample.ts';
import { seededRandom } from '../scenarios/index.ts';
import { evaluate, solve } from '../solve/index.ts';
import { estimateMean } from '../statistics/estimate.ts';
import { clinicFromHistory, countsByPathway, type DayCounts } from './history.ts';
import { say } from './messages.ts';

export const DRIFT_THRESHOLDS = {
  /** Fewer recorded days than this say too little. */
  days: 8,
  /** A saving is material from this many weighted minutes per clinic day, */
  minutes: 15,
  /** if it is also this share of what the blueprint costs. */
  share: 0.05,
} as const;

/** What a redesign for the recorded days would save. */
export interface Drift {
  days: number;
  /** The clinic with the recorded mix and numbers of patients. */
  clinic: Clinic;
  /** The measures on that clinic, in slots: the realistic ones where it has `variation`. */
  current: Measures;
  redesigned: Measures;
  redesign: Blueprint;
  /** Per clinic day, with the weights scaled to a mean of 1. */
  savingMinutes: number;
  /** The same, measured on recorded days that the redesign was not made for. */
  heldOutMinutes: Estimate;
  material: boolean;
  /** Whether the 95% interval of `heldOutMinutes` lies above 0. */
  beyondNoise: boolean;
}

export interface DriftOptions {
  /** Told the share of the work that is done. */
  onProgress?: (share: number) => void;
}

const FOLDS = 2;
/** A recorded day is played this often with `variation`, and in this many orders if NP times come before the board. */
const REPEATS = 200;
const ORDERS = 10;

/**
 * Compares a blueprint with one that is made for the recorded days, given in date order.
 *
 * A redesign always looks good on the history that it was made for, even when nothing has changed. So
 * each day is also played under a redesign made from the other half of the days, and those paired
 * savings decide whether there is more to it than noise.
 *
 * @throws InputError when there are too few days, or they or the blueprint do not fit the clinic.
 */
export async function assessDrift(
  clinic: Clinic,
  blueprint: BlueprintInput,
  days: DayCounts[],
  { onProgress }: DriftOptions = {},
): Promise<Drift> {
  if (days.length < DRIFT_THRESHOLDS.days) {
    throw InputError.at(['days'], say('tooFewDays', { days: days.length, least: DRIFT_THRESHOLDS.days }));
  }
  const minutes = (cost: number) => (cost * clinic.slotMinutes) / meanWeight(clinic.weights);
  const observed = clinicFromHistory(clinic, days);
  const current = leading(evaluate(observed, blueprint));
  const solved = await solve(observed);
  const better = leading(solved).cost < current.cost;
  const redesigned = better ? leading(solved) : current;

  const folds = dealFolds(days.length);
  const savings: number[] = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    onProgress?.((fold + 1) / (FOLDS + 1));
    const training = days.filter((_, d) => folds[d] !== fold);
    const heldOut = days.filter((_, d) => folds[d] === fold);
    const after = dayCosts(clinic, await solve(clinicFromHistory(clinic, training)), heldOut);
    savings.push(...dayCosts(clinic, blueprint, heldOut).map((cost, d) => minutes(cost - after[d]!)));
  }
  onProgress?.(1);

  const redesign = fromColumns(clinic, fitted(clinic, better ? solved : blueprint).columns);
  const savingMinutes = minutes(current.cost - redesigned.cost);
  const heldOutMinutes = estimateMean(savings);
  return {
    days: days.length,
    clinic: observed,
    current,
    redesigned,
    redesign: isClassic(clinic) ? { regular: redesign.regular } : redesign,
    savingMinutes,
    heldOutMinutes,
    material:
      savingMinutes >= Math.max(DRIFT_THRESHOLDS.minutes, DRIFT_THRESHOLDS.share * minutes(current.cost)),
    beyondNoise: heldOutMinutes.low > 0,
  };
}

const meanWeight = ({ overtime, waiting, idle }: Weights) => (overtime + waiting + idle) / 3;

/** In the order 0 1 1 0, so that both halves get their part of a trend, and of each of two weekdays. */
const dealFolds = (count: number) => Array.from({ length: count }, (_, d) => ((d + 1) >> 1) % FOLDS);

function leading({ expected, realistic }: Evaluation): Measures {
  const { cost, overtime, waiting, idle } = realistic ?? expected;
  return { cost, overtime, waiting, idle };
}

/** The cost in slots of each recorded day. Every blueprint gets the same orders of patients and the same lengths. */
function dayCosts(clinic: Clinic, blueprint: BlueprintInput, days: DayCounts[]): number[] {
  const { expanded, columns } = fitted(clinic, blueprint);
  const { npPlaces, npTimes, variation, slotMinutes } = expanded;
  const random = seededRandom(0);
  let costOf: (list: number[]) => number;
  if (variation) {
    const sample = sampler(expanded, variation, random)(1, REPEATS);
    const player = new Player(expanded, columns);
    const anyPathway = { ...expanded, pathways: expanded.pathways.map((own) => ({ ...own, share: 1 })) };
    const planner = remembering(realDayPlanner(anyPathway, columns, realDayPrices(expanded, columns)!));
    costOf = (list) => player.play({ ...sample, lists: [list] }, planner);
  } else {
    const planned = plannedDays(expanded, columns);
    costOf = (list) => planned.plan(list).cost;
  }
  const orders = npTimes === 'before-board' ? ORDERS : 1;
  return countsByPathway(clinic, days).map((counts) => {
    const list = withinPlaces(counts, npPlaces.length).flatMap((count, p) =>
      new Array<number>(count).fill(p),
    );
    return (
      sum(Array.from({ length: orders }, () => costOf(shuffled([...list], random)))) / (orders * slotMinutes)
    );
  });
}

/** Patients beyond the NP places move to the next day, from each pathway in proportion. */
function withinPlaces(counts: number[], places: number): number[] {
  const total = sum(counts);
  if (total <= places) return counts;
  const seenUpTo = (s: number) => Math.round((sum(counts.slice(0, s)) * places) / total);
  return counts.map((_, s) => seenUpTo(s + 1) - seenUpTo(s));
}
