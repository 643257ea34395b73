export const MINUTES_A_DAY = 24 * 60;

/** A span of time, in minutes after the midnight before the clinic opens. */
export interface Stretch {
  from: number;
  until: number;
}

/** Minutes after midnight of a clock time such as `13:30`. */
export function clockMinutes(time: string): number {
  const colon = time.indexOf(':');
  return colon < 0
    ? Number(time) * 60
    : Number(time.slice(0, colon)) * 60 + Number(time.slice(colon + 1, colon + 3));
}

/** `810` is `13:30`. Past midnight the clock starts again. */
export function clockTime(minutes: number): string {
  const ofDay = Math.round(minutes) % MINUTES_A_DAY;
  return [Math.floor(ofDay / 60), ofDay % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** The clock time at which a slot starts. Slots count from 1 and may run on into overtime. */
export function slotTime(clinic: { start: string; slotMinutes: number }, slot: number): string {
  return clockTime(clockMinutes(clinic.start) + (slot - 1) * clinic.slotMinutes);
}

/** Reads hours such as `13:00-17:00`. */
export function toStretch(hours: string): Stretch {
  const [from = '', until = ''] = hours.split('-');
  return { from: clockMinutes(from), until: clockMinutes(until) };
}

export function toHours({ from, until }: Stretch): string {
  return `${clockTime(from)}-${until === MINUTES_A_DAY ? '24:00' : clockTime(until)}`;
}

/** Whether a consultation lies within one stretch of someone's hours. */
export function isWithin(hours: readonly Stretch[], start: number, end: number): boolean {
  return hours.some(({ from, until }) => from <= start && end <= until);
}

/** The starts of consultations that run back to back through a stretch. */
export function backToBack({ from, until }: Stretch, minutes: number): number[] {
  const starts: number[] = [];
  for (let start = from; start + minutes <= until; start += minutes) starts.push(start);
  return starts;
}
