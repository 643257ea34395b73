import { clockTime, columnsOf, expandClinic, minutesOn } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { blueprintOf } from '../blueprints/blueprints.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import type { ComingDay } from './days.ts';
import type { Change } from './entries.ts';
import { say } from './messages.ts';
import { bookable, changedDay, isAway, type OnDate } from './on-date.ts';
import { differences, type NamedPlace, placesWhere } from './places.ts';

const peopleIn = ({ nps, disciplines }: OnDate['model']) =>
  [...nps, ...disciplines.flatMap(({ clinicians }) => clinicians)].map(({ id, name }) => ({ id, name }));

export const staffOf = (clinic: ClinicRow) => peopleIn(expandClinic(definitionOf(clinic)));

/** The staff of the version in force on a day, by today's names. */
export function staffOn({ clinic, agenda }: ComingDay) {
  const today = staffOf(clinic);
  return agenda
    ? peopleIn(agenda.model).map((then) => today.find(({ id }) => id === then.id) ?? then)
    : today;
}

export const nameOn = (day: ComingDay, staff: string) =>
  staffOn(day).find(({ id }) => id === staff)?.name ?? staff;

export function describeChange(change: Change, nameOf: (staff: string) => string): Message {
  if (change.reason !== 'leave') return say(change.reason, { count: change.removed.length });
  return say('leave', {
    name: nameOf(change.staff),
    from: change.from ?? 'none',
    until: change.until ?? 'none',
  });
}

/** The appointments that leave takes away. Without a clinician's bookings, each of their regular places may be one. */
export function toRebook(day: OnDate): { staff: string; start: string; certain: boolean }[] {
  const booked = day.booked.filter((booking) => isAway(day, booking.staff, booking));
  const unknown = placesWhere(
    day.columns,
    (place, { clinician: { id } }) =>
      place.kind === 'regular' && !day.covered.includes(id) && isAway(day, id, place),
  );
  return [
    ...booked.map(({ staff, start }) => ({ staff, start: clockTime(start), certain: true })),
    ...unknown.map(({ staff, start }) => ({ staff, start, certain: false })),
  ];
}

/** What the desk must undo if it has entered changes that were then taken back. */
export function toUndo({ version, agenda, date, entries }: ComingDay) {
  if (!version || !agenda || !entries.changes.some(({ takenBackAt }) => takenBackAt))
    return { removed: [], added: [] };
  const now = bookable(agenda);
  const keyOf = ({ staff, start, kind }: NamedPlace) => `${start} ${kind} ${staff}`;
  const steps = (changedDay(agenda.clinic, blueprintOf(version), date, entries).earlier ?? []).map(
    (earlier) => differences(columnsOf(agenda.clinic, { agenda: earlier }), now),
  );
  const standing = differences(agenda.usual, now);
  function lines(side: 'removed' | 'added') {
    const places = new Map(steps.flatMap((step) => step[side]).map((place) => [keyOf(place), place]));
    for (const place of standing[side]) places.delete(keyOf(place));
    return [...places.values()].sort(
      (a, b) => a.staff.localeCompare(b.staff) || a.start.localeCompare(b.start),
    );
  }
  return { removed: lines('removed'), added: lines('added') };
}

export const ODDITIES = ['UNKNOWN_CLINICIAN', 'NO_CLINIC', 'NO_PLACE'] as const;

/** The appointments that fit no place of the day, each with the reason. Those of NPs are not looked at. */
export function oddBookings({ entries, agenda }: ComingDay) {
  function oddity(staff: string | null, start: string): (typeof ODDITIES)[number] | undefined {
    if (staff === null) return 'UNKNOWN_CLINICIAN';
    if (!agenda) return 'NO_CLINIC';
    if (agenda.model.nps.some(({ id }) => id === staff)) return undefined;
    const column = agenda.columns.find(({ clinician }) => clinician.id === staff);
    if (!column) return 'UNKNOWN_CLINICIAN';
    return column.places.some((place) => place.start === minutesOn(agenda.model, start))
      ? undefined
      : 'NO_PLACE';
  }
  return (entries.bookings?.appointments ?? []).flatMap(({ staff, clinician, start, status }) => {
    const reason = status === 'booked' && oddity(staff, start);
    return reason ? [{ clinician, start, reason }] : [];
  });
}
