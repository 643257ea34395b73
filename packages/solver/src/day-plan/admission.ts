import { subsets } from './lists.ts';
import { allowsReturns, type Supply } from './problem.ts';
import type { Patient, Situation } from './situation.ts';
import { NP } from './staff.ts';
import type { PostponeReason } from './types.ts';

export type Feasible = (patients: Patient[]) => boolean;

export const withoutWishes = (patient: Patient): Patient => ({
  ...patient,
  notBefore: undefined,
  pinnedSlot: undefined,
  finishBy: undefined,
});

/** Who gives way last. Patients of equal rank give way from the end of the list. */
function rank({ published }: Situation, { fixed, urgent, postpone, pinnedSlot, previous }: Patient): number {
  if (fixed.length > 0) return 0;
  if (urgent) return 1;
  if (postpone === false || pinnedSlot !== undefined) return 2;
  return published && previous ? 3 : 4;
}

/** Whether a team can take any number of patients, in overtime or on another day. */
function isBoundless(situation: Situation, team: number): boolean {
  const { staff, roster, away } = situation;
  const leaves = (person: unknown) => away.some((a) => a.person === person && a.end === Infinity);
  return allowsReturns(situation, team) || staff.of(team).some((p) => roster.staysLate(p) && !leaves(p));
}

/** The patient with the disciplines that they could do without today, fewest first. */
function shortened(patient: Patient, scarce: number[]): Patient[] {
  const { fixed, invited, todo } = patient;
  const specialists = todo.filter((team) => team !== NP).length;
  // Someone who is not here yet does not come for the talk alone, unless they were given its time.
  const worthComing = (returns: number[]) =>
    fixed.length > 0 || invited || returns.length === 0 || returns.length < specialists;
  return subsets(scarce)
    .filter(worthComing)
    .sort((a, b) => a.length - b.length)
    .map((returns) => ({ ...patient, returns, todo: todo.filter((team) => !returns.includes(team)) }));
}

/**
 * Settles who is seen today. Each patient in turn is admitted if there is a way to see them together with
 * those before them. A patient who has begun is always admitted, if need be with consultations on another day.
 */
export function admit({ situation, byTeam }: Supply, feasible: Feasible) {
  const { patients } = situation;
  const admitted = new Map<Patient, Patient>();
  const postponed = new Map<Patient, PostponeReason>();
  const placed: Patient[] = [];
  const refused = new Set<string>();
  let talks = byTeam.get(NP)!.flatMap(({ seats }) => seats).length;

  function fits(patient: Patient): boolean {
    const { todo, inOrder, fixed } = patient;
    if (todo.every((team) => team === NP || isBoundless(situation, team))) return true;
    const need = String([todo, inOrder, fixed.at(-1)?.end]);
    if (!refused.has(need) && feasible([...placed, withoutWishes(patient)])) return true;
    refused.add(need);
    return false;
  }

  for (const patient of patients.toSorted((a, b) => rank(situation, a) - rank(situation, b))) {
    const needsTalk = patient.todo.includes(NP);
    if (patient.postpone && patient.fixed.length === 0) postponed.set(patient, 'chosen');
    else if (needsTalk && talks === 0) postponed.set(patient, 'no-np');
    else {
      const scarce = patient.todo.filter((team) => team !== NP && !isBoundless(situation, team));
      const seen = shortened(patient, scarce).find(fits);
      if (!seen) postponed.set(patient, 'no-clinician');
      else {
        admitted.set(patient, seen);
        placed.push(withoutWishes(seen));
        if (needsTalk) talks--;
      }
    }
  }
  return { admitted: patients.flatMap((patient) => admitted.get(patient) ?? []), postponed };
}
