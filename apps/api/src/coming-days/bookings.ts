import type { Bookings } from '@clinic-blueprint/files';
import { addDays, expandClinic, InputError, isOpenOn, minutesOn } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import type { Caller } from '../caller/caller.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { minuteAt } from '../clinics/wall-clock.ts';
import { fromDateColumn, toDateColumn } from '../runtime/database.ts';
import { changeComingDays } from './changes.ts';
import { datesFrom, readComingDays } from './days.ts';
import { type DayBookings, storedBookings } from './entries.ts';
import { oddBookings } from './findings.ts';
import { say } from './messages.ts';
import { isBookedOver } from './on-date.ts';
import { placesWhere } from './places.ts';

const BOOKING_LIMITS = { days: 731, perDay: 1000, listed: 200 } as const;

/** The period as given, or else from the file's first appointment to its last. */
function periodOf({ bookings }: Bookings, given: { from?: string; to?: string }) {
  const dates = [...new Set(bookings.map(({ date }) => date))].sort();
  const { from = dates[0], to = dates.at(-1) } = given;
  if (!from || !to) throw InputError.at(['file'], say('noPeriod'));
  if (to < from) throw InputError.at(['to'], say('beforeFirst', { date: from }));
  if (to >= addDays(from, BOOKING_LIMITS.days)) {
    throw InputError.at(['file'], say('longPeriod', { from, to, days: BOOKING_LIMITS.days }));
  }
  return { from, to };
}

/**
 * A file cannot change the hours that have passed: by evening it may show the day's own walk-ins in held places,
 * and they would lose the consultation that they have had.
 */
function forPlan(clinic: ClinicRow, now: Date) {
  const definition = definitionOf(clinic);
  const model = expandClinic(definition);
  return (date: string, earlier: DayBookings | null, sent: DayBookings['appointments']) => {
    const minute = minuteAt(definition, date, now);
    if (minute < model.opens) return undefined;
    const hasBegun = ({ start }: { start: string }) => minutesOn(model, start) < minute;
    const known = earlier?.forPlan ?? earlier?.appointments ?? [];
    return [...known.filter(hasBegun), ...sent.filter((each) => !hasBegun(each))];
  };
}

/**
 * Replaces the bookings of a period. A row that cannot be read refuses the file, since its place would
 * otherwise pass for unbooked and go to a walk-in.
 */
export function storeBookings(
  caller: Caller,
  clinicId: string,
  reading: Bookings,
  period: { from?: string; to?: string },
) {
  const { bookings, faults, warnings } = reading;
  if (faults.length > 0) {
    throw new InputError(
      faults.slice(0, BOOKING_LIMITS.listed).map((fault) => ({ path: ['file'], ...fault })),
    );
  }
  const { from, to } = periodOf(reading, period);
  const inPeriod = bookings.filter(({ date }) => from <= date && date <= to);
  const byDate = Map.groupBy(inPeriod, ({ date }) => date);
  const covered = [...new Set(inPeriod.flatMap(({ staff }) => staff ?? []))];
  const unknownClinicians = [
    ...new Set(inPeriod.flatMap(({ staff, clinician }) => (staff ? [] : clinician))),
  ];
  for (const [date, { length }] of byDate) {
    const max = BOOKING_LIMITS.perDay;
    if (length > max) throw InputError.at(['file'], say('tooManyBookings', { date, max }));
  }

  return changeComingDays(caller, clinicId, async (tx, clinic, log) => {
    const where = { clinicId, date: { gte: toDateColumn(from), lte: toDateColumn(to) } };
    const known = await tx.comingDay.findMany({
      where,
      select: { date: true, boardList: true, bookings: true },
    });
    const earlier = new Map(
      known.map((row) => [fromDateColumn(row.date), storedBookings.readOrNull(row.bookings)]),
    );
    const isStranger = covered.length === 0 && unknownClinicians.length > 0;
    if (isStranger && [...earlier.values()].some((day) => day?.covered.length)) {
      throw InputError.at(
        ['file'],
        say('wrongFile', { from, to, names: unknownClinicians.slice(0, 3).join(', ') }),
      );
    }
    const planned = forPlan(clinic, caller.clock.now());
    function bookingsOn(date: string): DayBookings {
      const appointments = (byDate.get(date) ?? []).map(({ date: _, ...appointment }) => appointment);
      return { covered, appointments, forPlan: planned(date, earlier.get(date) ?? null, appointments) };
    }
    const lists = new Map(known.map(({ date, boardList }) => [fromDateColumn(date), boardList]));
    const dates = datesFrom(from, to).filter(
      (date) => byDate.has(date) || lists.has(date) || isOpenOn(definitionOf(clinic), date),
    );
    await tx.comingDay.deleteMany({ where });
    await tx.comingDay.createMany({
      data: dates.map((date) => ({
        clinicId,
        date: toDateColumn(date),
        boardList: lists.get(date),
        receivedAt: caller.clock.now(),
        bookings: storedBookings.write(bookingsOn(date)),
      })),
    });
    await log('bookings-read', say('bookingsRead', { count: inPeriod.length, from, to }));

    const days = await readComingDays(tx, clinic, from, to);
    const odd = days.flatMap((day) => oddBookings(day).map((booking) => ({ date: day.date, ...booking })));
    return {
      from,
      to,
      appointments: inPeriod.length,
      outsidePeriod: bookings.length - inPeriod.length,
      bookedOver: days.flatMap(({ agenda }) =>
        agenda ? placesWhere(agenda.columns, isBookedOver(agenda)) : [],
      ).length,
      unknownClinicians,
      oddCount: odd.length,
      odd: odd.slice(0, BOOKING_LIMITS.listed),
      warnings: warnings.map((warning) => inWords(warning, caller.language)),
    };
  });
}
