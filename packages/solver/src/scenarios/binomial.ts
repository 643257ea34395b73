/**
 * The probabilities of 0 to `trials` successes. They are built outwards from the mode with
 * products alone, so that nothing overflows and every machine rounds alike.
 */
export function binomial(trials: number, chance: number): Float64Array {
  const mass = new Float64Array(trials + 1);
  const mode = Math.min(trials, Math.floor((trials + 1) * chance));
  const odds = chance / (1 - chance);
  let total = 1;
  mass[mode] = 1;
  for (let k = mode; k < trials; k++) {
    mass[k + 1] = (mass[k]! * odds * (trials - k)) / (k + 1);
    total += mass[k + 1]!;
  }
  for (let k = mode; k > 0; k--) {
    mass[k - 1] = (mass[k]! * k) / (odds * (trials - k + 1));
    total += mass[k - 1]!;
  }
  for (let k = 0; k <= trials; k++) mass[k]! /= total;
  return mass;
}

/** One step of a multinomial draw: how many of the patients who are left go to this discipline. */
export interface Split {
  discipline: number;
  /** The distribution of its patients when `left` have no discipline yet. */
  among(left: number): Float64Array;
}

/** The multinomial as a chain of binomials over the disciplines with a share. The last takes all who are left. */
export function splits(shares: readonly number[]): Split[] {
  return shares.flatMap((share, discipline) => {
    if (share === 0) return [];
    const chance = share / shares.slice(discipline).reduce((total, later) => total + later);
    const known: Float64Array[] = [];
    return { discipline, among: (left: number) => (known[left] ??= binomial(left, chance)) };
  });
}
