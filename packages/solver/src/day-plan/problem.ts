import { sum } from '../clinic/index.ts';
import type { Step } from './facts.ts';
import { groupBy } from './lists.ts';
import { type Prices, pricesOf } from './prices.ts';
import { hasBegun, type Patient, type Situation } from './situation.ts';
import { isSameSeat, NP, type Seat } from './staff.ts';

/** Free places of one team at one time, between which the plan has no preference. It stands for its first. */
export interface Pool extends Seat {
  index: number;
  end: number;
  seats: Seat[];
}

/** The free places of a day. */
export interface Supply {
  situation: Situation;
  prices: Prices;
  pools: Pool[];
  /** In order of time. */
  byTeam: Map<number, Pool[]>;
}

/** Patients who can swap places at no cost. `patient` is the first of them. */
export interface Group {
  patient: Patient;
  members: Patient[];
  /** The pools that hold the places which they had in the previous plan, and can keep. */
  promised: Pool[];
}

/** A way through the rest of the day for members of a group. */
export interface Route {
  group: number;
  stops: Pool[];
  price: number;
}

/** Routes, each as often as it is taken. */
export type Routing = Route[];

export interface Problem extends Supply {
  groups: Group[];
}

/** Where nobody stays late, any consultation may move to another day, at a price. */
export const allowsReturns = ({ staff }: Situation, team: number): boolean =>
  team !== NP && !staff.of(team).some(({ staysLate }) => staysLate);

/** The minutes between consecutive consultations. */
export const waitOf = (steps: Pick<Step, 'start' | 'end'>[]): number =>
  sum(steps.slice(1).map(({ start }, i) => Math.max(0, start - steps[i]!.end)));

/** A time by which every patient of a team could have started with it, also after queuing for other teams. */
function horizonOf({ clinic, roster, staff, patients, from, away }: Situation, team: number): number {
  const own = patients.filter(({ todo }) => todo.includes(team));
  const most = clinic.npPlaces.length + patients.filter(({ todo }) => !todo.includes(NP)).length;
  const linked = new Set(own.flatMap(({ todo }) => todo).filter((other) => other !== NP));
  const queues = [...linked].map((other) => {
    const count = Math.min(most, patients.filter(({ todo }) => todo.includes(other)).length);
    const steady = staff.of(other).filter((p) => roster.staysLate(p) && away.every((a) => a.person !== p));
    return (Math.ceil(count / Math.max(1, steady.length)) + 1) * clinic.disciplines[other]!.walkInMinutes;
  });
  const times = [
    clinic.closes,
    from,
    clinic.npPlaces.at(-1)!.start + clinic.npMinutes,
    ...away.filter(({ person, end }) => linked.has(person.team) && end < Infinity).map(({ end }) => end),
    ...patients.flatMap(({ fixed }) => fixed.map(({ end }) => end)),
    ...own.flatMap(({ previous }) => previous?.seats.map(({ place }) => place) ?? []),
    ...own.map(({ todo, notBefore }) => (todo.includes(NP) ? 0 : (notBefore ?? 0))),
  ];
  return Math.max(...times) + sum(queues);
}

export function supplyOf(situation: Situation): Supply {
  const { roster, taken, from, patients } = situation;
  const prices = pricesOf(situation);
  const pools: Pool[] = [];
  const byTeam = new Map<number, Pool[]>();
  for (const team of new Set([NP, ...patients.flatMap(({ todo }) => todo).sort((a, b) => a - b)])) {
    const free = roster.seats(team, from, horizonOf(situation, team)).filter((seat) => !taken.has(seat));
    const own = [...groupBy(free, (seat) => (prices.personal ? seat : seat.place)).values()].map(
      (seats, i): Pool => {
        const { person, place } = seats[0]!;
        return { person, place, end: place + person.minutes, seats, index: pools.length + i };
      },
    );
    pools.push(...own);
    byTeam.set(team, own);
  }
  return { situation, prices, pools, byTeam };
}

export const isInWaitingRoom = ({ live, now }: Situation, { fixed }: Patient): boolean =>
  live && fixed.length > 0 && fixed.every((step) => hasBegun(step) && step.end <= now);

/** For patients who still need a place. Those with a history in the day each form a group of their own. */
export function problemOf(supply: Supply, patients: Patient[]): Problem {
  const alike = groupBy(
    patients.filter(({ todo }) => todo.length > 0),
    (patient) => {
      const { previous, fixed, todo, inOrder, urgent, notBefore, pinnedSlot, finishBy } = patient;
      const terms = [inOrder ? todo : todo.toSorted(), inOrder && todo.length > 1, urgent];
      return previous || fixed.length > 0 ? patient : String([...terms, notBefore, pinnedSlot, finishBy]);
    },
  );
  const groups = [...alike.values()].map((members): Group => {
    const patient = members[0]!;
    const promised = (patient.previous?.seats ?? [])
      .filter(({ person }) => patient.todo.includes(person.team))
      .flatMap(
        (seat) =>
          supply.byTeam.get(seat.person.team)!.find(({ seats }) => seats.some((s) => isSameSeat(s, seat))) ??
          [],
      );
    return { patient, members, promised };
  });
  return { ...supply, groups };
}

/** Whether the wishes of a patient allow a place. */
export function allows({ notBefore, pinnedSlot, finishBy, fixed }: Patient, pool: Pool): boolean {
  if (finishBy !== undefined && pool.end > finishBy) return false;
  if (fixed.length > 0) return pool.place >= fixed.at(-1)!.end;
  if (notBefore !== undefined && pool.place < notBefore) return false;
  return pool.person.team !== NP || pinnedSlot === undefined || pool.place === pinnedSlot;
}

/** Which of the teams that are left may come next. */
export const nextTeams = ({ inOrder }: Patient, left: number[]): number[] =>
  inOrder || left[0] === NP ? left.slice(0, 1) : left;
