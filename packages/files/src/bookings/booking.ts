import type { Message } from '@clinic-blueprint/solver/messages';

/** One appointment of the booking system. Nothing about its patient is read. */
export interface Booking {
  /** As the file has it. */
  clinician: string;
  /** The FHIR reference of the clinician, if the file gives one. */
  practitioner?: string;
  date: string;
  start: string;
  /** Null if the file gives no length. */
  minutes: number | null;
  status: 'booked' | 'cancelled';
}

export interface BookingsReading {
  bookings: Booking[];
  /** Rows or entries that hold no usable appointment. */
  faults: Message[];
  warnings: Message[];
}

const LONGEST_NAME = 120;

export const clinicianName = (text: string) => text.slice(0, LONGEST_NAME).toWellFormed();

export const isLength = (minutes: number | null) =>
  minutes === null || (Number.isInteger(minutes) && minutes >= 1 && minutes <= 24 * 60);

/** Turns an instant with an offset into the date and time on a clinic's wall. */
export function wallClock(timeZone: string): (instant: string) => { date: string; start: string } {
  // Swedish writes a date and time as ISO does.
  const format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  return (instant) => {
    const [date = '', start = ''] = format.format(new Date(instant)).split(' ');
    return { date, start };
  };
}
