import type { PlaceState } from '@/generated/graphql.ts';
import { type Agenda, type Plan, type Stop, stopsWith, type Visit } from '../day.ts';
import { t } from '../nl.ts';

/** A stretch in the day of one NP or clinician: a walk-in at their real or expected time, or another place. */
export interface Cell {
  key: string;
  agenda: Agenda;
  start: string;
  from: number;
  until: number;
  state: PlaceState;
  walkIn?: { visit: Visit; stop: Stop };
}

/** In order of time. A walk-in hides the open places that they take or run into. */
export function cellsOf(plan: Plan, agenda: Agenda): Cell[] {
  const walkIns = stopsWith(plan, agenda.staffId).map((walkIn): Cell => {
    const { start, startMinute: from, endMinute: until } = walkIn.stop;
    return {
      key: `${agenda.staffId} ${walkIn.visit.patientId}`,
      agenda,
      start,
      from,
      until,
      state: 'OPEN',
      walkIn,
    };
  });
  const places = agenda.blocks
    .map(
      ({ start, startMinute: from, minutes, state }): Cell => ({
        key: `${agenda.staffId} ${start}`,
        agenda,
        start,
        from,
        until: from + minutes,
        state,
      }),
    )
    .filter(({ state, start, from, until }) => {
      const isTaken = ({ walkIn, ...own }: Cell) =>
        walkIn?.stop.booked === start || (own.from < until && from < own.until);
      return !(state === 'OPEN' || state === 'FREED') || !walkIns.some(isTaken);
    });
  return [...places, ...walkIns].sort((a, b) => a.from - b.from);
}

export const LABELS: Record<PlaceState, string> = {
  OFF: '',
  ABSENT: t('Away'),
  OPEN: t('Held'),
  FREED: t('Freed'),
  REGULAR: t('Regular'),
  COVERING: t('Covers'),
  UNCOVERED: t('Rebook'),
};

/** What a place without a walk-in is called. */
export const stateLabel = ({ agenda, state }: Cell) =>
  !agenda.discipline && state === 'OPEN' ? t('Free') : LABELS[state];

export const LEGEND: { state: PlaceState; meaning: string }[] = [
  { state: 'OPEN', meaning: t('open to a walk-in') },
  { state: 'REGULAR', meaning: t('a regular patient') },
  { state: 'FREED', meaning: t('a regular place that is open today') },
  { state: 'COVERING', meaning: t('an absent colleague’s regular patient') },
  { state: 'UNCOVERED', meaning: t('a regular patient who has no clinician') },
];
