import { type Clinic, calendarOf, expandClinic } from '@clinic-blueprint/solver/clinic';
import type { TableOptions } from '../choices.ts';
import { looksLikeJson, readJson } from '../json.ts';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { memoise, nameFinder } from '../text/names.ts';
import type { Booking, BookingsReading } from './booking.ts';
import { bookingsInBundle } from './from-fhir.ts';
import { type BookingField, bookingsInTable } from './from-table.ts';

export interface Bookings extends BookingsReading {
  /** `staff` is the id of the clinic's NP or clinician, or null for someone it does not know. */
  bookings: (Omit<Booking, 'practitioner'> & { staff: string | null })[];
}

/** Reads a booking system's appointments from a table or a FHIR R4 Bundle. */
export function readBookings(
  bytes: Uint8Array,
  clinic: Clinic,
  options: TableOptions<BookingField> = {},
): Bookings {
  if (bytes.length > FILE_LIMITS.bytes) throw tooLarge('bytes');
  const { timeZone } = calendarOf(clinic);
  const reading = looksLikeJson(bytes)
    ? bookingsInBundle(readJson(bytes), timeZone)
    : bookingsInTable(bytes, timeZone, options);
  const { nps, disciplines } = expandClinic(clinic);
  const clinicians = disciplines.flatMap((discipline) => discipline.clinicians);
  const everyone = [...nps, ...clinicians];
  const findName = nameFinder(
    everyone.map(({ name }) => name),
    options.renames,
  );
  const byName = memoise((text) => everyone.find(({ name, id }) => name === findName(text) || id === text));
  const byReference = memoise((reference) =>
    clinicians.find(({ practitioner }) => practitioner && `/${practitioner}`.endsWith(`/${reference}`)),
  );
  return {
    ...reading,
    bookings: reading.bookings.map(({ practitioner, ...booking }) => ({
      ...booking,
      staff: ((practitioner && byReference(practitioner)) || byName(booking.clinician))?.id ?? null,
    })),
  };
}
