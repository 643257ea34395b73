import { sum } from '../clinic/index.ts';

/** With fewer lengths than this, the estimate of a spread of 0.45 is often off by more than 0.1. */
export const LEAST_LENGTHS = 30;
/** A length this many times the median, or as much shorter, is taken for a forgotten or a double mark. */
const STRAY = 6;

export interface MeasuredLengths {
  /** Of the lengths that were used. */
  count: number;
  meanMinutes: number;
  /** The standard deviation as a share of the mean. */
  cv: number;
}

function plausible(minutes: readonly number[]): number[] {
  const sorted = minutes.filter((length) => Number.isFinite(length) && length > 0).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1]!;
  return sorted.filter((length) => length <= STRAY * median && STRAY * length >= median);
}

const meanOf = (lengths: number[]) => sum(lengths) / lengths.length;

/** The spread of lengths of several kinds of consultation, each around its own mean. Null if they are too few. */
export function pooledSpread(
  kinds: readonly (readonly number[])[],
): Omit<MeasuredLengths, 'meanMinutes'> | null {
  const groups = kinds.map(plausible).filter(({ length }) => length > 1);
  const squares = groups.flatMap((lengths) => {
    const mean = meanOf(lengths);
    return lengths.map((length) => (length / mean - 1) ** 2);
  });
  if (squares.length < LEAST_LENGTHS) return null;
  return { count: squares.length, cv: Math.sqrt(sum(squares) / (squares.length - groups.length)) };
}

/** The mean and spread of one kind of consultation, from recorded lengths in minutes. Null if they are too few. */
export function estimateLengths(minutes: readonly number[]): MeasuredLengths | null {
  const spread = pooledSpread([minutes]);
  return spread && { ...spread, meanMinutes: meanOf(plausible(minutes)) };
}
