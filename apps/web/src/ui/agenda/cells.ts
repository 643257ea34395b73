import { type Clinic, type Grid, placesOf, sum } from '@clinic-blueprint/solver/clinic';
import { arrange, type Place, samePlace } from './places.ts';

export interface Cell {
  place: Place;
  /** The first slot, or a place that the clinic's rules fix. */
  fixed: boolean;
  locked: boolean;
  changed: boolean;
}

export interface Group {
  name: string;
  width: number;
  regular: number;
  held: number;
  /** Per slot, a cell for each clinician who is present. */
  rows: Cell[][];
}

interface Marks {
  before?: Grid;
  locks: readonly Place[];
  /** How the user left the slots that they toggled, so that the place they chose is the one that changes. */
  chosen: readonly Place[];
}

const countsOf = (grid: Grid, name: string) => (Object.hasOwn(grid, name) ? grid[name] : undefined) ?? [];

/** Lays a blueprint out as a group of columns per discipline. */
export function layOut(clinic: Clinic, regular: Grid, { before, locks, chosen }: Marks): Group[] {
  return clinic.disciplines.map((discipline) => {
    const { name } = discipline;
    const { clinicians, fixedRegular, fixedHeld } = placesOf(clinic, discipline);

    const rows = clinicians.map((present, slot) => {
      const here = (place: Place) => place.discipline === name && place.slot === slot;
      const rules = Array.from({ length: present }, (_, clinician) => ({
        clinician,
        held: clinician >= (fixedRegular[slot] ?? 0),
      })).filter(({ clinician, held }) => !held || clinician >= present - (fixedHeld[slot] ?? 0));
      const wishes = [...rules, ...locks.filter(here), ...chosen.filter(here)];
      const now = arrange(present, countsOf(regular, name)[slot] ?? 0, wishes);
      const shown = now.map((held, clinician) => ({ clinician, held }));
      // The earlier grid is laid out as much like this one as it can be, so that only true changes are marked.
      const earlier = before && (countsOf(before, name)[slot] ?? 0);
      const asEarlier = shown.filter(({ clinician, held }) => held === clinician >= (earlier ?? 0));
      const then =
        earlier === undefined ? undefined : arrange(present, earlier, [...rules, ...asEarlier, ...shown]);

      return shown.map(({ clinician, held }) => {
        const place = { discipline: name, slot, clinician, held };
        return {
          place,
          fixed: slot === 0 || rules.some((rule) => rule.clinician === clinician && rule.held === held),
          locked: locks.some((lock) => samePlace(lock, place) && lock.held === held),
          changed: then !== undefined && then[clinician] !== held,
        };
      });
    });

    const held = rows.flat().filter(({ place }) => place.held).length;
    return { name, width: Math.max(1, ...clinicians), regular: sum(clinicians) - held, held, rows };
  });
}
