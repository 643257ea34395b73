import {
  type Clinic,
  disciplineShares,
  InputError,
  parseClinic,
  sum,
  type TumourType,
} from '../clinic/index.ts';

/** One recorded clinic day: patients by discipline name. */
export type DayCounts = Record<string, number>;

/** `counts[s]` for each day. A day that names a discipline which the clinic lacks is an error. */
export function countsByDiscipline(clinic: Clinic, days: DayCounts[]): number[][] {
  const names = clinic.disciplines.map(({ name }) => name);
  return days.map((day, d) => {
    for (const [name, count] of Object.entries(day)) {
      if (!Number.isInteger(count) || count < 0) {
        throw InputError.at(['days', d, name], 'must be a whole number of patients');
      }
      if (count > 0 && !names.includes(name)) {
        throw InputError.at(
          ['days', d],
          `counts patients for "${name}", which is not a discipline of the clinic`,
        );
      }
    }
    return names.map((name) => (Object.hasOwn(day, name) ? day[name]! : 0));
  });
}

/** The clinic with the mix and the numbers of patients that were recorded. Staff and rules stay. */
export function clinicFromHistory(clinic: Clinic, days: DayCounts[]): Clinic {
  if (days.length === 0) throw InputError.at(['days'], 'no clinic day has been recorded');
  const counts = countsByDiscipline(clinic, days);
  const totals = counts.map(sum);
  const patients = sum(totals);
  const shares =
    patients === 0
      ? disciplineShares(clinic)
      : clinic.disciplines.map((_, s) => sum(counts.map((day) => day[s]!)) / patients);

  return parseClinic({
    ...clinic,
    ...(clinic.tumourTypes
      ? { tumourTypes: rescaleReferrals(clinic, clinic.tumourTypes, shares) }
      : { disciplines: clinic.disciplines.map((entry, s) => ({ ...entry, share: rounded(shares[s]!) })) }),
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
 * Days are counted by discipline only. So each discipline gets its recorded share, and keeps the mix
 * of tumour types that the clinic gave it.
 */
function rescaleReferrals(clinic: Clinic, types: TumourType[], shares: number[]): TumourType[] {
  const names = clinic.disciplines.map(({ name }) => name);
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
