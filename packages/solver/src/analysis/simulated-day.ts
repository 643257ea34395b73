/** Totals for one day. Times are in slots. */
export interface SimulatedDay {
  /** `returns` counts the consultations that move to another day. */
  disciplines: {
    overtime: number;
    waiting: number;
    idle: number;
    regularWaiting?: number;
    returns?: number;
  }[];
  regularWaiting: number;
  npWaiting: number;
  peakWaitingRoom: number;
}

/** Plays the next `count` days. */
export type DaySource = (count: number, watch: (day: SimulatedDay) => void) => void;

/** What a simulation is run with. */
export interface Chance {
  durationCv?: number;
  noShow: number;
  seed: number;
}

/** Everyone who is due or ready for a consultation that has not begun. */
export class WaitingRoom {
  readonly #entries: number[] = [];
  readonly #exits: number[] = [];

  wait(from: number, until: number): number {
    if (until > from) {
      this.#entries.push(from);
      this.#exits.push(until);
    }
    return until - from;
  }

  waitAll(arrivals: { ready: number }[], starts: number[]): number {
    return arrivals.reduce((total, { ready }, i) => total + this.wait(ready, starts[i]!), 0);
  }

  peak(): number {
    const exits = Float64Array.from(this.#exits).sort();
    let gone = 0;
    let peak = 0;
    for (const [earlier, time] of Float64Array.from(this.#entries).sort().entries()) {
      while (exits[gone]! <= time) gone++;
      peak = Math.max(peak, earlier + 1 - gone);
    }
    return peak;
  }
}
