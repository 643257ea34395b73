import ical, { ICalEventStatus } from 'ical-generator';
import { type OutputFile, outputFile } from '../output/file.ts';
import { chosenOwner, ownersOf } from './day-places.ts';
import { byVersion, type DatedPlace, datedPlaces, exportDays, onDate, placeText } from './places.ts';
import type { DatedExport } from './request.ts';

const FEED_REFRESH_SECONDS = 3600;

/** An event per place. Times are in UTC, which every calendar shows as the right clock time. */
function calendarFile(request: DatedExport, places: DatedPlace[], ttl?: number): OutputFile {
  const { clinic, from, to, language = 'en' } = request;
  const clinician = chosenOwner(request, ownersOf(request))?.name;
  const stamp = new Date();
  // Calendars take an event only if its sequence has risen, and versions can be revoked: time always rises.
  const sequence = Math.max(0, Math.floor((stamp.getTime() - Date.UTC(2025, 0, 1)) / 1000));
  const calendar = ical({
    prodId: { company: 'Clinic Blueprint', product: 'Blueprint', language: language.toUpperCase() },
    events: places.map((place) => ({
      id: place.id,
      sequence,
      stamp,
      start: new Date(place.start),
      end: new Date(place.end),
      summary: `${placeText(place, request)} (${place.owner.name})`,
      description: byVersion(clinic.name, place, request),
      status: place.kind === 'withdrawn' ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    })),
    name: clinician ? `${clinic.name}: ${clinician}` : clinic.name,
    ttl,
  });
  return outputFile([clinic.name, clinician, from, to], 'ics', `${calendar.toString().trimEnd()}\r\n`);
}

export const writeCalendar = (request: DatedExport): OutputFile =>
  calendarFile(request, datedPlaces(request));

/** A calendar to subscribe to. It replaces the subscriber's copy, so it may be empty. */
export function writeCalendarFeed(request: DatedExport): OutputFile {
  const owners = ownersOf(request);
  if (!owners.has(request.clinician ?? '')) {
    return calendarFile({ ...request, clinician: undefined }, [], FEED_REFRESH_SECONDS);
  }
  const places = exportDays(request).flatMap((day) => onDate(request, day, day.places));
  return calendarFile(request, places, FEED_REFRESH_SECONDS);
}
