import { type Blueprint, type Clinic, perSlot, toHeld, toModel } from '../clinic/index.ts';
import { DayFlow } from '../day/index.ts';
import { type Random, sampleScenarios, seededRandom } from '../scenarios/index.ts';
import { type Arrival, playRooms, type Roster } from './consulting-rooms.ts';
import { type Chance, type DaySource, type SimulatedDay, WaitingRoom } from './simulated-day.ts';

/** What chance does to a day. */
export interface Disturbance {
  /** The length of a consultation, in slots. */
  length(): number;
  /** Whether a regular patient comes. */
  showsUp(): boolean;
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

/** Lengths with a mean of 1 and this coefficient of variation, by Box and Muller's transform. */
export function lognormal(cv: number, random: Random): () => number {
  if (cv === 0) return () => 1;
  const sigma = Math.sqrt(Math.log1p(cv * cv));
  return () => {
    const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    return Math.exp(sigma * normal - (sigma * sigma) / 2);
  };
}

/** Days of a clinic of the paper's kind, in which a discipline's clinicians share one queue. */
export function sharedQueueDays(
  clinic: Clinic,
  blueprint: Blueprint,
  { durationCv = 0, noShow, seed }: Chance,
): DaySource {
  const model = toModel(clinic);
  const flow = new DayFlow(model, toHeld(clinic, blueprint));
  const mixes = seededRandom(seed, 0);
  const attendance = seededRandom(seed, 1);
  const play = dayPlayer(clinic, blueprint, {
    length: lognormal(durationCv, seededRandom(seed, 2)),
    showsUp: () => attendance() >= noShow,
  });
  return (count, watch) => {
    const batch = sampleScenarios(model, count, mixes);
    for (let i = 0; i < batch.size; i++) {
      flow.plan(batch.patients, i * batch.disciplines);
      watch(play(flow.sent()));
    }
  };
}
