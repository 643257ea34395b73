import ical, { ICalEventStatus } from 'ical-generator';
import { type OutputFile, outputFile } from '../output/file.ts';
import { byVersion, type DatedExport, datedPlaces, PLACE_TEXT } from './places.ts';

/** An event per place. Times are in UTC, which every calendar shows as the right clock time. */
export function writeCalendar(request: DatedExport): OutputFile {
  const { clinic, from, to } = request;
  const places = datedPlaces(request);
  const column = request.clinician && places[0]?.column.label;
  const stamp = new Date();
  // Calendars take an event only if its sequence has risen, and versions can be revoked: time always rises.
  const sequence = Math.max(0, Math.floor((stamp.getTime() - Date.UTC(2025, 0, 1)) / 1000));
  const calendar = ical({
    prodId: { company: 'Clinic Blueprint', product: 'Blueprint', language: 'EN' },
    events: places.map((place) => ({
      id: place.id,
      sequence,
      stamp,
      start: new Date(place.start),
      end: new Date(place.end),
      summary: `${PLACE_TEXT[place.kind]} (${place.column.label})`,
      description: `${clinic.name}${byVersion(place)}`,
      status: place.kind === 'withdrawn' ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    })),
    name: column ? `${clinic.name}: ${column}` : clinic.name,
  });
  return outputFile([clinic.name, column, from, to], 'ics', `${calendar.toString().trimEnd()}\r\n`);
}
