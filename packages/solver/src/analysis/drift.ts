import {
  type Blueprint,
  type Clinic,
  type Estimate,
  InputError,
  type Measures,
  sum,
  type Weights,
} from '../clinic/index.ts';
import { DayFlow } from '../day/index.ts';
import { evaluate, solve } from '../solve/index.ts';
import { estimateMean } from '../statistics/estimate.ts';
import { fitted } from './fit.ts';
import { clinicFromHistory, countsByDiscipline, type DayCounts } from './history.ts';
import { npPlaces } from './vary.ts';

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
  /** The expected measures on that clinic, in slots. */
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
  blueprint: Blueprint,
  days: DayCounts[],
  { onProgress }: DriftOptions = {},
): Promise<Drift> {
  if (days.length < DRIFT_THRESHOLDS.days) {
    const message = `${days.length} clinic days are recorded, but at least ${DRIFT_THRESHOLDS.days} are needed`;
    throw InputError.at(['days'], message);
  }
  const minutes = (cost: number) => (cost * clinic.slotMinutes) / meanWeight(clinic.weights);
  const observed = clinicFromHistory(clinic, days);
  const current = evaluate(observed, blueprint).expected;
  const solved = await solve(observed);
  const better = solved.expected.cost < current.cost;
  const redesigned = better ? solved.expected : current;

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

  const savingMinutes = minutes(current.cost - redesigned.cost);
  const heldOutMinutes = estimateMean(savings);
  return {
    days: days.length,
    clinic: observed,
    current,
    redesigned,
    redesign: { regular: (better ? solved : blueprint).regular },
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

function dayCosts(clinic: Clinic, blueprint: Blueprint, days: DayCounts[]): number[] {
  const { model, held } = fitted(clinic, blueprint);
  const flow = new DayFlow(model, held);
  return countsByDiscipline(clinic, days).map((counts) => flow.plan(withinPlaces(counts, npPlaces(clinic))));
}

/** Patients beyond the NP places move to the next day, from each discipline in proportion. */
function withinPlaces(counts: number[], places: number): number[] {
  const total = sum(counts);
  if (total <= places) return counts;
  const seenUpTo = (s: number) => Math.round((sum(counts.slice(0, s)) * places) / total);
  return counts.map((_, s) => seenUpTo(s + 1) - seenUpTo(s));
}
