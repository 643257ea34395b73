import type { Facts, ListedPatient, Step } from './facts.ts';
import { groupBy } from './lists.ts';
import { type Roster, Seats, spanOf } from './roster.ts';
import { NP, type Seat } from './staff.ts';
import { overlaps } from './times.ts';

type Record = ListedPatient['recorded'][number];

/** A consultation that nobody ended has ended once its patient, or its NP or clinician, began another. */
function endOf(record: Record, later: Record[]): Pick<Step, 'end' | 'state'> {
  const next = Math.min(...later.map(({ start }) => start));
  if (!record.running || next === Infinity)
    return { end: record.end, state: record.running ? 'under-way' : 'done' };
  return { end: Math.min(record.end, next), state: 'done' };
}

/**
 * The recorded consultations of each patient, each in the place that it uses up: the patient's own, unless
 * it took place at another time at which its NP or clinician had a place to spare.
 */
export function recordedSteps(facts: Facts, roster: Roster, promised: Seats): Step[][] {
  const { patients, live } = facts;
  const byPerson = groupBy(
    patients.flatMap(({ recorded }) => recorded),
    ({ person }) => person,
  );
  const used = new Seats(
    [...byPerson.values()]
      .flat()
      .flatMap(({ person, place }) => (place === undefined ? [] : [{ person, place }])),
  );

  function seatOf(patient: ListedPatient, record: Record): Seat {
    const { person, place, start } = record;
    const before = patient.previous?.seats.find((seat) => seat.person === person && !used.has(seat));
    const own = place === undefined ? before : { person, place };
    if (own && overlaps(spanOf(own), { start, end: start + person.minutes })) return own;
    const middle = start + person.minutes / 2;
    const spare = roster
      .seats(person.team, middle - person.minutes, middle + 1)
      .find(
        (seat) => seat.person === person && seat.place <= middle && !promised.has(seat) && !used.has(seat),
      );
    return spare ?? own ?? { person, place: start };
  }

  return patients.map((patient) => {
    const steps = patient.recorded.map((record, i): Step => {
      const seat = seatOf(patient, record);
      used.add(seat);
      const others = live ? byPerson.get(record.person)!.filter(({ start }) => start > record.start) : [];
      return {
        ...seat,
        start: record.start,
        ...endOf(record, [...others, ...patient.recorded.slice(i + 1)]),
      };
    });
    return [...unrecordedTalk(patient, steps), ...steps];
  });
}

/** A patient who was first marked with a specialist has had the talk that was planned before it. */
function unrecordedTalk({ previous }: ListedPatient, steps: Step[]): Step[] {
  const [first] = steps;
  const talk = previous?.seats.find(({ person }) => person.team === NP);
  if (!first || !talk || steps.some(({ person }) => person.team === NP)) return [];
  const start = Math.min(talk.place, first.start - talk.person.minutes);
  return [{ ...talk, start, end: start + talk.person.minutes, state: 'done', presumed: true }];
}
