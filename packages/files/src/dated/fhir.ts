import { type OutputFile, outputFile } from '../output/file.ts';
import { byVersion, type DatedPlace, datedPlaces, placeText } from './places.ts';
import type { DatedExport } from './request.ts';

export const identifier = (id: string) => ({ system: 'urn:ietf:rfc:3986', value: `urn:uuid:${id}` });

const PLACE_KIND_SYSTEM = 'urn:clinic-blueprint:place-kind';

export function schedule({ ownerId, owner }: DatedPlace, { clinic }: DatedExport) {
  return {
    resourceType: 'Schedule',
    identifier: [identifier(ownerId)],
    active: true,
    specialty: [{ text: owner.discipline }],
    // Without a reference, the booking system links the schedule to its own record of the clinician.
    actor: [
      owner.practitioner
        ? { reference: owner.practitioner, display: owner.name }
        : { type: 'PractitionerRole', identifier: identifier(ownerId), display: owner.name },
    ],
    comment: `${clinic.name}: ${owner.name}`,
  };
}

export function slot(place: DatedPlace, request: DatedExport) {
  const text = placeText(place, request);
  return {
    resourceType: 'Slot',
    identifier: [identifier(place.id)],
    serviceType: [{ coding: [{ system: PLACE_KIND_SYSTEM, code: place.kind }], text }],
    specialty: [{ text: place.owner.discipline }],
    schedule: { reference: `Schedule/${place.ownerId}` },
    status: place.kind === 'regular' ? 'free' : 'busy-unavailable',
    start: place.start,
    end: place.end,
    comment: byVersion(text, place, request),
  };
}

/** One place of each clinician, by the id of their schedule. */
export const byOwner = (places: DatedPlace[]) => new Map(places.map((place) => [place.ownerId, place]));

/** One FHIR R4 transaction that puts a Schedule per clinician and a Slot per place, over whatever was there. */
export function writeFhirBundle(request: DatedExport): OutputFile {
  const { clinic, from, to } = request;
  const places = datedPlaces(request);
  const resources = [
    ...Array.from(byOwner(places), ([id, place]) => ({ id, ...schedule(place, request) })),
    ...places.map((place) => ({ id: place.id, ...slot(place, request) })),
  ];
  const bundle = {
    resourceType: 'Bundle',
    type: 'transaction',
    entry: resources.map(({ resourceType, ...resource }) => ({
      fullUrl: `urn:uuid:${resource.id}`,
      resource: { resourceType, ...resource },
      request: { method: 'PUT', url: `${resourceType}/${resource.id}` },
    })),
  };
  return outputFile([clinic.name, request.clinician, from, to], 'fhir.json', `${JSON.stringify(bundle)}\n`);
}
