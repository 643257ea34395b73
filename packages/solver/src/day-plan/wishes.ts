import { clockTime } from '../clinic/index.ts';
import { type Feasible, withoutWishes } from './admission.ts';
import type { Wishes } from './facts.ts';
import { groupBy } from './lists.ts';
import { say } from './messages.ts';
import type { Supply } from './problem.ts';
import { type Patient, urgentFirst } from './situation.ts';
import { NP } from './staff.ts';
import type { Conflict, Wish } from './types.ts';

/** Wishes about time, from the one that gives way last: nobody can be seen before they have arrived. */
const KINDS = ['notBefore', 'pinnedSlot', 'finishBy'] as const;

type TimeWish = Wish & { kind: keyof Wishes };

function isOpen({ todo, fixed }: Patient, kind: keyof Wishes): boolean {
  if (kind === 'pinnedSlot') return todo.includes(NP);
  return todo.length > 0 && (kind === 'finishBy' || fixed.length === 0);
}

/** The patients as they would be with only these wishes. */
function withWishes(patients: Patient[], wishes: TimeWish[]): Patient[] {
  const granted = groupBy(wishes, ({ reference }) => reference);
  return patients.map((patient) => {
    const copy = withoutWishes(patient);
    for (const { kind } of granted.get(patient.reference) ?? []) copy[kind] = patient[kind];
    return copy;
  });
}

/** The first index below `count` that passes a test which all later ones pass too, or else `count`. */
function firstIndex(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Grants each wish that fits with those before it, and finds an irreducible reason for each of the rest. */
function grant(wishes: TimeWish[], possible: (wishes: TimeWish[]) => boolean) {
  const firstTooMany = (base: TimeWish[], more: TimeWish[]) =>
    firstIndex(more.length - 1, (i) => !possible([...base, ...more.slice(0, i + 1)]));
  const granted: TimeWish[] = [];
  const refused: { unmet: TimeWish; against: Wish[] }[] = [];
  let open = wishes;
  while (open.length > 0 && !possible([...granted, ...open])) {
    const index = firstTooMany(granted, open);
    const unmet = open[index]!;
    granted.push(...open.slice(0, index));
    open = open.slice(index + 1);

    const against: TimeWish[] = [];
    let suspects = granted;
    while (suspects.length > 0 && possible([unmet, ...against])) {
      const culprit = firstTooMany([unmet, ...against], suspects);
      against.unshift(suspects[culprit]!);
      suspects = suspects.slice(0, culprit);
    }
    refused.push({ unmet, against });
  }
  return { granted: [...granted, ...open], refused };
}

const ascending = (times: number[]) => [...new Set(times)].sort((a, b) => a - b);

/** The nearest time that is possible in place of a wish that is not. */
function compromise(
  { byTeam }: Supply,
  patient: Patient,
  kind: keyof Wishes,
  works: (time: number) => boolean,
) {
  const wished = patient[kind]!;
  const pools = (kind === 'finishBy' || patient.todo[0] !== NP ? patient.todo : [NP]).flatMap(
    (team) => byTeam.get(team)!,
  );
  const times = ascending(pools.map((pool) => (kind === 'finishBy' ? pool.end : pool.place)));
  const [earlier, later] = [times.filter((t) => t < wished).reverse(), times.filter((t) => t > wished)];
  // A patient who was given a time is not there before it.
  if (kind === 'pinnedSlot') return patient.invited ? [...later, ...earlier].find(works) : undefined;
  const options = kind === 'finishBy' ? later : earlier;
  return options[firstIndex(options.length, (i) => works(options[i]!))];
}

export function explain(
  patients: Patient[],
  conflict: Pick<Conflict, 'unmet' | 'against' | 'nearest'>,
): Conflict {
  const about = ({ reference, kind }: Wish) => {
    const patient = patients.find((each) => each.reference === reference)!;
    return { reference, wish: say(kind, kind === 'urgent' ? {} : { time: clockTime(patient[kind]!) }) };
  };
  const { unmet, against, nearest = 'none' } = conflict;
  const params = { ...about(unmet), nearest };
  if (against.length === 0) return { ...conflict, ...say('noPlace', params) };
  const others = against
    .map((wish) => say('must', about(wish)))
    .reduce((first, second, i) => say(i < against.length - 1 ? 'comma' : 'and', { first, second }));
  return { ...conflict, ...say('clash', { ...params, others }) };
}

/** Before the board, patients without a time keep the one they had, or else get the earliest that is left. */
function giveTimes(supply: Supply, listed: Patient[], patients: Patient[], feasible: Feasible): void {
  const times = ascending(supply.byTeam.get(NP)!.map(({ place }) => place));
  const talkOf = ({ previous }: Patient) => previous?.seats.filter(({ person }) => person.team === NP) ?? [];
  const turns = [...patients.keys()].sort(
    (a, b) => talkOf(patients[b]!).length - talkOf(patients[a]!).length,
  );
  for (const i of turns) {
    const patient = patients[i]!;
    if (!patient.todo.includes(NP) || patient.pinnedSlot !== undefined) continue;
    const pinned = (time: number) => ({ ...patient, pinnedSlot: time });
    const had = talkOf(patient).map(({ place }) => place);
    const time = [...had, ...times].find((each) => feasible(patients.with(i, pinned(each))));
    if (time !== undefined) patients[i] = { ...pinned(time), since: Math.max(listed[i]!.since, time) };
  }
}

/** The patients with the wishes that the plan will meet, and a conflict for each of the others. */
export function settleWishes(supply: Supply, listed: Patient[], feasible: Feasible) {
  const wishes = KINDS.flatMap((kind) =>
    urgentFirst(listed)
      .filter((patient) => patient[kind] !== undefined && isOpen(patient, kind))
      .map(({ reference }) => ({ reference, kind })),
  );
  const { granted, refused } = grant(wishes, (some) => feasible(withWishes(listed, some)));
  const patients = withWishes(listed, granted);
  const conflicts = refused.map(({ unmet, against }) => {
    const i = listed.findIndex(({ reference }) => reference === unmet.reference);
    const at = (time: number) => ({ ...patients[i]!, [unmet.kind]: time });
    const time = compromise(supply, listed[i]!, unmet.kind, (each) => feasible(patients.with(i, at(each))));
    if (time === undefined) return explain(listed, { unmet, against });
    patients[i] = at(time);
    return explain(listed, { unmet, against, nearest: clockTime(time) });
  });
  if (supply.situation.clinic.npTimes === 'before-board') giveTimes(supply, listed, patients, feasible);
  return { patients, conflicts };
}
