import { allows, allowsReturns, nextTeams, type Pool, type Supply } from './problem.ts';
import type { Patient } from './situation.ts';
import { NP } from './staff.ts';

/** Hands out the free places of a day, each time the earliest. */
export class FirstFit {
  readonly #supply: Supply;
  readonly #left: number[];

  constructor(supply: Supply) {
    this.#supply = supply;
    this.#left = supply.pools.map(({ seats }) => seats.length);
  }

  /** Takes the earliest place with one of the teams that passes a test. */
  take(teams: number[], passes: (pool: Pool) => boolean): Pool | undefined {
    const [pool] = teams
      .flatMap(
        (team) => this.#supply.byTeam.get(team)!.find((p) => this.#left[p.index]! > 0 && passes(p)) ?? [],
      )
      .sort((a, b) => a.place - b.place);
    if (pool) this.#left[pool.index]!--;
    return pool;
  }

  /** Which of a pool's seats was taken last. */
  seatIn(pool: Pool) {
    return pool.seats[pool.seats.length - 1 - this.#left[pool.index]!]!;
  }

  /** The rest of a patient's visit, or undefined if they get stuck. */
  visit(patient: Patient): Pool[] | undefined {
    const stops: Pool[] = [];
    for (let left = patient.todo; left.length > 0; ) {
      const teams = nextTeams(patient, left);
      const pool = this.take(teams, (p) => allows(patient, p) && p.place >= (stops.at(-1)?.end ?? 0));
      const done = pool?.person.team ?? teams.find((team) => allowsReturns(this.#supply.situation, team));
      if (done === undefined) return undefined;
      if (pool) stops.push(pool);
      left = left.filter((team) => team !== done);
    }
    return stops;
  }
}

/** Stops for every patient if taking the least flexible first works out, which it mostly does. */
export function firstFit(supply: Supply, patients: Patient[]): Map<Patient, Pool[]> | undefined {
  const lastChance = ({ todo, pinnedSlot, finishBy }: Patient) => {
    if (!todo.includes(NP) || pinnedSlot !== undefined) return 0;
    const ends = todo.filter((team) => team !== NP).map((team) => supply.byTeam.get(team)!.at(-1)?.end ?? 0);
    return Math.min(finishBy ?? Infinity, ...ends, supply.situation.clinic.closes + 1);
  };
  const places = new FirstFit(supply);
  const visits = new Map<Patient, Pool[]>();
  const turns = patients.map((patient) => ({ patient, last: lastChance(patient) }));
  turns.sort((a, b) => a.last - b.last || (b.patient.notBefore ?? 0) - (a.patient.notBefore ?? 0));
  for (const { patient } of turns) {
    const stops = places.visit(patient);
    if (!stops) return undefined;
    visits.set(patient, stops);
  }
  return visits;
}
