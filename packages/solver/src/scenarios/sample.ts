import { groupSizes, type Mix, splits, widthOf } from './mix.ts';
import { type Random, randomIndex } from './random.ts';
import { emptySet, type ScenarioSet, selection } from './scenario-set.ts';

/** `size` independent scenarios of equal probability. Their order is not random. */
export function sampleScenarios(mix: Mix, size: number, random: Random): ScenarioSet {
  return draw(mix, size, () => Float64Array.from({ length: size }, random));
}

/**
 * A Latin hypercube sample. Its means are unbiased and vary far less than those of an independent
 * sample, but its scenarios depend on each other: take standard errors across samples, not within one.
 */
export function stratifiedScenarios(mix: Mix, size: number, random: Random): ScenarioSet {
  return draw(mix, size, () => {
    const levels = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      const other = randomIndex(random, i + 1);
      levels[i] = levels[other]!;
      levels[other] = (i + random()) / size;
    }
    return levels;
  });
}

function draw(mix: Mix, size: number, uniforms: () => Float64Array): ScenarioSet {
  const kinds = mix.disciplines.length;
  const width = widthOf(mix);
  const set = emptySet(size, width);
  set.probabilities.fill(1 / size);
  const demand = Float64Array.from(mix.demand, ({ probability }) => probability);
  const sizes = mix.demand.map(({ patients }) => groupSizes(mix, patients));
  const drawn = uniforms().map((level) => quantile(demand, level));
  const chain = splits(mix.disciplines.map(({ share }) => share));
  for (let group = 0; group * kinds < width; group++) {
    const left = drawn.map((day) => sizes[day]![group]!);
    for (const { discipline, among } of chain) {
      const levels = uniforms();
      for (let i = 0; i < size; i++) {
        const taken = quantile(among(left[i]!), levels[i]!);
        set.patients[i * width + group * kinds + discipline] = taken;
        left[i]! -= taken;
      }
    }
  }
  return selection(set, nearbyOrder(set));
}

function quantile(mass: Float64Array, level: number): number {
  let value = 0;
  let covered = mass[0]!;
  while (covered <= level && value < mass.length - 1) covered += mass[++value]!;
  return value;
}

/** The leaves of a k-d tree, each half entered from the side on which the one before it was left. */
function nearbyOrder({ size, disciplines, patients }: ScenarioSet): Int32Array {
  const order = Int32Array.from({ length: size }, (_, i) => i);

  function arrange(from: number, to: number): void {
    if (to - from < 2) return;
    let widest = 0;
    let widestSpread = 0;
    let pivot = 0;
    for (let s = 0; s < disciplines; s++) {
      let total = 0;
      let squares = 0;
      for (let i = from; i < to; i++) {
        const count = patients[order[i]! * disciplines + s]!;
        total += count;
        squares += count * count;
      }
      const spread = squares * (to - from) - total * total;
      if (spread > widestSpread) {
        widest = s;
        widestSpread = spread;
        pivot = total / (to - from);
      }
    }
    if (widestSpread === 0) return;
    const isLow = (i: number) => patients[order[i]! * disciplines + widest]! < pivot;
    const lowFirst = from === 0 || isLow(from - 1);
    let middle = from;
    for (let i = from; i < to; i++) {
      if (isLow(i) !== lowFirst) continue;
      const index = order[i]!;
      order[i] = order[middle]!;
      order[middle++] = index;
    }
    arrange(from, middle);
    arrange(middle, to);
  }

  arrange(0, size);
  return order;
}
