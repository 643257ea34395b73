import { sum } from '../../../clinic/counts.ts';
import type { GridModel } from '../../../model/grid-model.ts';
import type { ScenarioSet } from '../../../scenarios/index.ts';
import type { Effort } from '../../../search/effort.ts';
import { overtimeCost } from '../../../search/overflow.ts';

/** The most patients of each kind on a day: the disciplines, and last the NP places that stay empty. */
function mostOfEachKind({ disciplines, demand, nursePractitioners }: GridModel): number[] {
  const most = demand.at(-1)!.patients;
  return [
    ...disciplines.map(({ share }) => (share > 0 ? most : 0)),
    sum(nursePractitioners) - demand[0]!.patients,
  ];
}

/** How many states {@link Endings} would have. */
export function endingStates(model: GridModel): number {
  let ways = Array.from(
    { length: sum(model.nursePractitioners) + 1 },
    (_, total) => (total === 0 ? 1 : 0) as number,
  );
  for (const most of mostOfEachKind(model)) {
    ways = ways.map((_, total, known) => sum(known.slice(Math.max(0, total - most), total + 1)));
  }
  return sum(ways);
}

/**
 * The exact cost of the end of the day, for all scenarios at once, by dynamic programming.
 *
 * A state counts, per discipline, the patients who have not yet seen a clinician. An empty NP place
 * counts as a patient of one more kind, who is seen at once. Every NP place is then filled, so the queue
 * follows from the state: it is everyone for whom no NP place is left. Blueprints that end alike share
 * the tables of those slots, which makes this far cheaper than the flow while enumerating.
 */
export class Endings {
  private readonly model: GridModel;
  private readonly effort: Effort;
  /** States are sorted by their number of patients. This is the first with each number. */
  private readonly firstWith: number[] = [];
  /** Per kind and state, the state with one such patient fewer, or itself if it has none. */
  private readonly fewer: Int32Array[];
  private readonly mostEmpty: number;
  /** Of the state with which a day starts. */
  private readonly probabilities: Float64Array;
  /** At `t`, per state after the first `t` slots: the least cost of its queue and of all that follows. */
  private readonly tables: Float64Array[];
  private readonly scratch: Float64Array;
  /** At `t`, the NP places after the first `t` slots. */
  private readonly placesLeft: number[];

  constructor(model: GridModel, scenarios: ScenarioSet, effort: Effort) {
    const { slots, nursePractitioners } = model;
    const places = sum(nursePractitioners);
    const most = mostOfEachKind(model);
    const units = most.map((_, kind) => most.slice(0, kind).reduce((unit, limit) => unit * (limit + 1), 1));
    const indexes = new Map<number, number>();
    const size = endingStates(model);
    const counts = most.map(() => 0);
    const closing = new Float64Array(size);
    const overtime = model.disciplines.map((_, s) =>
      Float64Array.from({ length: most[s]! + 1 }, (_, patients) => overtimeCost(model, s, patients)),
    );
    this.fewer = most.map(() => new Int32Array(size));

    /** Numbers the states that have `left` more patients, of this kind and later ones. A key packs their counts. */
    const list = (kind: number, left: number, key: number, cost: number): void => {
      if (kind < most.length) {
        const isLast = kind === most.length - 1;
        for (let count = isLast ? left : 0; count <= Math.min(left, most[kind]!); count++) {
          counts[kind] = count;
          list(
            kind + 1,
            left - count,
            key + count * units[kind]!,
            isLast ? cost : cost + overtime[kind]![count]!,
          );
        }
        return;
      }
      const i = indexes.size;
      indexes.set(key, i);
      closing[i] = cost;
      for (let own = 0; own < most.length; own++)
        this.fewer[own]![i] = counts[own]! > 0 ? indexes.get(key - units[own]!)! : i;
    };
    for (let total = 0; total <= places; total++) {
      this.firstWith[total] = indexes.size;
      list(0, total, 0, 0);
    }

    this.model = model;
    this.effort = effort;
    this.mostEmpty = most.at(-1)!;
    this.probabilities = new Float64Array(size);
    const { disciplines, patients } = scenarios;
    for (let i = 0; i < scenarios.size; i++) {
      let key = places * units[disciplines]!;
      for (let s = 0; s < disciplines; s++)
        key += patients[i * disciplines + s]! * (units[s]! - units[disciplines]!);
      this.probabilities[indexes.get(key)!] = scenarios.probabilities[i]!;
    }
    this.scratch = new Float64Array(size);
    this.placesLeft = Array.from({ length: slots + 1 }, (_, t) => sum(nursePractitioners.slice(t)));
    this.tables = this.placesLeft.map(() => new Float64Array(size).fill(Infinity));
    this.tables[slots] = closing;
    effort.work += 100 * size;
  }

  /** Sets the places held in slot `t`. Those of all later slots must have been set before. */
  hold(t: number, held: number[]): void {
    const { firstWith, placesLeft } = this;
    const table = this.tables[t]!;
    const served = this.serve(t + 1, held, placesLeft[t]!);
    for (let total = placesLeft[t]!; total < firstWith.length; total++) {
      const queueCost = this.model.weights.waiting * (total - placesLeft[t]!);
      const end = firstWith[total + 1] ?? table.length;
      for (let i = firstWith[total]!; i < end; i++) table[i] = served[i]! + queueCost;
    }
  }

  /**
   * The expected cost of the queues from the end of the first `length` slots on, if those hold `held`
   * places in all, at whatever times suit each scenario best. For a single slot that is exact.
   */
  expected(length: number, held: number[]): number {
    const { probabilities, placesLeft } = this;
    const served = this.serve(length, held, placesLeft[0]!);
    let cost = 0;
    for (let i = this.firstWith.at(-1)!; i < served.length; i++) cost += probabilities[i]! * served[i]!;
    return cost;
  }

  /** Puts places in front of table `t`, one by one. The result holds for states with `wanted` patients or more. */
  private serve(t: number, held: number[], wanted: number): Float64Array {
    const { scratch, firstWith, placesLeft } = this;
    const empty = Math.min(this.mostEmpty, wanted - placesLeft[t]!);
    let left = sum(held) + empty;
    let source = this.tables[t]!;
    if (left === 0) return source;
    const lowest = placesLeft[t]!;
    scratch.fill(Infinity, firstWith[Math.max(0, lowest - 1)], firstWith[lowest]);
    for (let kind = 0; kind <= held.length; kind++) {
      const fewer = this.fewer[kind]!;
      for (let places = held[kind] ?? empty; places > 0; places--) {
        const first = firstWith[Math.max(lowest, wanted - --left)]!;
        for (let i = scratch.length - 1; i >= first; i--) {
          const unused = source[i]!;
          const used = source[fewer[i]!]!;
          // biome-ignore lint/complexity/useMathMinMax: Math.min also checks for NaN and -0, and this loop is hot.
          scratch[i] = used < unused ? used : unused;
        }
        source = scratch;
        this.effort.work += 1 + ((scratch.length - first) >> 4);
      }
    }
    return scratch;
  }
}
