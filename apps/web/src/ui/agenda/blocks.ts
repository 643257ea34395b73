import type { Column, PlaceKind, Stretch, TimedPlace } from '@clinic-blueprint/solver/clinic';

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

type Span = Pick<TimedPlace, 'start' | 'end'>;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

const includes = (places: TimedPlace[], { start, kind }: TimedPlace) =>
  places.some((place) => place.start === start && place.kind === kind);

/** The parts of a stretch that lie in none of the places, which are in order of time. */
export function gapsIn({ from, until }: Stretch, places: readonly Span[]): Span[] {
  const gaps: Span[] = [];
  let free = from;
  for (const { start, end } of places.filter((place) => overlaps(place, { start: from, end: until }))) {
    if (start > free) gaps.push({ start: free, end: start });
    free = Math.max(free, end);
  }
  return free < until ? [...gaps, { start: free, end: until }] : gaps;
}

/** For each column, the blocks that fill its clinician's hours, in order of time. */
export function blocksOf(columns: Column[], before?: Column[]): Block[][] {
  return columns.map(({ clinician, places }, column) => {
    const earlier = before?.[column]?.places;
    const booked = places.map((place) => ({
      ...place,
      pinned: includes(clinician.fixed, place),
      changed: earlier !== undefined && !includes(earlier, place),
    }));
    const buffers = clinician.hours
      .flatMap((stretch) => gapsIn(stretch, places))
      .map((gap) => ({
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
