import {
  type Clinic,
  clinicFile,
  InputError,
  parseClinic,
  pathwayShares,
  sum,
  type TumourType,
} from '../clinic/index.ts';
import { destinations } from '../clinic/shares.ts';
import { say } from './messages.ts';

/** One recorded clinic day: patients by the name of their pathway, or of the one discipline that they saw. */
export type DayCounts = Record<string, number>;

/** Each day's counts, in the order of the clinic's pathways. A name that the clinic lacks is an error. */
export function countsByPathway(clinic: Clinic, days: DayCounts[]): number[][] {
  const names = destinations(clinic).map(({ name }) => name);
  return days.map((day, d) => {
    for (const [name, count] of Object.entries(day)) {
      if (!Number.isInteger(count) || count < 0) {
        throw InputError.at(['days', d, name], say('notWhole'));
      }
      if (count > 0 && !names.includes(name)) {
        throw InputError.at(['days', d], say('notOfClinic', { name }));
      }
    }
    return names.map((name) => (Object.hasOwn(day, name) ? day[name]! : 0));
  });
}

/** The clinic with the mix and the numbers of patients that were recorded. Staff and rules stay. */
export function clinicFromHistory(clinic: Clinic, days: DayCounts[]): Clinic {
  if (days.length === 0) throw InputError.at(['days'], say('noDays'));
  const counts = countsByPathway(clinic, days);
  const totals = counts.map(sum);
  const patients = sum(totals);
  const shares =
    patients === 0
      ? pathwayShares(clinic)
      : destinations(clinic).map((_, s) => sum(counts.map((day) => day[s]!)) / patients);

  const file = clinicFile(clinic);
  const withShares = <Entry>(entries: Entry[], first: number) =>
    entries.map((entry, i) => ({ ...entry, share: rounded(shares[first + i]!) }));
  return parseClinic({
    ...file,
    ...(clinic.tumourTypes
      ? { tumourTypes: rescaleReferrals(clinic, clinic.tumourTypes, shares) }
      : {
          disciplines: withShares(file.disciplines, 0),
          ...(file.pathways && { pathways: withShares(file.pathways, file.disciplines.length) }),
        }),
    demand: [...new Set(totals)]
      .sort((a, b) => a - b)
      .map((total) => ({
        patients: total,
        probability: rounded(totals.filter((other) => other === total).length / days.length),
      })),
  });
}

const rounded = (probability: number) => Number(probability.toFixed(5));

/**
 * Days are counted by pathway only. So each pathway gets its recorded share, and keeps the mix
 * of tumour types that the clinic gave it.
 */
function rescaleReferrals(clinic: Clinic, types: TumourType[], shares: number[]): TumourType[] {
  const names = destinations(clinic).map(({ name }) => name);
  const joint = names.map((name, s) => {
    const assumed = types.map(({ share, referrals }) =>
      Object.hasOwn(referrals, name) ? (share * referrals[name]!) / sum(Object.values(referrals)) : 0,
    );
    const mix = sum(assumed) > 0 ? assumed : types.map(({ share }) => share);
    return mix.map((part) => (shares[s]! * part) / sum(mix));
  });
  return types.map((type, a) => {
    const share = sum(joint.map((row) => row[a]!));
    if (share === 0) return { ...type, share };
    const referrals = names.map((name, s) => [name, rounded(joint[s]![a]! / share)] as const);
    return {
      ...type,
      share: rounded(share),
      referrals: Object.fromEntries(referrals.filter(([, p]) => p > 0)),
    };
  });
}
