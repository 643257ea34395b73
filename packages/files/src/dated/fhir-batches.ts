import { fields, InputError, parseInput, sum } from '@clinic-blueprint/solver/clinic';
import { FILE_LIMITS } from '../limits.ts';
import { type OutputFile, outputFile } from '../output/file.ts';
import { type DayPlace, stableId } from './day-places.ts';
import { byOwner, identifier, schedule, slot } from './fhir.ts';
import { say } from './messages.ts';
import { checkSize, type DatedPlace, type ExportDay, exportDays, onDate } from './places.ts';
import type { DatedExport } from './request.ts';

export interface FhirBatchExport extends DatedExport {
  /** The most entries in one Bundle. */
  size?: number;
  /** The version whose places the booking system has. Only what differs from it is sent. */
  since?: number;
  /** Each Bundle is a transaction instead of a batch. */
  atomic?: boolean;
}

const sizeSchema = fields.strictObject({
  size: fields.wholeNumber(2, FILE_LIMITS.exportPlaces).default(FILE_LIMITS.fhirBatch),
});

const shapeOf = ({ spot, end, kind }: DayPlace) => `${end} ${kind} ${spot}`;

/** A date's places that the booking system may lack, and those that it may have and should not. */
function differences({ places, earlier }: ExportDay, since: number | undefined) {
  const known = earlier.findIndex(({ version }) => version !== undefined && version === since);
  const states = earlier
    .slice(Math.max(0, known))
    .map((state) => new Map(state.places.map((p) => [shapeOf(p), p])));
  const wanted = new Set(places.map(shapeOf));
  const stale = new Map(states.flatMap((state) => [...state]).filter(([shape]) => !wanted.has(shape)));
  const isKnown = (place: DayPlace) => known >= 0 && states.every((state) => state.has(shapeOf(place)));
  return { stale: [...stale.values()], fresh: places.filter((place) => !isKnown(place)) };
}

const search = (id: string) =>
  `identifier=${Object.values(identifier(id)).map(encodeURIComponent).join('|')}`;

/** A Slot's second identifier changes with its kind and its end, which FHIR cannot search by. */
const shapeId = ({ id, kind, end }: DatedPlace) => stableId(id, kind, end);

/** Servers replace every mention of an entry's `fullUrl`, so it must differ from the identifier. */
const placeholder = (id: string) => `urn:uuid:${stableId('entry', id)}`;

const creation = (id: string, resource: { resourceType: string; [key: string]: unknown }) => ({
  fullUrl: placeholder(id),
  resource,
  request: { method: 'POST', url: resource.resourceType, ifNoneExist: search(id) },
});

/** The Slot goes only if it still has the status that we gave it. A booked one has another, and stays. */
const deletion = (place: DatedPlace, request: DatedExport) => ({
  request: { method: 'DELETE', url: `Slot?${search(shapeId(place))}&status=${slot(place, request).status}` },
});

/** Runs of one clinician's Slots, each with the Schedule that they refer to. */
function creations(places: DatedPlace[], request: DatedExport, size: number) {
  const perOwner = Map.groupBy(places, ({ ownerId }) => ownerId);
  return [...byOwner(places)].flatMap(([ownerId, any]) =>
    chunks(perOwner.get(ownerId) ?? [], size - 1).map((run) => [
      creation(ownerId, schedule(any, request)),
      ...run.map((place) =>
        creation(place.id, {
          ...slot(place, request),
          identifier: [place.id, shapeId(place)].map(identifier),
          schedule: { reference: placeholder(ownerId) },
        }),
      ),
    ]),
  );
}

function chunks<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

/**
 * FHIR R4 Bundles, one to a line, to be sent in order. The first delete unbooked Slots that have changed or
 * gone, and the rest create what is missing. Nothing is overwritten, so sending them twice does no harm.
 */
export function writeFhirBatches(request: FhirBatchExport): OutputFile {
  const { clinic, versions, from, to, since } = request;
  const { size } = parseInput(sizeSchema, { size: request.size });
  const days = exportDays(request).map((day) => ({ day, ...differences(day, since) }));
  const count = sum(days.map(({ stale, fresh }) => stale.length + fresh.length));
  if (since !== undefined && !versions.some((known) => known.version === since && known.from <= to)) {
    throw InputError.at(['since'], say('noSuchVersion', { version: since, to }));
  }
  if (since !== undefined && count === 0) throw InputError.at([], say('nothingChanged', { from, to }));
  checkSize(request, count);

  const deletions = days
    .flatMap(({ day, stale }) => onDate(request, day, stale))
    .map((p) => deletion(p, request));
  const fresh = days.flatMap(({ day, fresh }) => onDate(request, day, fresh));
  const lines = [...chunks(deletions, size), ...creations(fresh, request, size)].map(
    (entry) =>
      `${JSON.stringify({ resourceType: 'Bundle', type: request.atomic ? 'transaction' : 'batch', entry })}\n`,
  );
  return outputFile([clinic.name, request.clinician, from, to], 'fhir.ndjson', lines.join(''));
}
