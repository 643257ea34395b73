import { type GridModel, missCost } from '../model/grid-model.ts';

/** Expected per day: consultations that are not in a held place, and steps of waiting. */
export interface QueueMeasures {
  missed: number;
  waiting: number;
}

/** Per state, of the patient who is followed: the chance that they are seen, that it is in a held place, and `E[start]`. */
const FIGURES = 3;

/**
 * One discipline before the board, when nobody sees two specialists: each NP place in turn sends it a patient with a
 * fixed chance, until the day's list ends. Its expected measures follow exactly from a recursion.
 *
 * Total waiting is the same in any order of service, so let each place take the patient who came last. Nobody's wait
 * then depends on those before them, and the best plan turns exactly those waits into returns that would cost more
 * than a return. The recursion runs backwards in time over one patient's depth in that stack.
 */
export class Queue {
  /** Steps of the recursion so far. */
  work = 0;

  private readonly model: GridModel;
  private readonly s: number;
  /** Per NP place in order: when it ends, and the chance that it has a patient. */
  private readonly arrivals: { ready: number; filled: number }[];
  private readonly end: number;
  /** The longest wait that costs no more than a return. */
  private readonly patience: number;
  /** At `depth * FIGURES`, while the list may go on and once it has ended. Depth 0 is unused. */
  private readonly open: Float64Array;
  private readonly ended: Float64Array;

  constructor(model: GridModel, s: number) {
    const { overtimeClinicians, walkInSteps } = model.disciplines[s]!;
    const { demand, nursePractitioners, weights } = model;
    const most = demand.at(-1)!.patients;
    this.model = model;
    this.s = s;
    this.arrivals = nursePractitioners
      .flatMap((places, ready) => new Array<number>(places).fill(ready))
      .slice(0, most)
      .map((ready, i) => ({
        ready,
        filled: demand.reduce(
          (mass, { patients, probability }) => mass + (patients > i ? probability : 0),
          0,
        ),
      }));
    const staysLate = overtimeClinicians > 0;
    this.end =
      nursePractitioners.length + (staysLate ? (Math.ceil(most / overtimeClinicians) + 1) * walkInSteps : 0);
    this.patience =
      staysLate || weights.waiting === 0 ? Infinity : Math.floor(missCost(model, s) / weights.waiting + 1e-9);
    this.open = new Float64Array((most + 2) * FIGURES);
    this.ended = this.open.slice();
  }

  /** `held[offset + t]` whole places start at step `t`. */
  measures(held: ArrayLike<number>, offset = 0): QueueMeasures {
    const { arrivals } = this;
    const total = { missed: 0, waiting: 0 };
    const deadline = (i: number) => Math.min(this.end, arrivals[i]!.ready + this.patience);
    for (let first = 0, last = 0; first < arrivals.length; first = ++last) {
      while (last + 1 < arrivals.length && deadline(last + 1) === deadline(first)) last++;
      this.follow(held, offset, first, last, deadline(first), total);
    }
    return total;
  }

  /** Adds the patients of NP places `first` to `last`, who take no place after `deadline`. */
  private follow(
    held: ArrayLike<number>,
    offset: number,
    first: number,
    last: number,
    deadline: number,
    total: QueueMeasures,
  ) {
    const { arrivals, open, ended } = this;
    const { slots } = this.model;
    const { share, overtimeClinicians, walkInSteps } = this.model.disciplines[this.s]!;
    open.fill(0);
    ended.fill(0);
    let next = arrivals.findLastIndex(({ ready }) => ready <= deadline);
    for (let t = deadline; next >= first; t--) {
      const places = t < slots ? held[offset + t]! : (t - slots) % walkInSteps === 0 ? overtimeClinicians : 0;
      if (places > 0) {
        this.serve(open, next - first + 1, places, t);
        this.serve(ended, next - first + 1, places, t);
      }
      for (; next >= first && arrivals[next]!.ready === t; next--) {
        const { filled } = arrivals[next]!;
        if (next <= last) {
          total.missed += filled * share * (1 - open[FIGURES + 1]!);
          total.waiting += filled * share * (open[FIGURES + 2]! - t * open[FIGURES]!);
        }
        const goesOn = filled / (arrivals[next - 1]?.filled ?? 1);
        for (let i = FIGURES; i < (next - first + 1) * FIGURES; i++) {
          open[i] = goesOn * (share * open[i + FIGURES]! + (1 - share) * open[i]!) + (1 - goesOn) * ended[i]!;
        }
        this.work += 1 + ((next - first) >> 2);
      }
    }
  }

  private serve(figures: Float64Array, deepest: number, places: number, t: number): void {
    for (let depth = deepest; depth >= 1; depth--) {
      const at = depth * FIGURES;
      const from = at - places * FIGURES;
      const isSeen = depth <= places;
      figures[at] = isSeen ? 1 : figures[from]!;
      figures[at + 1] = isSeen ? Number(t < this.model.slots) : figures[from + 1]!;
      figures[at + 2] = isSeen ? t : figures[from + 2]!;
    }
    this.work += 1 + (deepest >> 2);
  }
}
