/** One patient's day, in steps. */
export interface Itinerary {
  pathway: number;
  /** When their NP place ends. Null if any place will do, since they see no specialist that day. */
  ready: number | null;
  /** In order of time, and then the returns, whose `start` is infinite. */
  stops: { discipline: number; start: number }[];
}

/** Finds the best plan under one blueprint, for one scenario after another. It is quickest when each is like the last. */
export interface DaySolver {
  /** Of the last plan, per discipline: its consultations in overtime or on another day, and the steps waited for it. */
  readonly missed: Float64Array;
  readonly waiting: Float64Array;
  /** The scenario's counts start at `offset`, laid out as by `mixOf`. They must not outnumber the NP places. */
  route(patients: ArrayLike<number>, offset: number): void;
  /** Of the last plan. */
  itineraries(): Itinerary[];
}
