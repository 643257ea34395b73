import { groupBy } from './group-by.ts';
import type { Outline } from './problem.ts';

interface Window {
  first: number;
  last: number;
}

/** A slot for each window, earliest deadline first, which fails only if there is no way at all. */
function fill(windows: Window[], places: number[]): number[] | undefined {
  const left = [...places];
  const slots: number[] = [];
  for (const [i, { first, last }] of [...windows.entries()].sort(([, a], [, b]) => a.last - b.last)) {
    let slot = first;
    while (slot <= last && !left[slot]) slot++;
    if (slot > last) return undefined;
    left[slot]!--;
    slots[i] = slot;
  }
  return slots;
}

/**
 * Whether every patient can be placed, when that is plain without a search: no if the NPs or the clinicians
 * alone fall short, and yes if filling first the NPs' places and then the clinicians' works out.
 */
export function plainlyFeasible({ groups, npPlaces, clinicianPlaces }: Outline): boolean | undefined {
  const patients = groups.flatMap((group) => {
    const places = clinicianPlaces.get(group.discipline)!;
    const deadline = places.findLastIndex((free, slot) => free > 0 && slot <= group.lastClinicianSlot);
    const window = { first: group.firstNpSlot, last: Math.min(group.lastNpSlot, deadline - 1) };
    return group.members.map(() => ({ ...window, group, deadline }));
  });
  const cliniciansSuffice = () =>
    [...groupBy(patients, ({ group }) => group.discipline)].every(([name, own]) =>
      fill(
        own.map(({ first, deadline }) => ({ first: first + 1, last: deadline })),
        clinicianPlaces.get(name)!,
      ),
    );

  const unseen = patients.filter(({ group }) => group.needsNp);
  const npSlots = fill(unseen, npPlaces);
  if (!npSlots || !cliniciansSuffice()) return false;
  for (const [i, patient] of unseen.entries()) patient.first = npSlots[i]!;
  return cliniciansSuffice() || undefined;
}
