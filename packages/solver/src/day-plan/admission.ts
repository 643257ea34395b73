import { freeSlots, type Patient, type Situation } from './situation.ts';
import type { PostponeReason } from './types.ts';

/** Who gives way last. Patients of equal rank give way from the end of the list. */
function rank({ begun, urgent, postpone, pinnedSlot }: Patient): number {
  if (begun) return 0;
  if (urgent) return 1;
  return postpone === false || pinnedSlot ? 2 : 3;
}

/**
 * The patients who cannot be seen today. Each in turn is admitted if there is a way to see them together
 * with those admitted before. That takes an NP place and, where nobody can stay for overtime, one of the
 * discipline's open places with an NP place somewhere before it.
 */
export function postponements(situation: Situation): Map<Patient, PostponeReason> {
  const { clinic, patients, firstSlot } = situation;
  const roster = situation.roster();
  const npPlaces = freeSlots(roster, null, firstSlot, clinic.slots);
  const scarcePlaces = new Map(
    clinic.disciplines
      .filter(({ name }) => !roster.hasOvertime(name))
      .map(({ name }) => [name, freeSlots(roster, name, firstSlot, clinic.slots + 1)]),
  );

  const refusal = ({ discipline, begun, postpone }: Patient): PostponeReason | undefined => {
    const places = scarcePlaces.get(discipline);
    if (begun) {
      if (begun.clinician || !places) return undefined;
      const next = places.findIndex((slot) => slot > begun.npSlot);
      if (next < 0) return 'no-clinician';
      places.splice(next, 1);
      return undefined;
    }
    if (postpone) return 'chosen';
    if (npPlaces.length === 0) return 'no-np';
    // Taking the latest places that serve leaves the most room for those who follow.
    const deadline = places ? (places.at(-1) ?? 0) : Infinity;
    const latest = npPlaces.findLastIndex((slot) => slot < deadline);
    if (latest < 0) return 'no-clinician';
    npPlaces.splice(latest, 1);
    places?.pop();
    return undefined;
  };

  const postponed = new Map<Patient, PostponeReason>();
  for (const patient of patients.toSorted((a, b) => rank(a) - rank(b))) {
    const reason = refusal(patient);
    if (reason) postponed.set(patient, reason);
  }
  return postponed;
}
