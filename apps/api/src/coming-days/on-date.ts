import type { ChangedDay } from '@clinic-blueprint/files';
import type { Day, StaffAbsence } from '@clinic-blueprint/solver';
import {
  type BlueprintInput,
  type Clinic,
  type Column,
  clockTime,
  columnsOf,
  type ExpandedClinic,
  expandClinic,
  fromColumns,
  minutesOn,
  type TimedPlace,
} from '@clinic-blueprint/solver/clinic';
import type { DateEntries } from './entries.ts';
import { applyChange, keepPlaces, overlaps, placesWhere, type Span } from './places.ts';

/** A blueprint as it stands on one date. */
export interface OnDate {
  clinic: Clinic;
  model: ExpandedClinic;
  /** The version's own. */
  usual: Column[];
  /** With the accepted changes. The places that leave takes away are still in them. */
  columns: Column[];
  away: StaffAbsence[];
  /** The ids of changes that do not fit this version, and so have no effect. */
  outdated: string[];
  /** The clinicians' appointments that are not cancelled. */
  booked: (Span & { staff: string })[];
  covered: string[];
}

export function onDate(clinic: Clinic, blueprint: BlueprintInput, entries: DateEntries): OnDate {
  const model = expandClinic(clinic);
  const usual = columnsOf(clinic, blueprint);
  const staff = [...model.nps, ...usual.map(({ clinician }) => clinician)].map(({ id }) => id);
  const covered = entries.bookings?.covered ?? [];
  const day: OnDate = { clinic, model, usual, columns: usual, away: [], outdated: [], booked: [], covered };
  for (const { id, change, takenBackAt } of entries.changes) {
    if (takenBackAt) continue;
    if (change.reason !== 'leave') {
      const changed = applyChange(model, day.columns, change);
      if (changed) day.columns = changed;
      else day.outdated.push(id);
    } else if (
      !staff.includes(change.staff) ||
      (change.until && minutesOn(model, change.until) <= model.opens)
    ) {
      day.outdated.push(id);
    } else day.away.push({ staff: change.staff, from: change.from, until: change.until, rebooked: true });
  }
  for (const appointment of entries.bookings?.appointments ?? []) {
    const column = usual.find(({ clinician }) => clinician.id === appointment.staff);
    if (!column || appointment.status === 'cancelled') continue;
    const start = minutesOn(model, appointment.start);
    const minutes = appointment.minutes ?? model.disciplines[column.discipline]?.regularMinutes ?? 0;
    day.booked.push({ staff: column.clinician.id, start, end: start + minutes });
  }
  return day;
}

export const isAway = ({ away, model }: OnDate, staff: string, span: Span) =>
  away.some(({ from, until, ...absence }) => {
    const start = from ? minutesOn(model, from) : -Infinity;
    return (
      absence.staff === staff && overlaps({ start, end: until ? minutesOn(model, until) : Infinity }, span)
    );
  });

export const isBooked = ({ booked }: OnDate, staff: string, span: Span) =>
  booked.some((booking) => booking.staff === staff && overlaps(booking, span));

/** The places that the desk can count on: those of the date, less those that leave takes away. */
export const bookable = (day: OnDate) =>
  keepPlaces(day.columns, (place, { clinician }) => !isAway(day, clinician.id, place));

export const isBookedOver = (day: OnDate) => (place: TimedPlace, column: Column) =>
  place.kind === 'held' && isBooked(day, column.clinician.id, place);

export const unbookedPlaces = (day: OnDate) =>
  placesWhere(
    day.columns,
    (place, { clinician: { id } }) =>
      place.kind === 'regular' && day.covered.includes(id) && !isBooked(day, id, place),
  );

/** The day planner's blueprint and day, with the date's leave, changed places and bookings in them. */
export function plannerInput(
  clinic: Clinic,
  blueprint: BlueprintInput,
  entries: DateEntries,
  input: Day,
): [BlueprintInput, Day] {
  if (entries.changes.length === 0 && !entries.bookings) return [blueprint, input];
  const { bookings: sent } = entries;
  const bookings = sent && { ...sent, appointments: sent.forPlan ?? sent.appointments };
  const day = onDate(clinic, blueprint, { ...entries, bookings });
  const regular = placesWhere(day.columns, ({ kind }) => kind === 'regular');
  const freed = (input.unbooked ?? []).filter(({ staff, start }) =>
    regular.some((place) => place.staff === staff && place.start === start),
  );
  // A place that the scheduler has freed is free, whatever last night's bookings say.
  const booked = day.booked
    .map(({ staff, start, end }) => ({ staff, start: clockTime(start), minutes: end - start }))
    .filter(({ staff, start }) => !freed.some((place) => place.staff === staff && place.start === start));
  const changed: Day = {
    ...input,
    away: [...day.away, ...(input.away ?? [])],
    unbooked: [...freed, ...unbookedPlaces(day).map(({ staff, start }) => ({ staff, start }))],
    booked,
  };
  return [{ agenda: fromColumns(clinic, day.columns).agenda }, changed];
}

/** A date's agenda for the exports, now and after each earlier change. */
export function changedDay(
  clinic: Clinic,
  blueprint: BlueprintInput,
  date: string,
  entries: DateEntries,
): ChangedDay {
  const agendaWith = (changes: DateEntries['changes']) =>
    fromColumns(clinic, bookable(onDate(clinic, blueprint, { ...entries, changes }))).agenda;
  const earlier = entries.changes.map(({ createdAt }, i) =>
    agendaWith(
      entries.changes
        .slice(0, i + 1)
        .map((each) =>
          each.takenBackAt && each.takenBackAt > createdAt ? { ...each, takenBackAt: null } : each,
        ),
    ),
  );
  return { date, agenda: agendaWith(entries.changes), earlier };
}
