import { backToBack, type Measures, sum } from '../clinic/index.ts';
import { costOf } from '../model/cost.ts';
import type { Step } from './facts.ts';
import { FirstFit } from './first-fit.ts';
import { forecast } from './forecast.ts';
import { allowsReturns, nextTeams, type Pool, type Supply, waitOf } from './problem.ts';
import { isOpen, Seats } from './roster.ts';
import { arrivalOf, hasBegun, type Patient, type Situation } from './situation.ts';
import { NP, type Person, type Seat } from './staff.ts';

/** A patient's whole visit, with its real and expected times. */
export interface Itinerary {
  patient: Patient;
  steps: Step[];
  /** The disciplines that they see on another day. */
  returns: number[];
}

export function itinerariesOf(
  situation: Situation,
  patients: Patient[],
  seats: Map<Patient, Seat[]>,
): Itinerary[] {
  const journeys = patients.map((patient) => {
    const ahead = [...patient.fixed.filter((step) => !hasBegun(step)), ...(seats.get(patient) ?? [])];
    const arrival = Math.max(situation.startTime, arrivalOf(patient, ahead[0]?.place ?? 0));
    return { begun: patient.fixed.filter(hasBegun), ahead, presumable: false, arrival };
  });
  return forecast(situation, situation.roster, journeys).map((steps, i) => {
    const patient = patients[i]!;
    const unseen = patient.todo.filter((team) => steps.every(({ person }) => person.team !== team));
    return { patient, steps, returns: [...patient.returns, ...unseen] };
  });
}

/** The slots of a clinician's hours without a patient. Unbooked time before any talk can end is no loss. */
function idleSlots({ clinic, roster }: Situation, person: Person, used: Seats): number {
  const { slotMinutes, opens, npMinutes } = clinic;
  const blocks = roster.blocks(person);
  return person.hours
    .flatMap((stretch) => backToBack(stretch, slotMinutes))
    .filter((start) => {
      const block = blocks.find((each) => each.start <= start && start < each.end);
      if (!block) return !roster.isAway(person, { start, end: start + slotMinutes });
      if (block.state === 'freed' && start < opens + npMinutes) return false;
      return isOpen(block) && !used.has({ person, place: block.start });
    }).length;
}

/** In slots. */
export function totalsOf(situation: Situation, itineraries: Itinerary[]): Measures {
  const { clinic, roster, staff } = situation;
  const { slotMinutes, returnMinutes, weights } = clinic;
  const steps = itineraries.flatMap((itinerary) => itinerary.steps);
  const used = new Seats(steps);
  const overtime =
    sum(steps.map((step) => (roster.isOvertime(step) ? step.person.minutes : 0))) / slotMinutes;
  const waiting = sum(itineraries.map((itinerary) => waitOf(itinerary.steps))) / slotMinutes;
  const idle = sum(
    staff.everyone.map((person) => (person.team === NP ? 0 : idleSlots(situation, person, used))),
  );
  const returns = sum(itineraries.map((itinerary) => itinerary.returns.length));
  const cost = costOf(weights, overtime, waiting + (returns * returnMinutes) / slotMinutes, idle);
  return { cost, overtime, waiting, idle };
}

/**
 * The totals without planning: each patient in turn takes the first NP place from their arrival, and
 * clinicians see them first come, first served. Begun consultations and pins keep their places.
 */
export function listOrderTotals(supply: Supply, patients: Patient[]): Measures | null {
  const { situation, byTeam } = supply;
  const places = new FirstFit(supply);
  const seats = new Map(patients.map((patient): [Patient, Seat[]] => [patient, []]));
  function give(patient: Patient, pool: Pool): number {
    seats.get(patient)!.push(places.seatIn(pool));
    return pool.end;
  }
  function talk({ pinnedSlot, notBefore }: Patient): Pool {
    const first = places.take([NP], ({ place }) => place >= (pinnedSlot ?? notBefore ?? 0));
    const latestFirst = byTeam.get(NP)!.toReversed();
    return first ?? latestFirst.find((pool) => places.take([NP], (each) => each === pool))!;
  }

  const queue = patients
    .toSorted((a, b) => Number(a.pinnedSlot === undefined) - Number(b.pinnedSlot === undefined))
    .map((patient) => ({
      patient,
      left: patient.todo.filter((team) => team !== NP),
      ready: patient.todo.includes(NP) ? give(patient, talk(patient)) : (patient.fixed.at(-1)?.end ?? 0),
    }));
  for (;;) {
    const waiting = queue.filter(({ left }) => left.length > 0);
    if (waiting.length === 0) return totalsOf(situation, itinerariesOf(situation, patients, seats));
    const next = waiting.reduce((a, b) => (b.ready < a.ready ? b : a));
    const teams = nextTeams(next.patient, next.left);
    const pool = places.take(teams, ({ place }) => place >= next.ready);
    const done = pool?.person.team ?? teams.find((team) => allowsReturns(situation, team));
    if (done === undefined) return null;
    if (pool) next.ready = give(next.patient, pool);
    next.left = next.left.filter((team) => team !== done);
  }
}
