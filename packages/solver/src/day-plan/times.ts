import { type Clinic, clockMinutes } from '../clinic/index.ts';

const DAY = 24 * 60;

/**
 * How many slots after the clinic's start a clock time lies; negative if before it.
 * A clinic may run past midnight, so a time belongs to whichever end of the clinic day is nearer.
 */
export function slotsAfterStart(clinic: Clinic, time: string): number {
  const minutes = (clockMinutes(time) - clockMinutes(clinic.start) + DAY) % DAY;
  const length = (clinic.slots + 1) * clinic.slotMinutes;
  return (minutes > (length + DAY) / 2 ? minutes - DAY : minutes) / clinic.slotMinutes;
}

export const firstSlotFrom = (clinic: Clinic, time: string): number =>
  Math.ceil(slotsAfterStart(clinic, time)) + 1;

export const lastSlotEndingBy = (clinic: Clinic, time: string): number =>
  Math.floor(slotsAfterStart(clinic, time));
