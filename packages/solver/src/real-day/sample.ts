import type { ExpandedClinic, ExpandedVariation } from '../clinic/index.ts';
import { type Random, randomIndex, scenarioAt, stratifiedScenarios } from '../scenarios/index.ts';
import { lognormalQuantiles, type Spread } from './lognormal.ts';

/** A board's list: the pathway of each patient. With NP times given before the board, in their order. */
export type List = number[];

/**
 * Days to play under any blueprint of one clinic, so that blueprints are compared on common random numbers.
 * Each list is played `repeats` times. Every place gets the same stratified lengths, in an order of its own.
 */
export interface Sample {
  days: number;
  repeats: number;
  /** Neighbours are alike. Equal lists are the same object. */
  lists: List[];
  /** Per kind of consultation (see {@link drawOf}), as many lengths as there are `offsets`, twice in a row. */
  lengths: Float32Array;
  offsets: Int32Array;
}

/** However few the days, this many places of a kind get lengths of their own. */
const SHORTEST_PERIOD = 192;

export const NP_TALKS = 0;
export const kindOf = (discipline: number, isRegular: boolean): number =>
  1 + 2 * discipline + Number(isRegular);

/** Where the lengths begin of the place with this number among those of its kind. */
export const drawOf = ({ offsets }: Sample, kind: number, number: number): number =>
  2 * offsets.length * kind + offsets[number % offsets.length]!;

export function shuffled<Items extends { length: number; [index: number]: unknown }>(
  items: Items,
  random: Random,
): Items {
  for (let i = items.length - 1; i > 0; i--) {
    const other = randomIndex(random, i + 1);
    const item = items[i];
    items[i] = items[other];
    items[other] = item;
  }
  return items;
}

/** One lognormal length from each of `count` equally likely strata. Those who stay away get -1. */
export function stratifiedLengths(
  spread: Spread,
  noShow: number,
  count: number,
  random: Random,
): Float32Array {
  const quantile = lognormalQuantiles(spread);
  const lengths = new Float32Array(count);
  for (let i = 0; i < count; i++) {
    const level = ((i + random()) / count - noShow) / (1 - noShow);
    lengths[i] = level > 0 ? quantile(level) : -1;
  }
  return shuffled(lengths, random);
}

/** Draws one sample after another. Lists depend on `random` alone, whatever the variation. */
export function sampler(clinic: ExpandedClinic, variation: ExpandedVariation, random: Random) {
  const mix = { disciplines: clinic.pathways, demand: clinic.demand };
  const known = new Map<string, List>();

  function listOf(counts: Int16Array): List {
    const list = [...counts].flatMap((count, pathway) => new Array<number>(count).fill(pathway));
    if (clinic.npTimes === 'before-board') shuffled(list, random);
    const key = String(list);
    if (!known.has(key)) known.set(key, list);
    return known.get(key)!;
  }

  return (size: number, repeats: number): Sample => {
    const days = size * repeats;
    const period = Math.max(days, SHORTEST_PERIOD);
    const scenarios = stratifiedScenarios(mix, size, random);
    const lists = Array.from({ length: size }, (_, i) => listOf(scenarioAt(scenarios, i)));
    const lengths = new Float32Array(2 * period * kindOf(clinic.disciplines.length, false));
    const fill = (kind: number, spread: Spread, noShow = 0) => {
      const drawn = stratifiedLengths(spread, noShow, period, random);
      lengths.set(drawn, 2 * period * kind);
      lengths.set(drawn, 2 * period * kind + period);
    };
    fill(NP_TALKS, variation.np);
    for (const s of clinic.disciplines.keys()) {
      fill(kindOf(s, false), variation.walkIn[s]!);
      fill(kindOf(s, true), variation.regular[s]!, variation.noShow);
    }
    const offsets = shuffled(
      Int32Array.from({ length: period }, (_, i) => i),
      random,
    );
    return { days, repeats, lists, lengths, offsets };
  };
}
