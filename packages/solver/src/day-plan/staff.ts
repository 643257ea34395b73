import type { ExpandedClinic, Stretch } from '../clinic/index.ts';
import { groupBy } from './lists.ts';

/** A team is the index of a discipline, or this for the NPs. */
export const NP = -1;

export interface Person {
  id: string;
  name: string;
  team: number;
  /** Within the team, from 1. */
  number: number;
  hours: Stretch[];
  /** The booked length of a walk-in's consultation with them. */
  minutes: number;
  staysLate: boolean;
  takesWalkIns: boolean;
}

/** A person's place that starts at a time. */
export interface Seat {
  person: Person;
  place: number;
}

export const isSameSeat = (a: Seat, b: Seat): boolean => a.person === b.person && a.place === b.place;

/** The NPs, then the clinicians of each discipline. */
export class Staff {
  readonly everyone: Person[];
  readonly #teams: Map<number, Person[]>;
  readonly #known: Map<string, Person>;

  constructor({ nps, npMinutes, disciplines }: ExpandedClinic) {
    this.everyone = [
      ...nps.map((np, i) => ({
        ...np,
        team: NP,
        number: i + 1,
        minutes: npMinutes,
        staysLate: false,
        takesWalkIns: true,
      })),
      ...disciplines.flatMap(({ clinicians, walkInMinutes }, team) =>
        clinicians.map((clinician, i) => ({ ...clinician, team, number: i + 1, minutes: walkInMinutes })),
      ),
    ];
    this.#teams = groupBy(this.everyone, ({ team }) => team);
    this.#known = byIdOrName(this.everyone);
  }

  of(team: number): Person[] {
    return this.#teams.get(team) ?? [];
  }

  find(idOrName: string): Person | undefined {
    return this.#known.get(idOrName);
  }
}

/** Where one's id is another's name, the id wins. */
export function byIdOrName<Item extends { id: string; name: string }>(items: Item[]): Map<string, Item> {
  return new Map([
    ...items.map((item) => [item.name, item] as const),
    ...items.map((item) => [item.id, item] as const),
  ]);
}
