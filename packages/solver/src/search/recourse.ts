import { DayProgram, usualOvertime } from '../day/day-program.ts';
import { Queue } from '../day/queue.ts';
import { Network } from '../flow/network.ts';
import { type GridModel, hasSeparateQueues, missCost } from '../model/grid-model.ts';
import type { ScenarioSet } from '../scenarios/index.ts';
import { DualSimplex } from '../simplex/dual-simplex.ts';
import type { Effort } from './effort.ts';
import type { Places } from './places.ts';
import { BENDERS } from './tuning.ts';

/**
 * The expected cost of the second stage, which is convex in the held places: waiting, and consultations that miss a
 * held place. If `parts` are given, one for each group of scenarios, their costs and subgradients are added to them.
 */
export type Recourse = (places: Places, parts?: { cost: number; slope: Float64Array }[]) => number;

/** Into how many groups of scenarios the cost is split, each with cuts of its own. */
export const groupCount = ({ several }: GridModel): number => (several ? BENDERS.groups : 1);

export function recourseOf(model: GridModel, scenarios: ScenarioSet, effort: Effort): Recourse {
  if (hasSeparateQueues(model)) return queueRecourse(model, effort);
  return (model.several ? programRecourse : flowRecourse)(model, scenarios, effort);
}

/** Arc costs are whole numbers, the largest this many. They round down, which keeps bounds valid. */
const COST_STEPS = 2 ** 36;

function flowRecourse(model: GridModel, scenarios: ScenarioSet, effort: Effort): Recourse {
  const misses = model.disciplines.map((_, s) => missCost(model, s));
  const unit = (Math.max(...misses, model.weights.waiting) || 1) / COST_STEPS;
  const network = new Network(model, {
    waiting: Math.floor(model.weights.waiting / unit),
    miss: misses.map((cost) => Math.floor(cost / unit)),
    places: new Float64Array(model.disciplines.length * model.slots),
  });

  return (places, [part] = []) => {
    network.hold(places);
    const cost = network.cost(scenarios, part?.slope, unit);
    if (part) part.cost += cost * unit;
    effort.work += network.work;
    network.work = 0;
    return cost * unit;
  };
}

/** The linear relaxation of each day. It may understate the cost, also of whole places, but seldom by much. */
function programRecourse(model: GridModel, scenarios: ScenarioSet, effort: Effort): Recourse {
  const { size, disciplines: width, patients, probabilities } = scenarios;
  const mayHold = model.disciplines.map(({ maxHeld }) => maxHeld);
  const { rows, arcs, rightHandSides, heldRows } = new DayProgram(model, mayHold, usualOvertime(model));
  const simplex = new DualSimplex(rows, arcs);
  for (const [row, value] of rightHandSides.entries()) simplex.setRightHandSide(row, value);

  const mass = probabilities.reduce((total, own) => total + own, 0);

  return (places, parts) => {
    let passed = 0;
    const before = simplex.pivots;
    let cost = 0;
    for (const { place, row } of heldRows) simplex.setRightHandSide(row, places[place]!);
    for (let i = 0; i < size; i++) {
      for (let kind = 0; kind < width; kind++) simplex.setRightHandSide(kind, patients[i * width + kind]!);
      if (!simplex.solve()) throw new RangeError('A scenario has more patients than NP places');
      const own = probabilities[i]! * simplex.cost();
      cost += own;
      if (!parts) continue;
      // Neighbours in the walk are alike, so they lose little by sharing a cut.
      const part = parts[Math.min(parts.length - 1, Math.floor((parts.length * passed) / mass))]!;
      passed += probabilities[i]!;
      part.cost += own;
      for (const { place, row } of heldRows) part.slope[place]! += probabilities[i]! * simplex.price(row);
    }
    effort.work += (simplex.pivots - before + size) * rows.length * 0.7;
    return cost;
  };
}

/**
 * A queue's cost is L♮-convex in its cumulative held places (Murota, Discrete Convex Analysis, 2003). Between whole
 * points it is therefore its Lovász extension: raise the counts one by one, the largest fraction first, and interpolate.
 */
function queueRecourse(model: GridModel, effort: Effort): Recourse {
  const { slots, weights } = model;
  const queues = model.disciplines.map((_, s) => {
    const queue = new Queue(model, s);
    const known = new Map<string, { cost: number; slope: Float64Array }>();
    const costOf = (held: Float64Array) => {
      const { missed, waiting } = queue.measures(held);
      return missCost(model, s) * missed + weights.waiting * waiting;
    };
    return (places: Places) => {
      // A move changes one or two disciplines, so the others have been seen before.
      const key = places.join();
      if (known.size > 1000) known.clear();
      if (!known.has(key)) known.set(key, lovaszExtension(costOf, places));
      effort.work += queue.work + 10 * slots;
      queue.work = 0;
      return known.get(key)!;
    };
  });

  return (places, [part] = []) =>
    queues.reduce((total, queue, s) => {
      const own = queue(places.subarray(s * slots, (s + 1) * slots));
      if (part) {
        part.cost += own.cost;
        for (let t = 0; t < slots; t++) part.slope[s * slots + t]! += own.slope[t]!;
      }
      return total + own.cost;
    }, 0);
}

function lovaszExtension(costOf: (held: Float64Array) => number, places: Places) {
  const held = new Float64Array(places.length + 1);
  const fractions = new Float64Array(places.length);
  for (let t = 0, upTo = 0; t < places.length; t++) {
    held[t] = Math.floor(upTo + places[t]!) - Math.floor(upTo);
    upTo += places[t]!;
    fractions[t] = upTo % 1;
  }
  const slope = new Float64Array(places.length);
  let last = costOf(held);
  let cost = last;
  // Of equal fractions the latest goes first, so that no count falls below the one before it.
  for (const t of [...places.keys()].sort((a, b) => fractions[b]! - fractions[a]! || b - a)) {
    held[t]!++;
    held[t + 1]!--;
    const next = costOf(held);
    slope[t] = next - last;
    cost += fractions[t]! * slope[t]!;
    last = next;
  }
  for (let t = places.length - 2; t >= 0; t--) slope[t]! += slope[t + 1]!;
  return { cost, slope };
}
