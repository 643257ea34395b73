import { groupSizes, type Mix, splits, widthOf } from './mix.ts';
import { emptySet, type ScenarioSet } from './scenario-set.ts';

/** How many different clinic days can occur. */
export function scenarioCount(mix: Mix): number {
  const treating = mix.disciplines.filter(({ share }) => share > 0).length;
  let count = 0;
  for (const { patients } of mix.demand) {
    let ways = 1;
    for (const size of groupSizes(mix, patients)) {
      for (let s = 1; s < treating; s++) ways = (ways * (size + s)) / s;
    }
    count += ways;
  }
  return Math.min(count, Number.MAX_VALUE);
}

/** Every scenario, as a reflected Gray code: from one to the next, a single patient changes discipline. */
export function everyScenario(mix: Mix): ScenarioSet {
  const kinds = mix.disciplines.length;
  const width = widthOf(mix);
  const set = emptySet(scenarioCount(mix), width);
  const chain = splits(mix.disciplines.map(({ share }) => share));
  const day = new Int16Array(width);
  let sizes: number[] = [];
  let next = 0;
  /** Per group, whether its next walk runs forwards. Each starts where the one before it ended. */
  const turns = new Array<boolean>(width / kinds).fill(false);

  function enter(group: number, probability: number): void {
    if (group < sizes.length) {
      turns[group] = !turns[group];
      divide(group, 0, sizes[group]!, probability, turns[group]);
      return;
    }
    for (let s = 0; s < width; s++) set.patients[next * width + s] = day[s]!;
    set.probabilities[next++] = probability;
  }

  function divide(group: number, link: number, left: number, probability: number, forwards: boolean): void {
    const { discipline, among } = chain[link]!;
    if (link === chain.length - 1) {
      day[group * kinds + discipline] = left;
      enter(group + 1, probability);
      return;
    }
    const mass = among(left);
    for (let step = 0; step <= left; step++) {
      const taken = forwards ? step : left - step;
      day[group * kinds + discipline] = taken;
      divide(group, link + 1, left - taken, probability * mass[taken]!, forwards === (taken % 2 === 0));
    }
  }

  for (const { patients, probability } of mix.demand) {
    sizes = groupSizes(mix, patients);
    enter(0, probability);
  }
  return set;
}
