import { type Clinic, slotTime } from '../clinic/index.ts';
import { groupBy } from './group-by.ts';
import { type Patient, urgentFirst } from './situation.ts';
import { firstSlotFrom, lastSlotEndingBy } from './times.ts';
import type { Conflict, Wish } from './types.ts';

/** Wishes about time, from the one that gives way last: nobody can be seen before they have arrived. */
const KINDS = ['notBefore', 'pinnedSlot', 'finishBy'] as const;

type Feasible = (wishes: Wish[]) => Promise<boolean>;

/** The wishes that are still open, in the order in which they are granted. */
export function wishesOf(patients: Patient[]): Wish[] {
  return KINDS.flatMap((kind) =>
    urgentFirst(patients)
      .filter((patient) => patient[kind] !== undefined && (kind === 'finishBy' || !patient.begun))
      .map(({ reference }) => ({ reference, kind })),
  );
}

/** The patients as they would be with only these wishes. */
export function withWishes(patients: Patient[], wishes: Wish[]): Patient[] {
  const granted = groupBy(wishes, ({ reference }) => reference);
  return patients.map((patient) => {
    const own = granted.get(patient.reference)?.map(({ kind }) => kind) ?? [];
    const copy = { ...patient };
    for (const kind of KINDS) if (!own.includes(kind)) copy[kind] = undefined;
    return copy;
  });
}

/** The index of the wish at which `base` and a growing part of `wishes` stop being feasible. */
async function firstTooMany(base: Wish[], wishes: Wish[], feasible: Feasible): Promise<number> {
  let [low, high] = [0, wishes.length - 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (await feasible([...base, ...wishes.slice(0, middle + 1)])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Grants each wish that fits with those before it, and finds an irreducible reason for each of the rest. */
export async function grantWishes(wishes: Wish[], feasible: Feasible) {
  const granted: Wish[] = [];
  const refused: Omit<Conflict, 'message'>[] = [];
  let open = wishes;
  while (open.length > 0 && !(await feasible([...granted, ...open]))) {
    const index = await firstTooMany(granted, open, feasible);
    const unmet = open[index]!;
    granted.push(...open.slice(0, index));
    open = open.slice(index + 1);

    const against: Wish[] = [];
    let suspects = granted;
    while (await feasible([unmet, ...against])) {
      const culprit = await firstTooMany([unmet, ...against], suspects, feasible);
      against.unshift(suspects[culprit]!);
      suspects = suspects.slice(0, culprit);
    }
    refused.push({ unmet, against });
  }
  return { granted: [...granted, ...open], refused };
}

/** Clock times that could stand in for a wish that cannot be met, the nearest first. */
export function compromises(clinic: Clinic, patient: Patient, { kind }: Wish, lastSlot: number): string[] {
  const slots = Array.from({ length: lastSlot }, (_, t) => t + 1);
  if (kind === 'finishBy') {
    const wished = lastSlotEndingBy(clinic, patient.finishBy!);
    return slots.filter((slot) => slot > wished).map((slot) => slotTime(clinic, slot + 1));
  }
  if (kind !== 'notBefore') return [];
  const wished = Math.min(firstSlotFrom(clinic, patient.notBefore!), clinic.slots + 1);
  return slots
    .filter((slot) => slot < wished)
    .map((slot) => slotTime(clinic, slot))
    .reverse();
}

export function explain(clinic: Clinic, patients: Patient[], conflict: Omit<Conflict, 'message'>): Conflict {
  const phrase = ({ reference, kind }: Wish): string => {
    const { notBefore, finishBy, pinnedSlot } = patients.find((patient) => patient.reference === reference)!;
    if (kind === 'notBefore') return `start at ${notBefore} or later`;
    if (kind === 'finishBy') return `finish by ${finishBy}`;
    return kind === 'urgent'
      ? 'be seen today, though urgent'
      : `see an NP at ${slotTime(clinic, pinnedSlot!)}`;
  };
  const { unmet, against, nearest } = conflict;
  const others = against.map((wish) => `${wish.reference} must ${phrase(wish)}`);
  const cause =
    others.length > 0 ? ` while ${new Intl.ListFormat('en-GB').format(others)}` : ': no free place allows it';
  const instead = nearest ? ` The nearest is ${nearest}.` : '';
  return { ...conflict, message: `${unmet.reference} cannot ${phrase(unmet)}${cause}.${instead}` };
}
