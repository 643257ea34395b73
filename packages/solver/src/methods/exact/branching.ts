import { addCuts, type Relaxation } from '../../search/benders.ts';
import type { Control } from '../../search/control.ts';
import { dive, narrow, nextSplit } from '../../search/diving.ts';
import type { Steps } from '../../search/effort.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Master } from '../../search/master.ts';
import type { Objective } from '../../search/objective.ts';
import { type Cumulative, toPlaces, twins } from '../../search/places.ts';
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
  const { incumbent, master, quick, control } = tree;
  const { effort } = incumbent;
  let nextDive = 0;
  const { model } = quick;
  const twinOf = twins(model);
  const open = new Heap<Node>();
  open.push({ bound: root.bound, branch: undefined, centre: root.centre });

  while (open.leastBound < incumbent.cutoff) {
    incumbent.raiseBound(open.leastBound);
    const stack = [open.pop()!];
    const first = stack[0]!;
    for (let node = stack.pop(); node; node = stack.pop()) {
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
      if (bound >= incumbent.cutoff) continue;
      const { index, above } = nextSplit(point, region, model.slots, master);
      if (index < 0) {
        incumbent.offer(toPlaces(model, region.lower));
        continue;
      }
      if (!model.plain) {
        incumbent.offerRounded(point);
        if (effort.work >= nextDive) {
          const before = effort.work;
          const found = yield* dive(model, master, region, incumbent.cutoff, control);
          if (found) incumbent.offer(found);
          nextDive = effort.work + (effort.work - before) / BRANCHING.divingShare;
        }
      }
      for (const up of [false, true]) {
        const child = { bound, branch: { index, above, up, parent: node.branch }, centre: point };
        (open.size * (point.length + 20) < OPEN_LIMIT ? open : stack).push(child);
      }
    }
  }
  incumbent.raiseBound(incumbent.cost);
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
      master.add(cut.parts);
    }
  }
}
