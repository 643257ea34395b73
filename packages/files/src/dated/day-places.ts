import { createHash } from 'node:crypto';
import {
  type BlueprintInput,
  type Clinic,
  columnsOf,
  type ExpandedClinician,
  type ExpandedDiscipline,
  expandClinic,
  InputError,
  suggestion,
  type TimedPlace,
} from '@clinic-blueprint/solver/clinic';
import { nameFinder, quote } from '../text/names.ts';
import { say } from './messages.ts';
import type { DatedExport } from './request.ts';

/** A clinician, under the names of today. */
export interface Owner {
  /** What the ids of this clinician's schedule and places are made from. */
  key: (string | number)[];
  id: string;
  name: string;
  discipline: string;
  practitioner?: string;
}

/** A place on any day of one blueprint. */
export interface DayPlace extends TimedPlace {
  owner: Owner;
  /** Equal for the places of one clinician that start together. */
  spot: string;
}

/** A UUID of version 8 (RFC 9562) made from a hash. Booking systems store these, so they must never change. */
export function stableId(...parts: (string | number)[]): string {
  const hex = createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-a${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** A counted clinician is keyed by discipline and number, also once they have been given a name. */
function toOwner(
  key: string,
  discipline: ExpandedDiscipline,
  { id, name, practitioner }: ExpandedClinician,
): Owner {
  const [, team, number] = /^(.*) ([1-9]\d?)$/.exec(id) ?? [];
  const own = team === undefined ? [id] : [team, Number(number)];
  return { key: [key, ...own], id, name, discipline: discipline.name, practitioner };
}

/** Everyone who works in the clinic or in one of its versions, by id. */
export function ownersOf({ key, clinic, versions }: DatedExport): Map<string, Owner> {
  const states = [...versions.toSorted((a, b) => a.from.localeCompare(b.from)).map((v) => v.clinic), clinic];
  const owners = states
    .flatMap((state) => expandClinic(state).disciplines)
    .flatMap((discipline) => discipline.clinicians.map((clinician) => toOwner(key, discipline, clinician)));
  return new Map(owners.map((owner) => [owner.id, owner]));
}

/** The one clinician that an export asks for, if it does. */
export function chosenOwner({ clinician }: DatedExport, owners: Map<string, Owner>): Owner | undefined {
  if (clinician === undefined) return undefined;
  const names = [...new Set(Array.from(owners.values(), ({ name }) => name))];
  const name = nameFinder(names)(clinician);
  const found = owners.get(clinician) ?? [...owners.values()].findLast((owner) => owner.name === name);
  if (found) return found;
  throw InputError.at(
    ['clinician'],
    say('noSuchClinician', { text: quote(clinician), hint: suggestion(clinician, names) }),
  );
}

export function dayPlaces(clinic: Clinic, blueprint: BlueprintInput, owners: Map<string, Owner>): DayPlace[] {
  return columnsOf(clinic, blueprint).flatMap(({ clinician, places }) => {
    const owner = owners.get(clinician.id);
    return owner ? places.map((place) => ({ ...place, owner, spot: `${place.start} ${owner.id}` })) : [];
  });
}
