import type { Control } from '../solve/method.ts';
import type { Steps } from './effort.ts';
import { Heap } from './heap.ts';
import type { Master } from './master.ts';
import type { Objective } from './objective.ts';
import { type Cumulative, snap, toPlaces, twins } from './places.ts';
import { clamp, type Region, tighten, wholeRegion } from './region.ts';
import type { Relaxation } from './relaxation.ts';
import type { Standing } from './standing.ts';

/** One cumulative count held to at least `above + 1` if `up`, or else to at most `above`. */
interface Branch {
  index: number;
  above: number;
  up: boolean;
  parent: Branch | undefined;
}

interface Node {
  bound: number;
  branch: Branch | undefined;
}

export interface Tree {
  /** Gives cuts at fractional points. It may understate the cost. */
  quick: Objective;
  /** Gives the true cost. */
  full: Objective;
  master: Master;
  standing: Standing;
  control: Control;
}

const CUT_ROUNDS = 2;
const STEP = 0.5;
/** With more open nodes than this, new ones are searched depth first, which takes no more memory. */
const OPEN_LIMIT = 300_000;

/** Branch and cut, lowest bound first. Left to run, it ends with the best blueprint proven. */
export function* branchAndCut(tree: Tree, root: Relaxation): Steps {
  const { standing, master, quick } = tree;
  const { model } = quick;
  const twinOf = twins(model);
  const open = new Heap<Node>();
  open.push({ bound: root.bound, branch: undefined });

  while (open.leastBound < standing.cutoff) {
    standing.raiseBound(open.leastBound);
    const dive = [open.pop()!];
    for (let node = dive.pop(); node; node = dive.pop()) {
      const region = wholeRegion(model);
      for (let branch = node.branch; branch; branch = branch.parent) narrow(region, branch);
      if (!tighten(model, region)) continue;
      orderTwins(region, twinOf, model.slots);
      if (!tighten(model, region)) continue;
      master.restrict(region);
      const point = yield* solveNode(tree, node, clamp(root.centre, region));
      if (node.bound >= standing.cutoff) continue;
      const index = branchingIndex(point, region, model.slots);
      if (index < 0) {
        standing.offer(toPlaces(model, region.lower));
        continue;
      }
      const above = Math.min(region.upper[index]! - 1, Math.floor(snap(point[index]!)));
      for (const up of [false, true]) {
        const child = { bound: node.bound, branch: { index, above, up, parent: node.branch } };
        (open.size < OPEN_LIMIT ? open : dive).push(child);
      }
    }
  }
  standing.raiseBound(standing.cost);
}

function narrow({ lower, upper }: Region, { index, above, up }: Branch): void {
  if (up) lower[index] = Math.max(lower[index]!, above + 1);
  else upper[index] = Math.min(upper[index]!, above);
}

/** Disciplines that differ in name only can trade rows, so let the earlier one hold at least as many places. */
function orderTwins({ lower, upper }: Region, twinOf: number[], slots: number): void {
  const pairs = twinOf.flatMap((twin, s) =>
    twin < 0 ? [] : { earlier: (twin + 1) * slots - 1, later: (s + 1) * slots - 1 },
  );
  for (const { earlier, later } of pairs) upper[later] = Math.min(upper[later]!, upper[earlier]!);
  for (const { earlier, later } of pairs.reverse()) lower[earlier] = Math.max(lower[earlier]!, lower[later]!);
}

/** Raises a node's bound with a few cuts, and gives a cheap point in its region to branch on. */
function* solveNode(tree: Tree, node: Node, start: Cumulative): Steps<Cumulative> {
  const { quick, full, master, standing, control } = tree;
  let centre = start;
  for (let cuts = 0, recalls = 0; ; ) {
    const lowest = master.solve(control.secondsLeft());
    yield;
    if (!lowest) return centre;
    node.bound = Math.max(node.bound, lowest.bound);
    if (node.bound >= standing.cutoff) return lowest.point;
    const worthwhile = 0.05 * (standing.cost - lowest.bound);
    if (master.recall(lowest.point, lowest.bound) > lowest.bound + worthwhile && recalls++ < 20) continue;
    if (cuts++ >= CUT_ROUNDS) return lowest.point;

    const places = toPlaces(quick.model, lowest.point);
    if (places.every(Number.isInteger)) {
      const cut = full.cut(places);
      standing.offer(places, cut.cost);
      master.add(cut);
    } else {
      centre = centre.map((value, i) => value + STEP * (lowest.point[i]! - value));
      master.add(quick.cut(toPlaces(quick.model, centre)));
    }
  }
}

/** The count that is furthest from whole, the disciplines' totals first. -1 if the region is one blueprint. */
function branchingIndex(point: Cumulative, { lower, upper }: Region, slots: number): number {
  let best = -1;
  let bestScore = -1;
  for (const [i, value] of point.entries()) {
    if (lower[i] === upper[i]) continue;
    const isTotal = (i + 1) % slots === 0;
    const score = Math.abs(value - Math.round(value)) * (isTotal ? 20 : 1);
    if (score > bestScore) {
      best = i;
      bestScore = score;
    }
  }
  return best;
}
