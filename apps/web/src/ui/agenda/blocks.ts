import type { Column, PlaceKind, TimedPlace } from '@clinic-blueprint/solver/clinic';
import { gapsOf, overlaps } from '@clinic-blueprint/solver/rearrange';

/** A place in an agenda, or a buffer: time within someone's hours that lies in no place. */
export interface Block {
  /** The index of its column in `columnsOf`. */
  column: number;
  clinician: string;
  /** Minutes after midnight. */
  start: number;
  end: number;
  kind: PlaceKind | 'buffer';
  /** The clinic gives every blueprint this place. */
  pinned: boolean;
  /** The blueprint that it is compared with has something else here. */
  changed: boolean;
}

const includes = (places: TimedPlace[], { start, kind }: TimedPlace) =>
  places.some((place) => place.start === start && place.kind === kind);

/** For each column, the blocks that fill its clinician's hours, in order of time. */
export function blocksOf(columns: Column[], before?: Column[]): Block[][] {
  return columns.map((own, column) => {
    const { clinician, places } = own;
    const earlier = before?.[column]?.places;
    const booked = places.map((place) => ({
      ...place,
      pinned: includes(clinician.fixed, place),
      changed: earlier !== undefined && !includes(earlier, place),
    }));
    const buffers = gapsOf(own).map((gap) => ({
      ...gap,
      kind: 'buffer' as const,
      pinned: false,
      changed: earlier?.some((place) => overlaps(place, gap)) ?? false,
    }));
    return [...booked, ...buffers]
      .map((block) => ({ ...block, column, clinician: clinician.name }))
      .sort((a, b) => a.start - b.start);
  });
}
