import { groupBy } from './group-by.ts';
import { wholePrices } from './prices.ts';
import type { Roster } from './roster.ts';
import type { Patient, Situation } from './situation.ts';
import { firstSlotFrom, lastSlotEndingBy } from './times.ts';

/** Patients who can swap places: the same discipline, and the same slots allowed. */
export interface Group {
  discipline: string;
  members: Patient[];
  /** False once the NP consultation has begun. */
  needsNp: boolean;
  firstNpSlot: number;
  lastNpSlot: number;
  lastClinicianSlot: number;
}

/** A way through the clinic for up to `capacity` members of a group. */
export interface Route {
  group: number;
  npSlot: number;
  clinicianSlot: number;
  wait: number;
  capacity: number;
  /** A whole number that ranks plans by cost, and at equal cost by the patients moved. */
  price: number;
  /** Settles what the stated goals leave open: keep NP times, share out waiting, and be early. */
  preference: number;
}

/** Who needs a place, and what places there are. */
export interface Outline {
  groups: Group[];
  /** Free places by slot number. */
  npPlaces: number[];
  clinicianPlaces: Map<string, number[]>;
}

export interface Problem extends Outline {
  routes: Route[];
}

export interface Limits {
  longestWait: number;
  lastSlot: number;
}

/** How many patients take each route. */
export type Routing = number[];

/** Finds routings for one problem. */
export interface Router extends Disposable {
  /** One of least price within the limits, unless there is none at `ceiling` or less. */
  cheapest(limits: Limits, ceiling: number): Routing | undefined;
  /** The most preferred at `price`, which is known to be the least within the limits. */
  preferred(limits: Limits, price: number): Routing;
}

export const NO_LIMITS: Limits = { longestWait: Infinity, lastSlot: Infinity };

export const isWithin = (route: Route, limits: Limits): boolean =>
  route.wait <= limits.longestWait && route.clinicianSlot <= limits.lastSlot;

export const priceOf = ({ routes }: Problem, routing: Routing): number =>
  routing.reduce((total, count, r) => total + count * routes[r]!.price, 0);

/** Whether a patient's previous NP and clinician are both still to be had at the previous times. */
export function canStay({ discipline, previous, begun }: Patient, roster: Roster): boolean {
  if (!previous || !roster.isFree(discipline, previous.clinicianSlot, previous.clinician)) return false;
  return begun
    ? begun.npSlot === previous.npSlot && begun.np === previous.np
    : roster.isFree(null, previous.npSlot, previous.np);
}

export function groupsOf({ clinic, firstSlot }: Situation, patients: Patient[]): Group[] {
  const groups = new Map<string, Group>();
  for (const patient of patients) {
    const { discipline, begun, notBefore, finishBy, pinnedSlot } = patient;
    const arrival = notBefore ? firstSlotFrom(clinic, notBefore) : 1;
    const terms = {
      discipline,
      needsNp: !begun,
      firstNpSlot: begun?.npSlot ?? Math.max(firstSlot, arrival, pinnedSlot ?? 1),
      lastNpSlot: begun?.npSlot ?? pinnedSlot ?? clinic.slots,
      lastClinicianSlot: finishBy ? lastSlotEndingBy(clinic, finishBy) : Infinity,
    };
    const key = JSON.stringify(terms);
    if (!groups.has(key)) groups.set(key, { ...terms, members: [] });
    groups.get(key)!.members.push(patient);
  }
  return [...groups.values()];
}

/** A discipline's free places by slot, with enough overtime for all its patients. */
function clinicianPlacesOf({ clinic, firstSlot }: Situation, roster: Roster, name: string, own: Patient[]) {
  const places = new Array<number>(firstSlot).fill(0);
  const lastPromised = Math.max(...own.map(({ previous }) => previous?.clinicianSlot ?? 0));
  let short = roster.hasOvertime(name) ? own.length : 0;
  for (let slot = firstSlot; slot <= Math.max(clinic.slots + 1, lastPromised) || short > 0; slot++) {
    places[slot] = roster.free(name, slot).length;
    if (slot > clinic.slots + 1) short -= places[slot]!;
  }
  return places;
}

/** For patients whose consultation with a clinician has not begun. */
export function outlineOf(situation: Situation, roster: Roster, patients: Patient[]): Outline {
  const { clinic } = situation;
  const npPlaces = Array.from({ length: clinic.slots + 1 }, (_, slot) => roster.free(null, slot).length);
  const clinicianPlaces = new Map(
    [...groupBy(patients, ({ discipline }) => discipline)].map(([name, own]) => [
      name,
      clinicianPlacesOf(situation, roster, name, own),
    ]),
  );
  return { groups: groupsOf(situation, patients), npPlaces, clinicianPlaces };
}

export function problemOf({ clinic }: Situation, roster: Roster, outline: Outline): Problem {
  const { groups, npPlaces, clinicianPlaces } = outline;
  const patients = groups.flatMap(({ members }) => members);
  const horizon = Math.max(0, ...[...clinicianPlaces.values()].map((places) => places.length));
  const prices = wholePrices(clinic.weights, patients.length, horizon);
  const stayers = new Set(patients.filter((patient) => canStay(patient, roster)));
  const routes: Route[] = [];

  for (const [group, terms] of groups.entries()) {
    const places = clinicianPlaces.get(terms.discipline)!;
    const lastClinicianSlot = Math.min(terms.lastClinicianSlot, places.length - 1);
    for (let npSlot = terms.firstNpSlot; npSlot <= terms.lastNpSlot; npSlot++) {
      if (terms.needsNp && npPlaces[npSlot] === 0) continue;
      const promised = terms.members.filter(({ previous }) => previous?.npSlot === npSlot);
      const displaced = promised.filter((patient) => !stayers.has(patient)).length;
      for (let clinicianSlot = npSlot + 1; clinicianSlot <= lastClinicianSlot; clinicianSlot++) {
        if (places[clinicianSlot] === 0) continue;
        const wait = clinicianSlot - npSlot - 1;
        const cost = prices.waiting * wait + (clinicianSlot > clinic.slots + 1 ? prices.overtime : 0);
        // Scaled so that leaving every patient in place is worth less than the smallest step in cost.
        const price = cost * (stayers.size + 1);
        const preference = wait * wait + clinicianSlot;
        const add = (capacity: number, price: number, preference: number) => {
          if (capacity > 0) routes.push({ group, npSlot, clinicianSlot, wait, capacity, price, preference });
        };
        const staying = promised.filter((p) => stayers.has(p) && p.previous!.clinicianSlot === clinicianSlot);
        add(terms.members.length, price, preference);
        add(staying.length, price - 1, preference);
        add(displaced, price, preference - horizon * horizon);
      }
    }
  }
  return { ...outline, routes };
}
