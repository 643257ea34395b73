import { type Block, blocksOf } from './blocks.ts';
import type { Facts } from './facts.ts';
import { NP, type Person, type Seat } from './staff.ts';
import { overlaps, type Span } from './times.ts';

export const spanOf = ({ person, place }: Seat): Span => ({ start: place, end: place + person.minutes });

export const isOpen = ({ state }: Block): boolean => state === 'open' || state === 'freed';

export const hasRegularPatient = ({ state }: Block): boolean => state === 'regular' || state === 'covering';

/** A set of places. */
export class Seats {
  readonly #keys = new Set<string>();

  constructor(seats: Seat[] = []) {
    for (const seat of seats) this.add(seat);
  }

  add({ person, place }: Seat): void {
    this.#keys.add(`${person.team} ${person.number} ${place}`);
  }

  has({ person, place }: Seat): boolean {
    return this.#keys.has(`${person.team} ${person.number} ${place}`);
  }
}

/** Who works when on one day, and which of their places a walk-in could have. */
export class Roster {
  readonly #facts: Facts;
  readonly #blocks: Map<Person, Block[]>;
  readonly #staying: Set<Person>;

  constructor(facts: Facts) {
    this.#facts = facts;
    this.#blocks = new Map(facts.staff.everyone.map((person) => [person, blocksOf(facts, person)]));
    this.#staying = new Set(facts.clinic.disciplines.flatMap((_, team) => this.#whoStays(team)));
  }

  blocks(person: Person): Block[] {
    return this.#blocks.get(person)!;
  }

  isAway(person: Person, span: Span): boolean {
    return this.#facts.away.some((absence) => absence.person === person && overlaps(absence, span));
  }

  staysLate(person: Person): boolean {
    return this.#staying.has(person);
  }

  isOvertime({ person, place }: Seat): boolean {
    return person.team !== NP && place >= this.#facts.clinic.closes;
  }

  /** Whether a place exists and is meant for walk-ins. */
  offers(seat: Seat): boolean {
    const { person, place } = seat;
    if (this.isOvertime(seat)) {
      const fits = (place - this.#facts.clinic.closes) % person.minutes === 0;
      return fits && this.staysLate(person) && !this.isAway(person, spanOf(seat));
    }
    const block = this.blocks(person).find(({ start }) => start === place);
    return person.takesWalkIns && !!block && isOpen(block) && block.end - place === person.minutes;
  }

  /** The places that a team offers from a time on, by time, with overtime places that start before `until`. */
  seats(team: number, from: number, until: number): Seat[] {
    const { staff, clinic } = this.#facts;
    return staff
      .of(team)
      .flatMap((person) => {
        const starts = new Set(this.blocks(person).map(({ start }) => start));
        if (this.staysLate(person)) {
          for (let start = clinic.closes; start < until; start += person.minutes) starts.add(start);
        }
        return [...starts].map((place) => ({ person, place }));
      })
      .filter((seat) => seat.place >= from && this.offers(seat))
      .sort((a, b) => a.place - b.place);
  }

  /** Regular patients keep priority: a colleague with an open place sees those of an absent clinician. */
  coverForAbsentees(taken: Seats, promised: Seats): void {
    const { staff, away } = this.#facts;
    const covered = new Map<Block, Span[]>();
    for (const person of new Set(away.map((absence) => absence.person))) {
      const rebooking = away.filter((absence) => absence.person === person && absence.rebooked);
      for (const block of this.blocks(person)) {
        if (block.state !== 'uncovered' || rebooking.some((absence) => overlaps(absence, block))) continue;
        const hosts = staff.of(person.team).flatMap((colleague) => {
          const host = this.blocks(colleague).find(
            ({ start, end }) => start <= block.start && block.end <= end,
          );
          if (!host) return [];
          const seat = { person: colleague, place: host.start };
          const hasRoom = covered.get(host)?.every((span) => !overlaps(span, block));
          const rank = hasRoom ? 0 : promised.has(seat) ? 2 : 1;
          return (hasRoom ?? (isOpen(host) && !taken.has(seat))) ? [{ host, rank }] : [];
        });
        const host = hosts.sort((a, b) => a.rank - b.rank)[0]?.host;
        if (!host) continue;
        covered.set(host, [...(covered.get(host) ?? []), block]);
        host.state = 'covering';
        block.state = 'absent';
      }
    }
  }

  /** Among counted staff, a colleague takes over from someone who would miss overtime that the day could need. */
  #whoStays(team: number): Person[] {
    const { staff, clinic, patients, counted, now, startTime } = this.#facts;
    const people = staff.of(team);
    const planned = people.filter(({ staysLate }) => staysLate);
    const present = people.filter(
      ({ staysLate, hours }) => staysLate || (counted && hours.at(-1)?.until === clinic.closes),
    );
    const need = patients.filter(({ teams }) => teams.includes(team)).length * (people[0]?.minutes ?? 0);
    const until = Math.max(clinic.closes, now, startTime) + Math.max(need, 1);
    const throughout = present.filter((person) => !this.isAway(person, { start: clinic.closes, end: until }));
    const gone = (person: Person) =>
      this.#facts.away.some((a) => a.person === person && a.start <= clinic.closes && a.end === Infinity);
    return [...new Set([...throughout, ...planned.filter((person) => !gone(person))])].slice(
      0,
      planned.length,
    );
  }
}
