import { PLACE_KINDS } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { fromDateColumn, type Transaction, toDateColumn } from '../runtime/database.ts';
import { stored } from '../runtime/stored.ts';

const place = z.object({ staff: z.string(), start: z.string(), kind: z.enum(PLACE_KINDS) });
const change = z.discriminatedUnion('reason', [
  z.object({
    reason: z.literal('leave'),
    staff: z.string(),
    from: z.string().optional(),
    until: z.string().optional(),
  }),
  z.object({ reason: z.enum(['repair', 'release']), removed: z.array(place), added: z.array(place) }),
]);
const appointments = z.array(
  z.object({
    staff: z.string().nullable(),
    clinician: z.string(),
    start: z.string(),
    minutes: z.number().nullable(),
    status: z.enum(['booked', 'cancelled']),
  }),
);
const bookings = z.object({
  /** The ids of all who were in the file. Nothing is known of the others' bookings. */
  covered: z.array(z.string()),
  appointments,
  /** What the day plan goes by, if the file came after the clinic had opened. */
  forPlan: appointments.optional(),
});

export type StaffPlace = z.output<typeof place>;
export type Change = z.output<typeof change>;
export type PlaceChange = Extract<Change, { removed: unknown }>;
export type DayBookings = z.output<typeof bookings>;

export const storedChange = stored('date change', change);
export const storedBookings = stored('day of bookings', bookings);

/** All that has been entered or received for a clinic's date, apart from its patients. */
export interface DateEntries {
  /** Oldest first, with those that were taken back. */
  changes: { id: string; change: Change; createdAt: Date; takenBackAt: Date | null }[];
  boardList: number | null;
  bookings: DayBookings | null;
  receivedAt: Date | null;
}

/** Reads the entries of some clinics on some dates, in two statements. */
export async function readEntries(tx: Transaction, clinicIds: string[], dates: string[]) {
  const where = { clinicId: { in: clinicIds }, date: { in: dates.map(toDateColumn) } };
  const keyOf = (row: { clinicId: string; date: Date }) => `${row.clinicId} ${fromDateColumn(row.date)}`;
  const changes = Map.groupBy(await tx.dateChange.findMany({ where, orderBy: { id: 'asc' } }), keyOf);
  const days = new Map((await tx.comingDay.findMany({ where })).map((row) => [keyOf(row), row]));
  return (clinicId: string, date: string): DateEntries => {
    const day = days.get(`${clinicId} ${date}`);
    return {
      changes: (changes.get(`${clinicId} ${date}`) ?? []).map((row) => ({
        ...row,
        change: storedChange.read(row.change),
      })),
      boardList: day?.boardList ?? null,
      bookings: storedBookings.readOrNull(day?.bookings),
      receivedAt: day?.receivedAt ?? null,
    };
  };
}
