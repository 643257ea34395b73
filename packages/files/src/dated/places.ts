import { calendarOf, clockTime, InputError, isOpenOn, type PlaceKind } from '@clinic-blueprint/solver/clinic';
import { Temporal } from 'temporal-polyfill';
import { FILE_LIMITS } from '../limits.ts';
import { chosenOwner, type DayPlace, dayPlaces, type Owner, ownersOf, stableId } from './day-places.ts';
import { say } from './messages.ts';
import { translate } from './nl.ts';
import { type DatedExport, datesOf } from './request.ts';

/** One date of an export. */
export interface ExportDay {
  date: string;
  version: number | undefined;
  places: DayPlace[];
  /** What an earlier export may have had on this date, under each version so far and each earlier change. */
  earlier: { version?: number; places: DayPlace[] }[];
}

export interface DatedPlace {
  /** Depends on the clinic, the clinician, the date and the clock time, and never on the version. */
  id: string;
  ownerId: string;
  owner: Owner;
  kind: PlaceKind | 'withdrawn';
  /** With the clinic's offset from UTC. */
  start: string;
  end: string;
  version: number | undefined;
}

/** Each date from the first to the last, by the version that is in force on it. */
export function exportDays(request: DatedExport): ExportDay[] {
  const dates = datesOf(request);
  const everyone = ownersOf(request);
  const only = chosenOwner(request, everyone);
  const owners = only ? new Map([[only.id, only]]) : everyone;
  const versions = request.versions
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .map((version) => ({ ...version, places: dayPlaces(version.clinic, version, owners) }));
  const changedDays = new Map(request.changedDays?.map((day) => [day.date, day]));
  const everyWeek = { calendar: { ...calendarOf(request.clinic), closedDates: [] } };

  return dates.flatMap((date) => {
    const started = versions.filter(({ from }) => from <= date);
    const inForce = started.at(-1);
    if (!inForce || !isOpenOn(everyWeek, date)) return [];
    const changed = changedDays.get(date);
    const [places = inForce.places, ...before] = (changed ? [changed.agenda, ...changed.earlier] : []).map(
      (agenda) => dayPlaces(inForce.clinic, { agenda }, owners),
    );
    return {
      date,
      version: inForce.version,
      places: isOpenOn(request.clinic, date) ? places : [],
      earlier: [...started, ...[...before, places].map((places) => ({ places }))],
    };
  });
}

/** Refuses an export that would be empty or too large. */
export function checkSize({ versions, from, to }: DatedExport, count: number): void {
  if (!versions.some((version) => version.from <= to))
    throw InputError.at([], say('noneInForce', { from, to }));
  if (count === 0) throw InputError.at([], say('noPlaces', { from, to }));
  if (count > FILE_LIMITS.exportPlaces) {
    throw InputError.at(['to'], say('tooManyPlaces', { count, max: FILE_LIMITS.exportPlaces }));
  }
}

/** When a place starts and ends. Null if the clocks skip its start as they go forward. */
function instants(date: string, { start, end }: DayPlace, timeZone: string) {
  const wall = Temporal.PlainDateTime.from(date).add({ minutes: start });
  const zoned = wall.toZonedDateTime(timeZone);
  if (!zoned.toPlainDateTime().equals(wall)) return null;
  const format = { timeZoneName: 'never' } as const;
  return { start: zoned.toString(format), end: zoned.add({ minutes: end - start }).toString(format) };
}

/** Places on a date, with their ids and instants. */
export function onDate(
  { clinic }: DatedExport,
  { date, version }: ExportDay,
  places: DayPlace[],
): DatedPlace[] {
  const { timeZone } = calendarOf(clinic);
  const times = new Map<string, ReturnType<typeof instants>>();
  return places.flatMap((place) => {
    const { owner, kind } = place;
    const span = `${place.start} ${place.end}`;
    const when = times.get(span) ?? instants(date, place, timeZone);
    times.set(span, when);
    if (!when) return [];
    const id = stableId(...owner.key, date, clockTime(place.start));
    return { id, ownerId: stableId(...owner.key), owner, kind, ...when, version };
  });
}

function gonePlaces({ places, earlier }: ExportDay): DayPlace[] {
  const kept = new Set(places.map(({ spot }) => spot));
  const gone = earlier.flatMap((state) => state.places).filter(({ spot }) => !kept.has(spot));
  return [...new Map(gone.map((place) => [place.spot, place])).values()];
}

/** Every place from one date to another. */
export function datedPlaces(request: DatedExport): DatedPlace[] {
  const days = exportDays(request).map((day) => ({ day, gone: request.withdraw ? gonePlaces(day) : [] }));
  checkSize(
    request,
    days.reduce((total, { day, gone }) => total + day.places.length + gone.length, 0),
  );
  return days.flatMap(({ day, gone }) => [
    ...onDate(request, day, day.places),
    ...onDate(request, day, gone).map((place) => ({ ...place, kind: 'withdrawn' as const })),
  ]);
}

export function placeText({ kind }: DatedPlace, { language }: DatedExport): string {
  const texts = { regular: 'Regular patient', held: 'Held for walk-ins', withdrawn: 'Withdrawn' } as const;
  return translate(language)(texts[kind]);
}

export const byVersion = (text: string, { version }: DatedPlace, { language }: DatedExport) =>
  version ? translate(language)('{text}, blueprint version {version}', { text, version }) : text;
