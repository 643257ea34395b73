import {
  type Column,
  clockTime,
  type ExpandedClinic,
  minutesOn,
  placeIssues,
  type TimedPlace,
  timedPlace,
} from '@clinic-blueprint/solver/clinic';
import type { PlaceChange, StaffPlace } from './entries.ts';

export type Span = Pick<TimedPlace, 'start' | 'end'>;

export const overlaps = (a: Span, b: Span) => a.start < b.end && b.start < a.end;

/** A place as people read it. */
export interface NamedPlace extends StaffPlace {
  name: string;
  end: string;
}

export const named = (
  { clinician }: Pick<Column, 'clinician'>,
  { start, end, kind }: TimedPlace,
): NamedPlace => ({
  staff: clinician.id,
  name: clinician.name,
  start: clockTime(start),
  end: clockTime(end),
  kind,
});

export const placesWhere = (columns: Column[], test: (place: TimedPlace, column: Column) => boolean) =>
  columns.flatMap((column) =>
    column.places.filter((place) => test(place, column)).map((place) => named(column, place)),
  );

export const keepPlaces = (columns: Column[], test: (place: TimedPlace, column: Column) => boolean) =>
  columns.map((column) => ({ ...column, places: column.places.filter((place) => test(place, column)) }));

export function timed(
  model: ExpandedClinic,
  { discipline }: Column,
  { start, kind }: StaffPlace,
): TimedPlace {
  const lengths = model.disciplines[discipline];
  if (!lengths) throw new Error('A column belongs to no discipline of its clinic.');
  return timedPlace(lengths, minutesOn(model, start), kind);
}

/** The columns after a change, or null if a place to remove is not there, or one to add does not fit. */
export function applyChange(
  model: ExpandedClinic,
  columns: Column[],
  { removed, added }: Pick<PlaceChange, 'removed' | 'added'>,
): Column[] | null {
  const changed = columns.map((column) => {
    const own = (places: StaffPlace[]) =>
      places.filter(({ staff }) => staff === column.clinician.id).map((place) => timed(model, column, place));
    const gone = own(removed);
    const kept = column.places.filter(
      (p) => !gone.some(({ start, kind }) => start === p.start && kind === p.kind),
    );
    return { ...column, places: [...kept, ...own(added)].sort((a, b) => a.start - b.start) };
  });
  const count = (all: Column[]) => all.flatMap(({ places }) => places).length;
  const isWhole =
    count(changed) === count(columns) - removed.length + added.length &&
    added.every(({ staff }) => columns.some(({ clinician }) => clinician.id === staff));
  const fits = changed.every(
    ({ clinician, places }) => [...placeIssues(model, clinician, places)].length === 0,
  );
  return isWhole && fits ? changed : null;
}

/** What to change in a template that has `before`, to get `after`. Clinicians are matched by id. */
export function differences(
  before: Column[],
  after: Column[],
): { removed: NamedPlace[]; added: NamedPlace[] } {
  const lacking = (others: Column[]) => (place: TimedPlace, column: Column) =>
    !others
      .find(({ clinician }) => clinician.id === column.clinician.id)
      ?.places.some(
        ({ start, end, kind }) => start === place.start && end === place.end && kind === place.kind,
      );
  return { removed: placesWhere(before, lacking(after)), added: placesWhere(after, lacking(before)) };
}

/** The regular places that fit in the time of held places which are given back. */
export function regularPlacesIn(
  model: ExpandedClinic,
  columns: Column[],
  released: StaffPlace[],
): NamedPlace[] {
  return columns.flatMap((column) => {
    const { id, hours } = column.clinician;
    const spans = released
      .filter(({ staff }) => staff === id)
      .map((place) => timed(model, column, place))
      .sort((a, b) => a.start - b.start);
    const runs: Span[] = [];
    for (const { start, end } of spans) {
      const last = runs.at(-1);
      if (last?.end === start && hours.every(({ from }) => from !== start)) last.end = end;
      else runs.push({ start, end });
    }
    const minutes = model.disciplines[column.discipline]?.regularMinutes ?? Infinity;
    return runs.flatMap((run) =>
      Array.from({ length: Math.floor((run.end - run.start) / minutes) }, (_, i) => {
        const start = run.start + i * minutes;
        return named(column, { start, end: start + minutes, kind: 'regular' });
      }),
    );
  });
}
