import { type OutputFile, outputFile } from '../output/file.ts';
import { byVersion, type DatedExport, type DatedPlace, datedPlaces, PLACE_TEXT } from './places.ts';

/** For systems that assign their own ids and match on an identifier instead. */
const identifier = (id: string) => ({ system: 'urn:ietf:rfc:3986', value: `urn:uuid:${id}` });

function schedule({ columnId, column }: DatedPlace, clinicName: string) {
  return {
    resourceType: 'Schedule',
    id: columnId,
    identifier: [identifier(columnId)],
    active: true,
    specialty: [{ text: column.discipline }],
    // A column is a seat, not a person, so the booking system links it to whoever takes it.
    actor: [{ type: 'PractitionerRole', identifier: identifier(columnId), display: column.label }],
    comment: `${clinicName}: ${column.label}`,
  };
}

function slot(place: DatedPlace) {
  return {
    resourceType: 'Slot',
    id: place.id,
    identifier: [identifier(place.id)],
    specialty: [{ text: place.column.discipline }],
    schedule: { reference: `Schedule/${place.columnId}` },
    status: place.kind === 'regular' ? 'free' : 'busy-unavailable',
    start: place.start,
    end: place.end,
    comment: `${PLACE_TEXT[place.kind]}${byVersion(place)}`,
  };
}

/** A FHIR R4 transaction that puts a Schedule per clinician column and a Slot per place. */
export function writeFhirBundle(request: DatedExport): OutputFile {
  const { clinic, from, to } = request;
  const places = datedPlaces(request);
  const columns = new Map(places.map((place) => [place.columnId, place]));
  const resources = [
    ...Array.from(columns.values(), (place) => schedule(place, clinic.name)),
    ...places.map(slot),
  ];
  const bundle = {
    resourceType: 'Bundle',
    type: 'transaction',
    entry: resources.map((resource) => ({
      fullUrl: `urn:uuid:${resource.id}`,
      resource,
      request: { method: 'PUT', url: `${resource.resourceType}/${resource.id}` },
    })),
  };
  return outputFile([clinic.name, request.clinician, from, to], 'fhir.json', `${JSON.stringify(bundle)}\n`);
}
