import { sum } from './counts.ts';
import type { Clinic, ClinicFile, Demand } from './types.ts';

function scaled(values: number[]): number[] {
  const total = sum(values);
  return values.map((value) => value / total);
}

/** What a patient can be sent to: each discipline by itself, then each pathway. */
export const destinations = ({ disciplines, pathways = [] }: ClinicFile) => [...disciplines, ...pathways];

/** The share of patients for each of `destinations`, whether given directly or by tumour type. */
export function pathwayShares(clinic: Clinic): number[] {
  const all = destinations(clinic);
  const { tumourTypes } = clinic;
  if (!tumourTypes) return scaled(all.map(({ share }) => share ?? 0));
  const referrals = tumourTypes.map(({ referrals }) =>
    scaled(all.map(({ name }) => (Object.hasOwn(referrals, name) ? referrals[name]! : 0))),
  );
  return scaled(all.map((_, s) => sum(tumourTypes.map(({ share }, a) => share * referrals[a]![s]!))));
}

/** The share of patients who see each discipline alone. Without pathways they sum to 1. */
export function disciplineShares(clinic: Clinic): number[] {
  return pathwayShares(clinic).slice(0, clinic.disciplines.length);
}

/** Patients seen on a day: ascending, capped at the NP places, with positive probabilities that sum to 1. */
export function cappedDemand(demand: Demand | undefined, places: number): Demand {
  if (!demand) return [{ patients: places, probability: 1 }];
  const mass = new Array<number>(places + 1).fill(0);
  for (const { patients, probability } of demand) mass[Math.min(patients, places)]! += probability;
  return scaled(mass)
    .map((probability, patients) => ({ patients, probability }))
    .filter(({ probability }) => probability > 0);
}

export const meanOf = (demand: Demand): number =>
  sum(demand.map(({ patients, probability }) => patients * probability));
