import {
  type Clinic,
  type ClinicFile,
  clinicFile,
  type Demand,
  InputError,
  parseClinic,
  type TumourType,
} from '@clinic-blueprint/solver/clinic';
import type { HistoryCounts, PathwayCount } from './counts.ts';
import { say } from './messages.ts';

/** Observed frequencies. `pathways`, `tumourTypes` and `demand` have the shape that the clinic file gives them. */
export interface HistoryEstimate {
  patients: number;
  clinicDays: number;
  disciplines: { name: string; share: number }[];
  pathways: { name: string; disciplines: string[]; share: number }[];
  tumourTypes: TumourType[];
  demand: Demand;
}

export function estimateFrom(counts: HistoryCounts): HistoryEstimate {
  const { patients: total, clinicDays, pathways = [] } = counts;
  return {
    patients: total,
    clinicDays,
    disciplines: counts.disciplines.map(({ name, patients }) => ({ name, share: total && patients / total })),
    pathways: pathways.map(({ name, disciplines, patients }) => ({
      name,
      disciplines,
      share: patients / total,
    })),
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

export const newPathways = (clinic: ClinicFile, { pathways = [] }: HistoryCounts): PathwayCount[] =>
  pathways.filter(({ name }) => !clinic.pathways?.some((pathway) => pathway.name === name));

/** A clinic file with the shares, pathways and tumour types of a history. It is not validated. */
export function withMix(clinic: ClinicFile, counts: HistoryCounts): ClinicFile {
  const estimate = estimateFrom(counts);
  const { tumourTypes: _, ...rest } = clinic;
  const shares = new Map(
    [...estimate.disciplines, ...estimate.pathways].map(({ name, share }) => [name, share]),
  );
  const isTyped = estimate.tumourTypes.length > 0;
  const shared = <Entry extends { name: string; share?: number }>({ share: _, ...entry }: Entry) =>
    isTyped ? entry : { ...entry, share: shares.get(entry.name) ?? 0 };
  const added = newPathways(clinic, counts).map(({ name, disciplines }) => ({ name, disciplines }));
  const pathways = [...(clinic.pathways ?? []), ...added].map(shared);
  return {
    ...rest,
    disciplines: clinic.disciplines.map(shared),
    ...(pathways.length > 0 && { pathways }),
    ...(isTyped && { tumourTypes: estimate.tumourTypes }),
  };
}

/**
 * The clinic with the mix of patients, the demand, or both, of a history. A history without tumour types
 * replaces the clinic's tumour types by plain shares. A discipline or pathway that it lacks gets a share of 0,
 * and a pathway that the clinic lacks is added.
 */
export function withHistory(
  clinic: Clinic,
  counts: HistoryCounts,
  { mix = true, demand = true } = {},
): Clinic {
  if (counts.patients === 0) throw InputError.at([], say('noPatients'));
  const updated = { ...clinicFile(clinic), ...(demand && { demand: estimateFrom(counts).demand }) };
  if (!mix) return parseClinic(updated);

  const names = [...clinic.disciplines, ...(clinic.pathways ?? [])].map(({ name }) => name);
  const stranger = counts.disciplines.find(({ name, patients }) => patients > 0 && !names.includes(name));
  if (stranger) throw InputError.at([], say('stranger', { name: stranger.name }));
  return parseClinic(withMix(updated, counts));
}
