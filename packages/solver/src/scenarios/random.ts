import { scramble } from '../statistics/scramble.ts';

/** Uniform on [0, 1). */
export type Random = () => number;

/**
 * Chris Doty-Humphrey's small fast counting generator, which gives the same numbers on every machine.
 * Each `stream` of a seed is independent of the others.
 */
export function seededRandom(seed: number, stream = 0): Random {
  const state = Int32Array.of(scramble(seed), scramble(stream + 0x9e3779b9), scramble(~seed), 1);
  const next = () => {
    const word = (state[0]! + state[1]! + state[3]!++) | 0;
    state[0] = state[1]! ^ (state[1]! >>> 9);
    state[1] = state[2]! + (state[2]! << 3);
    state[2] = ((state[2]! << 21) | (state[2]! >>> 11)) + word;
    return (word >>> 0) / 2 ** 32;
  };
  for (let i = 0; i < 15; i++) next();
  return next;
}

/** A whole number from 0 up to, but without, `count`. */
export const randomIndex = (random: Random, count: number): number => Math.floor(random() * count);
