import { groupBy } from './lists.ts';
import { allows, type Pool, type Problem, type Routing } from './problem.ts';
import { Seats } from './roster.ts';
import type { Patient } from './situation.ts';
import { isSameSeat, type Seat } from './staff.ts';

type Turn = { patient: Patient; stops: Pool[] };

/** Earlier talks first. Of two that start together, the one that goes on sooner; a return comes last. */
function byTime(a: Pool[], b: Pool[]): number {
  const differs = a.findIndex((pool, i) => pool.place !== b[i]?.place);
  if (differs < 0) return b.length - a.length;
  return b[differs] ? a[differs]!.place - b[differs].place : -1;
}

/** Newcomers with the same needs can trade routes at no cost, so wishes must not cost anyone their turn. */
function restoreTurns(turns: Turn[]): void {
  const newcomers = turns.filter(({ patient }) => !patient.previous && patient.fixed.length === 0);
  const alike = groupBy(newcomers, ({ patient }) => String([patient.todo, patient.inOrder, patient.urgent]));
  const canTake = ({ patient }: Turn, { stops }: Turn) => stops.every((pool) => allows(patient, pool));
  for (const queue of alike.values()) {
    for (const [i, first] of queue.entries()) {
      for (const later of queue.slice(i + 1)) {
        if (byTime(later.stops, first.stops) < 0 && canTake(first, later) && canTake(later, first)) {
          [first.stops, later.stops] = [later.stops, first.stops];
        }
      }
    }
  }
}

/** Turns a routing into the places of each patient, with an NP or a clinician each. */
export function seat({ groups }: Problem, routing: Routing, list: Patient[]): Map<Patient, Seat[]> {
  const routes = groupBy(routing, ({ group }) => group);
  const turns = groups
    .flatMap(({ members }, g) => {
      const own = routes.get(g)!.toSorted((a, b) => byTime(a.stops, b.stops));
      return members.map((patient, i): Turn => ({ patient, stops: own[i]!.stops }));
    })
    .sort((a, b) => list.indexOf(a.patient) - list.indexOf(b.patient));
  restoreTurns(turns);

  const taken = new Seats();
  function take(seats: Seat[]): Seat | undefined {
    const free = seats.find((each) => !taken.has(each));
    if (free) taken.add(free);
    return free;
  }
  // Whoever keeps a time keeps the NP or clinician who goes with it, before the others get what is left.
  const kept = turns.map(({ patient, stops }) =>
    stops.map(({ seats }) =>
      take(seats.filter((each) => patient.previous?.seats.some((s) => isSameSeat(s, each)))),
    ),
  );
  return new Map(
    turns.map(({ patient, stops }, t) => [patient, stops.map(({ seats }, s) => kept[t]![s] ?? take(seats)!)]),
  );
}
