import { clockTime } from '../clinic/index.ts';
import type { Step } from './facts.ts';
import type { Itinerary } from './measures.ts';
import { waitOf } from './problem.ts';
import { hasBegun, type Situation } from './situation.ts';
import { isSameSeat, NP, type Person, type Seat } from './staff.ts';
import { slotFrom, slotStart } from './times.ts';
import type { Agenda, Appointment, Booking, Move, Stop, Visit } from './types.ts';

function bookingOf({ clinic }: Situation, { person, place }: Seat): Booking {
  const disciplineId = clinic.disciplines[person.team]?.id ?? null;
  return { staffId: person.id, staffName: person.name, disciplineId, place, booked: clockTime(place) };
}

/** A consultation that is running late has the first slot that is not past. */
function appointmentOf({ clinic }: Situation, steps: Step[]): Appointment {
  const slot = (step: Step | undefined) =>
    step ? slotFrom(clinic, hasBegun(step) ? step.place : Math.max(step.place, step.start)) : 0;
  const talk = steps.find(({ person }) => person.team === NP);
  const first = steps.find(({ person }) => person.team !== NP);
  return {
    npSlot: slot(talk),
    np: talk?.person.number ?? 0,
    clinicianSlot: slot(first),
    clinician: first?.person.number ?? 0,
  };
}

export function visitOf(situation: Situation, { patient, steps, returns }: Itinerary): Visit {
  const { clinic, roster, now } = situation;
  const discipline = (team: number) => {
    const { id, name } = clinic.disciplines[team]!;
    return { disciplineId: id, discipline: name };
  };
  const stops = steps.map((step, i) => {
    const stop: Stop = {
      ...bookingOf(situation, step),
      start: clockTime(step.start),
      end: clockTime(step.end),
      state: step.state,
      presumed: step.presumed ?? false,
      overdue: !hasBegun(step) && step.place < now,
      overtime: roster.isOvertime(step),
      waitMinutes: Math.max(0, step.start - (steps[i - 1]?.end ?? patient.since)),
    };
    return { stop, team: step.person.team };
  });
  const talk = stops.find(({ team }) => team === NP)?.stop ?? null;
  const waitMinutes = waitOf(steps);
  return {
    reference: patient.reference,
    discipline: patient.label,
    ...appointmentOf(situation, steps),
    wait: waitMinutes / clinic.slotMinutes,
    waitMinutes,
    npName: talk?.staffName ?? null,
    npTime: talk?.start ?? null,
    talk,
    consultations: stops
      .filter(({ team }) => team !== NP)
      .map(({ stop, team }) => ({ ...stop, ...discipline(team), clinician: stop.staffName })),
    returns: returns.map(discipline),
  };
}

/** Where a consultation that has begun took place is a fact, and no move. */
export function movesOf(situation: Situation, itineraries: Itinerary[]): Move[] {
  const planned = new Map(itineraries.map(({ patient, steps }) => [patient.reference, steps]));
  const bookings = (seats: Seat[]) => seats.map((seat) => bookingOf(situation, seat));
  return situation.patients.flatMap(({ reference, previous }) => {
    if (!previous) return [];
    const steps = planned.get(reference);
    const stays = (step: Step) =>
      previous.seats.some((seat) =>
        situation.live && hasBegun(step) ? seat.person.team === step.person.team : isSameSeat(seat, step),
      );
    if (steps?.length === previous.seats.length && steps.every(stays)) return [];
    const to = steps ? appointmentOf(situation, steps) : null;
    return [
      {
        reference,
        from: previous.appointment,
        to,
        before: bookings(previous.seats),
        after: bookings(steps ?? []),
      },
    ];
  });
}

export function agendaOf({ clinic, roster }: Situation, person: Person): Agenda {
  const blocks = roster.blocks(person);
  const discipline = clinic.disciplines[person.team];
  const usualEnd = discipline ? clinic.closes : clinic.closes - clinic.slotMinutes;
  const slots = slotFrom(clinic, Math.max(usualEnd, person.hours.at(-1)?.until ?? 0)) - 1;
  return {
    staffId: person.id,
    staffName: person.name,
    disciplineId: discipline?.id ?? null,
    discipline: discipline?.name ?? null,
    number: person.number,
    blocks: blocks.map(({ start, end, state }) => ({ start: clockTime(start), minutes: end - start, state })),
    places: Array.from({ length: slots }, (_, t) => {
      const time = slotStart(clinic, t + 1);
      return blocks.find(({ start, end }) => start <= time && time < end)?.state ?? 'off';
    }),
    overtime: roster.staysLate(person),
  };
}
