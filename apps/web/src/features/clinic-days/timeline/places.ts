import type { Clinic } from '@clinic-blueprint/solver/clinic';
import type { PlaceState } from '@/generated/graphql.ts';
import type { Agenda, Plan, Visit } from '../day.ts';

/** One NP or clinician in one slot. */
export interface Place {
  agenda: Agenda;
  slot: number;
  state: PlaceState;
  visit?: Visit;
}

/** The last slot that a timeline needs, overtime included. */
export const lastSlotOf = (clinic: Clinic, visits: Visit[]) =>
  Math.max(clinic.slots + 1, ...visits.map(({ appointment }) => appointment.clinicianSlot));

export function placeAt({ visits }: Plan, agenda: Agenda, slot: number): Place {
  const visit = visits.find(({ discipline, appointment: at }) =>
    agenda.discipline
      ? discipline === agenda.discipline && at.clinician === agenda.number && at.clinicianSlot === slot
      : at.np === agenda.number && at.npSlot === slot,
  );
  return { agenda, slot, state: agenda.places[slot - 1] ?? 'OFF', visit };
}

export const LABELS: Record<PlaceState, string> = {
  OFF: '',
  ABSENT: 'Away',
  OPEN: 'Held',
  FREED: 'Freed',
  REGULAR: 'Regular',
  COVERING: 'Covers',
  UNCOVERED: 'Rebook',
};

/** What a place without a walk-in is called. */
export const stateLabel = ({ agenda, state }: Place) =>
  !agenda.discipline && state === 'OPEN' ? 'Free' : LABELS[state];

export const LEGEND: { state: PlaceState; meaning: string }[] = [
  { state: 'OPEN', meaning: 'open to a walk-in' },
  { state: 'REGULAR', meaning: 'a regular patient' },
  { state: 'FREED', meaning: 'a regular place that is open today' },
  { state: 'COVERING', meaning: 'an absent colleague’s regular patient' },
  { state: 'UNCOVERED', meaning: 'a regular patient who has no clinician' },
];
