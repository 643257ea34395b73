import { type Blueprint, type Clinic, perSlot } from '../clinic/index.ts';
import { type Arrival, playRooms, type Roster } from './consulting-rooms.ts';

/** What chance does to a day. */
export interface Disturbance {
  /** The length of a consultation, in slots. */
  length(): number;
  /** Whether a regular patient comes. */
  showsUp(): boolean;
}

/** Totals for one day. Times are in slots. */
export interface SimulatedDay {
  disciplines: { overtime: number; waiting: number; idle: number }[];
  regularWaiting: number;
  npWaiting: number;
  peakWaitingRoom: number;
}

/** Plays days under a blueprint, each from its day plan `sent[s][t]`. */
export function dayPlayer(clinic: Clinic, blueprint: Blueprint, disturbance: Disturbance) {
  const nursePractitioners = perSlot(clinic.nursePractitioners, clinic.slots);
  const rosters: Roster[] = clinic.disciplines.map(({ name, clinicians, overtimeClinicians }) => ({
    clinicians: perSlot(clinicians, clinic.slots + 1),
    regular: blueprint.regular[name]!,
    overtimeClinicians,
  }));

  return (sent: number[][]): SimulatedDay => {
    const room = new WaitingRoom();
    const day: SimulatedDay = { disciplines: [], regularWaiting: 0, npWaiting: 0, peakWaitingRoom: 0 };

    // Each patient is due at the start of their NP slot, and takes the NP on duty who is free first.
    const walkIns: Arrival[][] = rosters.map(() => []);
    const free = new Array<number>(Math.max(...nursePractitioners)).fill(0);
    for (const [due, onDuty] of nursePractitioners.entries()) {
      for (const [s, arrivals] of walkIns.entries()) {
        for (let patient = 0; patient < sent[s]![due]!; patient++) {
          let np = 0;
          for (let other = 1; other < onDuty; other++) if (free[other]! < free[np]!) np = other;
          const start = Math.max(due, free[np]!);
          day.npWaiting += room.wait(due, start);
          free[np] = start + disturbance.length();
          arrivals.push({ ready: free[np]!, length: disturbance.length() });
        }
      }
    }

    for (const [s, roster] of rosters.entries()) {
      const regulars: Arrival[] = [];
      for (const [ready, booked] of roster.regular.entries()) {
        for (let patient = 0; patient < booked; patient++) {
          if (disturbance.showsUp()) regulars.push({ ready, length: disturbance.length() });
        }
      }
      const arrivals = walkIns[s]!.sort((a, b) => a.ready - b.ready);
      const { regularStarts, walkInStarts, overtime, idle } = playRooms(roster, regulars, arrivals);
      day.regularWaiting += room.waitAll(regulars, regularStarts);
      day.disciplines.push({ overtime, waiting: room.waitAll(arrivals, walkInStarts), idle });
    }
    day.peakWaitingRoom = room.peak();
    return day;
  };
}

/** Everyone who is due or ready for a consultation that has not begun. */
class WaitingRoom {
  readonly #entries: number[] = [];
  readonly #exits: number[] = [];

  wait(from: number, until: number): number {
    if (until > from) {
      this.#entries.push(from);
      this.#exits.push(until);
    }
    return until - from;
  }

  waitAll(arrivals: Arrival[], starts: number[]): number {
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
