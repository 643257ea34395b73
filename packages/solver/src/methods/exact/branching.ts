import { addCuts, type Relaxation } from '../../search/benders.ts';
import type { Control } from '../../search/control.ts';
import type { Steps } from '../../search/effort.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Master } from '../../search/master.ts';
import type { Objective } from '../../search/objective.ts';
import { type Cumulative, snap, toPlaces, twins } from '../../search/places.ts';
import { clamp, type Region, tighten, wholeRegion } from '../../search/region.ts';
import { BRANCHING } from '../../search/tuning.ts';
import { Heap } from './heap.ts';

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
  /** The cheapest point in its parent's region. */
  centre: Cumulative;
}

export interface Tree {
  /** Gives cuts at fractional points. It may understate the cost. */
  quick: Objective;
  master: Master;
  incumbent: Incumbent;
  control: Control;
}

/** Once open nodes hold this many numbers, new ones are searched depth first, which takes no more memory. */
const OPEN_LIMIT = 1e7;

/** Branch and cut, lowest bound first. Left to run, it ends with the best blueprint proven. */
export function* branchAndCut(tree: Tree, root: Relaxation): Steps {
  const { incumbent, master, quick } = tree;
  const { model } = quick;
  const twinOf = twins(model);
  const open = new Heap<Node>();
  open.push({ bound: root.bound, branch: undefined, centre: root.centre });

  while (open.leastBound < incumbent.cutoff) {
    incumbent.raiseBound(open.leastBound);
    const dive = [open.pop()!];
    const first = dive[0]!;
    for (let node = dive.pop(); node; node = dive.pop()) {
      const region = wholeRegion(model);
      for (let branch = node.branch; branch; branch = branch.parent) narrow(region, branch);
      if (!tighten(model, region)) continue;
      orderTwins(region, twinOf, model.slots);
      if (!tighten(model, region)) continue;
      master.restrict(region);
      const relaxation = { bound: node.bound, centre: clamp(node.centre, region), cost: Infinity };
      for (const _ of relaxNode(
        tree,
        relaxation,
        node.branch ? BRANCHING.mostCuts : 20 * root.centre.length,
      )) {
        if (node === first) incumbent.raiseBound(Math.min(relaxation.bound, open.leastBound));
        yield;
      }
      const { bound, centre: point } = relaxation;
      if (!model.plain && bound < incumbent.cutoff) incumbent.offerRounded(point);
      if (bound >= incumbent.cutoff) continue;
      const index = branchingIndex(point, region, model.slots, master);
      if (index < 0) {
        incumbent.offer(toPlaces(model, region.lower));
        continue;
      }
      const above = Math.min(region.upper[index]! - 1, Math.floor(snap(point[index]!)));
      for (const up of [false, true]) {
        const child = { bound, branch: { index, above, up, parent: node.branch }, centre: point };
        (open.size * (point.length + 20) < OPEN_LIMIT ? open : dive).push(child);
      }
    }
  }
  incumbent.raiseBound(incumbent.cost);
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

/** Adds cuts until the node can be set aside, or until it is clear that it must be split. */
function* relaxNode(
  { quick, master, incumbent, control }: Tree,
  relaxation: Relaxation,
  mostCuts: number,
): Steps {
  const full = incumbent.objective;
  const objective = relaxation.bound > incumbent.cost * (1 - BRANCHING.narrowGap) ? full : quick;
  let cuts = 0;
  for (const lowest of addCuts(relaxation, objective, master, control)) {
    yield;
    const { bound, cost } = relaxation;
    if (
      bound >= incumbent.cutoff ||
      cost - bound <= BRANCHING.precision * (incumbent.cost - bound) ||
      ++cuts > mostCuts
    )
      return;
    const places = toPlaces(full.model, lowest);
    if (places.every(Number.isInteger) && objective === full) {
      const cut = full.cut(places);
      incumbent.offer(places, cut.cost);
      master.add(cut);
    }
  }
}

/** The count that is furthest from whole, the disciplines' totals first. -1 if the region is one blueprint. */
function branchingIndex(point: Cumulative, { lower, upper }: Region, slots: number, master: Master): number {
  let best = -1;
  let bestScore = -1;
  for (const [i, value] of point.entries()) {
    if (lower[i] === upper[i]) continue;
    const isTotal = (i + 1) % slots === 0;
    const hides = isTotal && master.hidesBuffers(Math.floor(i / slots), Math.round(value));
    const distance = Math.max(Math.abs(value - Math.round(value)), hides ? 0.25 : 0);
    const score = distance * (isTotal ? BRANCHING.totalsFirst : 1);
    if (score > bestScore) {
      best = i;
      bestScore = score;
    }
  }
  return best;
}
