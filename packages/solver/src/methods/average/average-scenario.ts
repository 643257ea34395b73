import { sum } from '../../clinic/counts.ts';
import type { Mix } from '../../scenarios/index.ts';

/** Patients per discipline on the average day, rounded by largest remainder. Ties go to the first listed. */
export function averageScenario({ demand, disciplines }: Mix): number[] {
  const total = Math.round(sum(demand.map(({ patients, probability }) => patients * probability)));
  // Rounding first keeps floating-point noise from deciding between equal remainders.
  const quotas = disciplines.map(({ share }) => Math.round(share * total * 1e9));
  const patients = quotas.map((quota) => Math.floor(quota / 1e9));
  const byRemainder = [...quotas.keys()].sort((a, b) => (quotas[b]! % 1e9) - (quotas[a]! % 1e9));
  for (const s of byRemainder.slice(0, total - sum(patients))) patients[s]!++;
  return patients;
}
