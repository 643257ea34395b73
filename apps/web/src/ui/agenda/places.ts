import type { Grid } from '@clinic-blueprint/solver/clinic';

/** One clinician in one slot. */
export interface Place {
  discipline: string;
  /** The index into the discipline's counts in the grid, from 0. */
  slot: number;
  /** The column within the discipline, from 0. */
  clinician: number;
  held: boolean;
}

export const samePlace = (a: Place, b: Place): boolean =>
  a.discipline === b.discipline && a.slot === b.slot && a.clinician === b.clinician;

/** The grid in which a held place has become regular, or a regular one held. */
export function togglePlace(regular: Grid, { discipline, slot, held }: Place): Grid {
  const counts = regular[discipline] ?? [];
  return { ...regular, [discipline]: counts.with(slot, (counts[slot] ?? 0) + (held ? 1 : -1)) };
}

/**
 * A grid only counts regular patients, so this chooses the columns: true for each clinician who is held.
 * Wishes are met in order while the counts allow, and the other regular patients go to the left.
 */
export function arrange(
  present: number,
  regular: number,
  wishes: readonly Pick<Place, 'clinician' | 'held'>[],
): boolean[] {
  const columns = new Array<boolean | undefined>(present).fill(undefined);
  const left = { regular, held: present - regular };
  for (const { clinician, held } of wishes) {
    const kind = held ? 'held' : 'regular';
    if (clinician >= present || columns[clinician] !== undefined || left[kind] <= 0) continue;
    columns[clinician] = held;
    left[kind]--;
  }
  return columns.map((held) => held ?? left.regular-- <= 0);
}
