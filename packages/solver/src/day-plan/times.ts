import { clockMinutes, type ExpandedClinic, MINUTES_A_DAY } from '../clinic/index.ts';

/** In this folder, times are minutes after the midnight before the clinic opens. */
type Hours = Pick<ExpandedClinic, 'opens' | 'closes' | 'slotMinutes'>;

export interface Span {
  start: number;
  end: number;
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** A clinic may run past midnight, so a small hour belongs to whichever end of its day is nearer. */
export function timeOn({ opens, closes }: Hours, time: string): number {
  const minutes = clockMinutes(time);
  return minutes + MINUTES_A_DAY - closes <= opens - minutes ? minutes + MINUTES_A_DAY : minutes;
}

/** A reading of the clock. A small hour is before opening, unless it is at most six hours after closing. */
export function readingOn(clinic: Hours, time: string): number {
  const minutes = timeOn(clinic, time);
  return minutes <= clinic.closes + 6 * 60 ? minutes : clockMinutes(time);
}

export const slotStart = ({ opens, slotMinutes }: Hours, slot: number): number =>
  opens + (slot - 1) * slotMinutes;

/** The first slot that starts at or after a time. */
export const slotFrom = ({ opens, slotMinutes }: Hours, time: number): number =>
  Math.max(1, Math.ceil((time - opens) / slotMinutes) + 1);
