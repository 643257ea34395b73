import type { Model } from '../clinic/model.ts';
import { splits } from './binomial.ts';
import { emptySet, type ScenarioSet } from './scenario-set.ts';

/** How many different clinic days can occur. */
export function scenarioCount({ disciplines, demand }: Model): number {
  const treating = disciplines.filter(({ share }) => share > 0).length;
  let count = 0;
  for (const { patients } of demand) {
    let ways = 1;
    for (let s = 1; s < treating; s++) ways = (ways * (patients + s)) / s;
    count += ways;
  }
  return count;
}

/** Every scenario, as a reflected Gray code: from one to the next, a single patient changes discipline. */
export function everyScenario(model: Model): ScenarioSet {
  const width = model.disciplines.length;
  const set = emptySet(scenarioCount(model), width);
  const chain = splits(model.disciplines.map(({ share }) => share));
  const day = new Int16Array(width);
  let next = 0;

  function divide(link: number, left: number, probability: number, forwards: boolean): void {
    const { discipline, among } = chain[link]!;
    if (link === chain.length - 1) {
      day[discipline] = left;
      for (let s = 0; s < width; s++) set.patients[next * width + s] = day[s]!;
      set.probabilities[next++] = probability;
      return;
    }
    const mass = among(left);
    for (let step = 0; step <= left; step++) {
      const taken = forwards ? step : left - step;
      day[discipline] = taken;
      divide(link + 1, left - taken, probability * mass[taken]!, forwards === (taken % 2 === 0));
    }
  }

  for (const [i, { patients, probability }] of model.demand.entries()) {
    divide(0, patients, probability, i % 2 === 0);
  }
  return set;
}
