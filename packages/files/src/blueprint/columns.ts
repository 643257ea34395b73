import { type Blueprint, type Clinic, perSlot, slotTime } from '@clinic-blueprint/solver/clinic';

export type PlaceKind = 'regular' | 'held';

/** One clinician's column of the agenda. */
export interface Column {
  discipline: string;
  /** From 1 within the discipline. */
  clinician: number;
  label: string;
  /** Per clinician slot, whether this clinician works. */
  present: boolean[];
}

export const columnLabel = (discipline: string, clinician: number) => `${discipline} ${clinician}`;

/** The clock time of each clinician slot. */
export function slotTimes(clinic: Clinic): string[] {
  return Array.from({ length: clinic.slots + 1 }, (_, t) => slotTime(clinic, t + 1));
}

export function clinicianColumns(clinic: Clinic): Column[] {
  return clinic.disciplines.flatMap(({ name, clinicians }) => {
    const counts = perSlot(clinicians, clinic.slots + 1);
    return Array.from({ length: Math.max(...counts) }, (_, c) => ({
      discipline: name,
      clinician: c + 1,
      label: columnLabel(name, c + 1),
      present: counts.map((count) => c < count),
    }));
  });
}

/** A blueprint only counts regular patients. As on every page and in every plan, they take the first columns. */
export function placeKind({ regular }: Blueprint, column: Column, t: number): PlaceKind | null {
  if (!column.present[t]) return null;
  return column.clinician <= (regular[column.discipline]?.[t] ?? 0) ? 'regular' : 'held';
}
