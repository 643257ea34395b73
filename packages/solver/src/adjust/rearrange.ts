import {
  type Column,
  type ExpandedClinic,
  isWithin,
  type PlaceKind,
  type TimedPlace,
  timedPlace,
} from '../clinic/index.ts';

/** Ways to rearrange one clinician's places. None checks the clinic's rules. */

export type Span = Pick<TimedPlace, 'start' | 'end'>;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

export const withPlaces = (column: Column, places: TimedPlace[]): Column => ({
  ...column,
  places: places.toSorted((a, b) => a.start - b.start),
});

export const without = (column: Column, place: TimedPlace): Column => ({
  ...column,
  places: column.places.filter((other) => other !== place),
});

export const newPlace = (
  clinic: ExpandedClinic,
  column: Column,
  start: number,
  kind: PlaceKind,
): TimedPlace => timedPlace(clinic.disciplines[column.discipline]!, start, kind);

export const movedBy = (place: TimedPlace, minutes: number): TimedPlace => ({
  ...place,
  start: place.start + minutes,
  end: place.end + minutes,
});

/** Whether a place lies within the clinician's hours and, if it is held, can be reached by a walk-in. */
export function canStand(
  clinic: ExpandedClinic,
  { clinician }: Column,
  { start, end, kind }: TimedPlace,
): boolean {
  const firstWalkIn = (clinic.npPlaces[0]?.start ?? clinic.opens) + clinic.npMinutes;
  return (
    isWithin(clinician.hours, start, end) &&
    (kind === 'regular' || (clinician.takesWalkIns && start >= firstWalkIn))
  );
}

/** Puts a place down, and takes up whatever lay there. */
export const put = (column: Column, place: TimedPlace): Column =>
  withPlaces(column, [...column.places.filter((other) => !overlaps(other, place)), place]);

/** The buffers of a column. */
export function gapsOf({ clinician, places }: Column): Span[] {
  return clinician.hours.flatMap(({ from, until }) => {
    const within = places.filter(({ start }) => from <= start && start < until);
    return [from, ...within.map(({ end }) => end)]
      .map((start, i) => ({ start, end: within[i]?.start ?? until }))
      .filter(({ start, end }) => start < end);
  });
}

/** Books regular places in the buffers that touch these spans. */
export function refill(clinic: ExpandedClinic, column: Column, spans: Span[]): Column {
  const { regularMinutes } = clinic.disciplines[column.discipline]!;
  const places = [...column.places];
  for (const gap of gapsOf(column)) {
    const span = spans.find((own) => overlaps(own, gap));
    if (!span) continue;
    const first = Math.max(gap.start, Math.min(span.start, gap.end - regularMinutes));
    for (let start = first; start + regularMinutes <= gap.end; start += regularMinutes) {
      places.push(newPlace(clinic, column, start, 'regular'));
    }
  }
  return withPlaces(column, places);
}

/**
 * Puts a place down, and pushes those in its way later (1) or earlier (-1). Regular places that are pushed out
 * of the clinician's hours go. Undefined if a held one would.
 */
export function push(
  clinic: ExpandedClinic,
  column: Column,
  place: TimedPlace,
  direction: 1 | -1,
): Column | undefined {
  const isAhead = (other: TimedPlace) => (direction > 0 ? other.end > place.start : other.start < place.end);
  const ahead = column.places.filter(isAhead);
  const places = [...column.places.filter((other) => !isAhead(other)), place];
  for (const other of direction > 0 ? ahead : ahead.reverse()) {
    const last = places.at(-1)!;
    const overlap = direction > 0 ? last.end - other.start : other.end - last.start;
    const moved = overlap > 0 ? movedBy(other, direction * overlap) : other;
    if (moved === other || canStand(clinic, column, moved)) places.push(moved);
    else if (other.kind === 'held') return undefined;
  }
  return withPlaces(column, places);
}

/** Fills a held place's time with regular places, or holds a regular one where the fewest others must go. */
export function switchKind(clinic: ExpandedClinic, column: Column, place: TimedPlace): Column | undefined {
  const rest = without(column, place);
  const kind = place.kind === 'held' ? 'regular' : 'held';
  const options: Column[] = [];
  for (
    let other = newPlace(clinic, column, place.start, kind);
    other.end > place.start;
    other = movedBy(other, -clinic.slotMinutes)
  ) {
    if (canStand(clinic, column, other)) options.push(put(rest, other));
  }
  const [best] = options.sort((a, b) => b.places.length - a.places.length);
  return best && kind === 'regular' ? refill(clinic, best, [place]) : best;
}
