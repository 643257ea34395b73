import { createHash } from 'node:crypto';
import {
  addDays,
  type Blueprint,
  type Clinic,
  calendarOf,
  clockMinutes,
  InputError,
  isOpenOn,
  suggest,
} from '@clinic-blueprint/solver/clinic';
import { Temporal } from 'temporal-polyfill';
import { type Column, clinicianColumns, type PlaceKind, placeKind, slotTimes } from '../blueprint/columns.ts';
import { FILE_LIMITS } from '../limits.ts';
import { nameFinder, quote } from '../text/names.ts';

export interface DatedVersion extends Blueprint {
  /** The first date on which it is in force. It holds until the next one starts. */
  from: string;
  /** The clinic that it was made for, which gives its times and columns. */
  clinic: Clinic;
  version?: number;
}

export interface DatedExport {
  /** Tells this clinic's ids from another's. The same key always gives the same ids. */
  key: string;
  /** Today's clinic, which gives the name and the calendar. */
  clinic: Clinic;
  versions: DatedVersion[];
  from: string;
  /** Included. */
  to: string;
  /** One clinician column, such as `Surgery 1`. Default: all. */
  clinician?: string;
  /** Also lists the places that an earlier export may have had: on closed dates, or in another version only. */
  withdraw?: boolean;
}

export interface DatedPlace {
  /** Depends on the clinic, the column, the date and the clock time, and never on the version. */
  id: string;
  columnId: string;
  column: Column;
  kind: PlaceKind | 'withdrawn';
  /** With the clinic's offset from UTC. */
  start: string;
  end: string;
  version: number | undefined;
}

/** A UUID of version 8 (RFC 9562) made from a hash. Booking systems store these, so they must never change. */
function stableId(...parts: (string | number)[]): string {
  const hex = createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-a${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

function datesOf({ from, to }: DatedExport): string[] {
  for (const [key, date] of Object.entries({ from, to })) {
    if (/^(19[7-9]|2\d\d)\d-\d\d-\d\d$/.test(date) && Date.parse(date) >= 0 && addDays(date, 0) === date)
      continue;
    throw InputError.at([key], 'must be a date such as 2027-03-02');
  }
  const length = (Date.parse(to) - Date.parse(from)) / 86_400_000 + 1;
  if (length < 1) throw InputError.at(['to'], `must not be before ${from}`);
  if (length > FILE_LIMITS.exportDays) {
    throw InputError.at(
      ['to'],
      `makes a period of ${length} days, more than the limit of ${FILE_LIMITS.exportDays}`,
    );
  }
  return Array.from({ length }, (_, i) => addDays(from, i));
}

function chosenColumn({ clinician, versions }: DatedExport): string | undefined {
  if (clinician === undefined) return undefined;
  const labels = [
    ...new Set(versions.flatMap(({ clinic }) => clinicianColumns(clinic).map(({ label }) => label))),
  ];
  const found = nameFinder(labels)(clinician);
  if (!found)
    throw InputError.at(
      ['clinician'],
      `there is no column ${quote(clinician)}: ${suggest(clinician, labels)}`,
    );
  return found;
}

/** A version's places on any one day, by column and clock time. */
function placesOfDay(version: DatedVersion, only: string | undefined) {
  const { start, slotMinutes } = version.clinic;
  const times = slotTimes(version.clinic);
  return clinicianColumns(version.clinic)
    .filter(({ label }) => only === undefined || label === only)
    .flatMap((column) =>
      times.flatMap((time, t) => {
        const kind = placeKind(version, column, t);
        const minute = clockMinutes(start) + t * slotMinutes;
        return kind
          ? [{ column, time, kind, minute, slotMinutes, slotKey: `${column.label} ${minute}` }]
          : [];
      }),
    );
}

/** When a slot starts and ends. Null if the clocks skip its start as they go forward. */
function instants(date: string, minute: number, minutes: number, timeZone: string) {
  const wall = Temporal.PlainDateTime.from(date).add({ minutes: minute });
  const start = wall.toZonedDateTime(timeZone);
  if (!start.toPlainDateTime().equals(wall)) return null;
  const format = { timeZoneName: 'never' } as const;
  return { start: start.toString(format), end: start.add({ minutes }).toString(format) };
}

/** Every place from one date to another, each by the version that is in force on its date. */
export function datedPlaces(request: DatedExport): DatedPlace[] {
  const { key, clinic, from, to, withdraw } = request;
  const dates = datesOf(request);
  const versions = request.versions.toSorted((a, b) => a.from.localeCompare(b.from));
  if (!versions.some((version) => version.from <= to)) {
    throw InputError.at([], `no blueprint is in force from ${from} to ${to}`);
  }
  const only = chosenColumn(request);
  const days = versions.map((version) => placesOfDay(version, only));
  const calendar = calendarOf(clinic);
  const everyWeek = { calendar: { ...calendar, closedDates: [] } };

  const planned = dates.map((date) => {
    const started = days.filter((_, i) => (versions[i]?.from ?? '') <= date);
    const current = isOpenOn(clinic, date) ? (started.at(-1) ?? []) : [];
    const kept = new Set(current.map(({ slotKey }) => slotKey));
    const earlier = withdraw && isOpenOn(everyWeek, date) ? started.flat() : [];
    const gone = new Map(
      earlier.filter(({ slotKey }) => !kept.has(slotKey)).map((place) => [place.slotKey, place]),
    );
    const withdrawn = Array.from(gone.values(), (place) => ({ ...place, kind: 'withdrawn' as const }));
    return { date, version: versions[started.length - 1]?.version, places: [...current, ...withdrawn] };
  });
  const count = planned.reduce((total, { places }) => total + places.length, 0);
  if (count === 0) throw InputError.at([], `there is no clinic day with places from ${from} to ${to}`);
  if (count > FILE_LIMITS.exportPlaces) {
    throw InputError.at(
      ['to'],
      `makes ${count} places, more than the limit of ${FILE_LIMITS.exportPlaces}: choose a shorter period`,
    );
  }

  return planned.flatMap(({ date, version, places }) => {
    const times = new Map<string, ReturnType<typeof instants>>();
    return places.flatMap(({ column, time, kind, minute, slotMinutes }) => {
      const slot = `${minute} ${slotMinutes}`;
      const when = times.get(slot) ?? instants(date, minute, slotMinutes, calendar.timeZone);
      times.set(slot, when);
      if (!when) return [];
      const owner = [key, column.discipline, column.clinician];
      return [
        {
          id: stableId(...owner, date, time),
          columnId: stableId(...owner),
          column,
          kind,
          ...when,
          version,
        },
      ];
    });
  });
}

export const PLACE_TEXT = {
  regular: 'Regular patient',
  held: 'Held for walk-ins',
  withdrawn: 'Withdrawn',
};

export const byVersion = ({ version }: DatedPlace) => (version ? `, blueprint version ${version}` : '');
