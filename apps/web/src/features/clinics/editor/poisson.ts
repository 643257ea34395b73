import { LIMITS } from '@clinic-blueprint/solver/clinic';

/** Leaves room below the largest count for the tail. */
export const MAX_AVERAGE = 600;

/** The percentage of days with 0, 1, 2… patients, when they are referred independently at this average. */
export function poissonPercentages(average: number): (number | undefined)[] {
  const percentages: (number | undefined)[] = [];
  let chance = Math.exp(-average);
  for (let patients = 0; patients <= LIMITS.patients; patients++) {
    const percent = Math.round(chance * 10_000) / 100;
    if (patients > average && percent < 0.02) break;
    percentages.push(percent || undefined);
    chance *= average / (patients + 1);
  }
  return percentages;
}
