import { type Clinic, type Measures, sum } from '../clinic/index.ts';
import type { Roster } from './roster.ts';
import { freeSlots, type Patient, type Situation } from './situation.ts';
import { firstSlotFrom } from './times.ts';
import type { Appointment } from './types.ts';

type Slots = Pick<Appointment, 'npSlot' | 'clinicianSlot'>;

export const waitOf = ({ npSlot, clinicianSlot }: Slots): number => clinicianSlot - npSlot - 1;

/** The totals of visits whose places have been taken in the roster. */
export function totalsOf({ slots, disciplines, weights }: Clinic, roster: Roster, visits: Slots[]): Measures {
  const overtime = visits.filter(({ clinicianSlot }) => clinicianSlot > slots + 1).length;
  const waiting = sum(visits.map(waitOf));
  const idle = sum(disciplines.map(({ name }) => freeSlots(roster, name, 2, slots + 1).length));
  const cost = weights.overtime * overtime + weights.waiting * waiting + weights.idle * idle;
  return { cost, overtime, waiting, idle };
}

/**
 * The totals without planning: each patient in turn takes the first NP place from their arrival, and
 * clinicians see them first come, first served. Begun consultations and pins keep their places.
 */
export function listOrderTotals(situation: Situation, patients: Patient[]): Measures | null {
  const { clinic, firstSlot } = situation;
  const roster = situation.roster();
  const npPlaces = freeSlots(roster, null, firstSlot, clinic.slots);
  const pinnedFirst = patients.toSorted((a, b) => Number(!a.pinnedSlot) - Number(!b.pinnedSlot));
  const arrivals = pinnedFirst.map((patient) => {
    const { begun, pinnedSlot, notBefore } = patient;
    const from = pinnedSlot ?? (notBefore ? firstSlotFrom(clinic, notBefore) : 1);
    // An index of -1, when every later place has gone, takes the last one that is left.
    const take = () =>
      npPlaces.splice(
        npPlaces.findIndex((slot) => slot >= from),
        1,
      )[0]!;
    return { patient, npSlot: begun?.npSlot ?? take() };
  });

  const visits: Slots[] = [];
  for (const { patient, npSlot } of arrivals.sort((a, b) => a.npSlot - b.npSlot)) {
    const { discipline, begun } = patient;
    let clinicianSlot = begun?.clinicianSlot;
    for (let slot = Math.max(npSlot + 1, firstSlot); clinicianSlot === undefined; slot++) {
      if (slot > clinic.slots + 1 && !roster.hasOvertime(discipline)) return null;
      const [clinician] = roster.free(discipline, slot);
      if (clinician === undefined) continue;
      roster.take(discipline, slot, clinician);
      clinicianSlot = slot;
    }
    visits.push({ npSlot, clinicianSlot });
  }
  return totalsOf(clinic, roster, visits);
}
