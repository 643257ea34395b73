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
