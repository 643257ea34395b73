import {
  type Clinic,
  type Demand,
  InputError,
  parseClinic,
  type TumourType,
} from '@clinic-blueprint/solver/clinic';
import type { HistoryCounts } from './counts.ts';

/** Observed frequencies. `tumourTypes` and `demand` have the shape that the clinic file gives them. */
export interface HistoryEstimate {
  patients: number;
  clinicDays: number;
  disciplines: { name: string; share: number }[];
  tumourTypes: TumourType[];
  demand: Demand;
}

export function estimateFrom(counts: HistoryCounts): HistoryEstimate {
  const { patients: total, clinicDays } = counts;
  return {
    patients: total,
    clinicDays,
    disciplines: counts.disciplines.map(({ name, patients }) => ({ name, share: total && patients / total })),
    tumourTypes: counts.tumourTypes.map((type) => ({
      name: type.name,
      share: type.patients / total,
      referrals: Object.fromEntries(
        type.referrals.map(({ name, patients }) => [name, patients / type.patients]),
      ),
    })),
    demand: counts.demand.map(({ patients, days }) => ({ patients, probability: days / clinicDays })),
  };
}

/**
 * The clinic with the mix of patients, the demand, or both, of a history. A history without tumour types
 * replaces the clinic's tumour types by plain shares. A discipline that it lacks gets a share of 0.
 */
export function withHistory(
  clinic: Clinic,
  counts: HistoryCounts,
  { mix = true, demand = true } = {},
): Clinic {
  if (counts.patients === 0) throw InputError.at([], 'the history has no patients');
  const estimate = estimateFrom(counts);
  const updated = { ...clinic, ...(demand && { demand: estimate.demand }) };
  if (!mix) return parseClinic(updated);

  const names = clinic.disciplines.map(({ name }) => name);
  const stranger = counts.disciplines.find(({ name, patients }) => patients > 0 && !names.includes(name));
  if (stranger)
    throw InputError.at([], `the history has patients for "${stranger.name}", which the clinic lacks`);

  const { tumourTypes: _, ...rest } = updated;
  const disciplines = clinic.disciplines.map(({ share: _, ...discipline }) => discipline);
  if (estimate.tumourTypes.length > 0) {
    return parseClinic({ ...rest, disciplines, tumourTypes: estimate.tumourTypes });
  }
  const shares = new Map(estimate.disciplines.map(({ name, share }) => [name, share]));
  return parseClinic({
    ...rest,
    disciplines: disciplines.map((discipline) => ({
      ...discipline,
      share: shares.get(discipline.name) ?? 0,
    })),
  });
}
