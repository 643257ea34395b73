import type { Facts, Step } from './facts.ts';
import { hasRegularPatient, type Roster } from './roster.ts';
import { NP, type Person, type Seat } from './staff.ts';
import type { Span } from './times.ts';

/** The most that a consultation is expected before its place, when those before it ended early. */
const MOST_EARLY = 30;

/** One patient's way through the clinic. */
export interface Journey {
  begun: Step[];
  /** The places that follow, in order. */
  ahead: Seat[];
  /** Whether those count as begun once their time has come. */
  presumable: boolean;
  /** Their first consultation does not start earlier. */
  arrival: number;
}

/** A place with someone in it: a walk-in on their way, or else a regular patient. */
interface Item extends Span {
  walkIn?: { journey: Journey; steps: Step[]; turn: number };
}

/** What one NP or clinician has yet to do. */
class Room {
  readonly queue: Item[] = [];
  readonly begun: Step[] = [];
  readonly away: Span[];
  free = -Infinity;
  /** By the booked end of a place: how much earlier its consultation ended. */
  readonly early = new Map<number, number>();

  constructor(away: Span[]) {
    this.away = away;
  }

  /** The first time from `start` at which they are there, and not known to be with someone else. */
  firstChance(start: number, minutes: number): number {
    const busy =
      this.begun.find((step) => step.start < start + minutes / 2 && start < step.end) ??
      this.away.find((span) => span.start <= start && start < span.end && span.end < Infinity);
    return busy ? this.firstChance(busy.end, minutes) : start;
  }
}

const earlinessOf = ({ person, place, end }: Step) => place + person.minutes - end;

/** When an item would start, and its turn among the others. Undefined while the patient is elsewhere. */
function timing(room: Room, item: Item, now: number) {
  const minutes = item.end - item.start;
  if (!item.walkIn) {
    const start = room.firstChance(Math.max(item.start, room.free), minutes);
    return { start, turn: start };
  }
  const { journey, steps, turn } = item.walkIn;
  if (steps.length < turn) return undefined;
  const last = steps.at(-1);
  const from = (time: number) =>
    room.firstChance(Math.max(time, room.free, last?.end ?? journey.arrival), minutes);
  const onPlan = from(item.start);
  if (journey.presumable && onPlan < now) return { start: onPlan, turn: onPlan };

  const early = Math.max(0, last ? earlinessOf(last) : 0, room.early.get(item.start) ?? 0);
  const possible = item === room.queue[0] ? from(item.start - Math.min(early, MOST_EARLY)) : onPlan;
  const start = from(Math.max(possible, now));
  // Someone who is known to be waiting keeps their turn, so nobody is presumed to have passed them.
  return { start, turn: last ? possible : start };
}

/**
 * Plays the rest of the day with the booked lengths, and returns all steps of each journey. Everyone takes
 * the first patient of their column who is ready, as on the real day, and nothing that has not begun starts
 * before now. Regular patients are taken to come on time.
 */
export function forecast({ now, away }: Facts, roster: Roster, journeys: Journey[]): Step[][] {
  const rooms = new Map<Person, Room>();
  function roomOf(person: Person): Room {
    if (!rooms.has(person)) {
      const room = new Room(away.filter((absence) => absence.person === person));
      if (person.team !== NP) room.queue.push(...roster.blocks(person).filter(hasRegularPatient));
      rooms.set(person, room);
    }
    return rooms.get(person)!;
  }
  const all = journeys.map((journey) => {
    const steps = [...journey.begun];
    for (const step of steps) {
      roomOf(step.person).begun.push(step);
      roomOf(step.person).early.set(step.place + step.person.minutes, earlinessOf(step));
    }
    for (const [i, { person, place }] of journey.ahead.entries()) {
      const walkIn = { journey, steps, turn: steps.length + i };
      roomOf(person).queue.push({ start: place, end: place + person.minutes, walkIn });
    }
    return steps;
  });
  for (const { queue } of rooms.values()) queue.sort((a, b) => a.start - b.start);

  for (;;) {
    let next: { person: Person; item: Item; start: number; turn: number } | undefined;
    for (const [person, room] of rooms) {
      for (const item of room.queue) {
        if (next && item.start - MOST_EARLY >= next.turn) break;
        const when = timing(room, item, now);
        if (when && (!next || when.turn < next.turn)) next = { person, item, ...when };
      }
    }
    if (!next) return all;

    const { person, item, start } = next;
    const room = rooms.get(person)!;
    const { walkIn } = item;
    // A presumed consultation has ended once the next is known to have begun.
    const cutShort = room.begun.map((step) => step.start).filter((time) => time > start && time <= now);
    const end = Math.min(start + item.end - item.start, ...cutShort);
    room.queue.splice(room.queue.indexOf(item), 1);
    room.free = end;
    if (!walkIn) continue;
    const state = start >= now ? 'planned' : end > now ? 'under-way' : 'done';
    walkIn.steps.push({ person, place: item.start, start, end, state, presumed: start < now });
    room.early.set(item.end, item.end - end);
  }
}
