import type { Clinic } from './schema.ts';

type Timing = Pick<Clinic, 'start' | 'slotMinutes'>;

/** Minutes after midnight of a clock time such as `13:30`. */
export function clockMinutes(time: string): number {
  const [hours = 0, minutes = 0] = time.split(':').map(Number);
  return hours * 60 + minutes;
}

/** The clock time at which a slot starts. Slots count from 1 and may run on into overtime. */
export function slotTime(clinic: Timing, slot: number): string {
  const minutes = (clockMinutes(clinic.start) + (slot - 1) * clinic.slotMinutes) % (24 * 60);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}
