import type { Random } from './random.ts';
import { type ScenarioSet, selection } from './scenario-set.ts';

/**
 * About `size` of the scenarios, picked at even steps along the walk and weighted so that means stay
 * unbiased. Unlikely days are the costly ones, so they are picked more often than they occur.
 */
export function thin(set: ScenarioSet, size: number, random: Random): ScenarioSet {
  if (set.size <= size) return set;
  const chances = set.probabilities.map((probability) => Math.sqrt(probability * Math.sqrt(probability)));
  for (let pass = 0; pass < 4; pass++) {
    let expected = 0;
    for (let i = 0; i < set.size; i++) expected += chances[i]!;
    for (let i = 0; i < set.size; i++) chances[i] = Math.min(1, (chances[i]! * size) / expected);
  }
  const kept: number[] = [];
  for (let i = 0, passed = random(); i < set.size; i++) {
    passed += chances[i]!;
    if (passed < 1) continue;
    passed -= 1;
    kept.push(i);
  }
  const thinned = selection(set, kept);
  return { ...thinned, probabilities: thinned.probabilities.map((own, i) => own / chances[kept[i]!]!) };
}

/** The scenarios that are left once the unlikeliest, up to `tailMass` in all, are taken away. */
export function likeliest(set: ScenarioSet, tailMass: number): ScenarioSet {
  const ascending = set.probabilities.toSorted();
  let least = 0;
  for (let mass = ascending[0]!; mass <= tailMass; mass += ascending[least]!) least++;
  const kept: number[] = [];
  for (let i = 0; i < set.size; i++) if (set.probabilities[i]! >= ascending[least]!) kept.push(i);
  return selection(set, kept);
}
