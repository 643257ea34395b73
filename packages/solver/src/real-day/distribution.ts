import { lognormalQuantiles, type Spread } from './lognormal.ts';

/** Uncertain times and lengths are followed in ticks of this many minutes. */
export const TICK = 5;
/** Less mass than this is dropped from the late end of a distribution. */
const NEGLIGIBLE = 2e-4;
const QUANTILES = 100;

/** `mass[i]` is the chance of tick `first + i`. */
export interface Distribution {
  first: number;
  mass: number[];
}

const zeros = (length: number) => new Array<number>(length).fill(0);

/** Equally likely values in minutes. One between two ticks is shared between them, which keeps the mean. */
function among(minutes: number[]): Distribution {
  const first = Math.floor(Math.min(...minutes) / TICK);
  const mass = zeros(Math.ceil(Math.max(...minutes) / TICK) - first + 1);
  for (const value of minutes) {
    const at = value / TICK - first;
    const over = at % 1;
    mass[Math.floor(at)]! += (1 - over) / minutes.length;
    mass[Math.ceil(at)]! += over / minutes.length;
  }
  return { first, mass };
}

export const exactly = (minutes: number): Distribution => among([minutes]);

const lengths = new WeakMap<Spread, Distribution>();

export function lengthOf(spread: Spread): Distribution {
  if (!lengths.has(spread)) {
    const quantile = lognormalQuantiles(spread);
    lengths.set(spread, among(Array.from({ length: QUANTILES }, (_, i) => quantile((i + 0.5) / QUANTILES))));
  }
  return lengths.get(spread)!;
}

export function plus(a: Distribution, b: Distribution): Distribution {
  const mass = zeros(a.mass.length + b.mass.length - 1);
  for (let i = 0; i < a.mass.length; i++) {
    for (let j = 0; j < b.mass.length; j++) mass[i + j]! += a.mass[i]! * b.mass[j]!;
  }
  while (mass.at(-1)! < NEGLIGIBLE && mass.length > 1) {
    const dropped = mass.pop()!;
    mass[mass.length - 1]! += dropped;
  }
  return { first: a.first + b.first, mass };
}

const massAt = ({ first, mass }: Distribution, tick: number) =>
  tick >= first && tick < first + mass.length ? mass[tick - first]! : 0;

const endOf = (a: Distribution, b: Distribution) =>
  Math.max(a.first + a.mass.length, b.first + b.mass.length);

/** `a` with this chance, and otherwise `b`. */
export function eitherOf(chance: number, a: Distribution, b: Distribution): Distribution {
  const first = Math.min(a.first, b.first);
  const mass = zeros(endOf(a, b) - first);
  for (let i = 0; i < mass.length; i++)
    mass[i] = chance * massAt(a, first + i) + (1 - chance) * massAt(b, first + i);
  return { first, mass };
}

/** The later of two independent times. */
export function laterOf(a: Distribution, b: Distribution): Distribution {
  const first = Math.max(a.first, b.first);
  const mass = zeros(endOf(a, b) - first);
  let [byA, byB, byBoth] = [0, 0, 0];
  for (let tick = Math.min(a.first, b.first); tick < first + mass.length; tick++) {
    byA += massAt(a, tick);
    byB += massAt(b, tick);
    if (tick >= first) mass[tick - first] = byA * byB - byBoth;
    byBoth = byA * byB;
  }
  return { first, mass };
}

export function meanMinutes({ first, mass }: Distribution): number {
  let mean = first;
  for (let i = 0; i < mass.length; i++) mean += i * mass[i]!;
  return mean * TICK;
}

/** A cost for each tick from `first` on. Past its end it goes on in a straight line. */
export interface Curve {
  first: number;
  values: Float64Array;
}

export function valueAt({ first, values }: Curve, tick: number): number {
  const last = values.length - 1;
  const i = Math.max(0, tick - first);
  return i <= last ? values[i]! : values[last]! + (i - last) * (values[last]! - values[last - 1]!);
}

/** The mean of a curve at an uncertain time, which is first put off by `ticks`. */
export function meanOf(curve: Curve, { first, mass }: Distribution, ticks = 0): number {
  let mean = 0;
  for (let i = 0; i < mass.length; i++) mean += mass[i]! * valueAt(curve, first + i + ticks);
  return mean;
}
