import {
  clockMinutes,
  clockTime,
  type ExpandedClinic,
  MINUTES_A_DAY,
  type Stretch,
} from '@clinic-blueprint/solver/clinic';

/** A "minute" counts from the midnight that begins the day's date, on the clinic's wall. */

type Hours = Pick<ExpandedClinic, 'opens' | 'closes'>;

/** How long before opening and after closing anyone can still be seen. */
const MARGIN_MINUTES = 6 * 60;

export interface DayClock {
  /** Negative on an earlier date. */
  minute: number;
  /** `minute`, kept within the span of the day. */
  onDay: number;
  phase: 'before' | 'under-way' | 'over';
  /** Whether it is the demo's practice clock. */
  practice: boolean;
}

/** Always under 24 hours, so that a clock time means one minute of it. */
export function spanOf({ opens, closes }: Hours): Stretch {
  const margin = Math.max(0, Math.min(MARGIN_MINUTES, Math.floor((MINUTES_A_DAY - closes + opens) / 2) - 1));
  return { from: opens - margin, until: closes + margin };
}

export function dayClock(hours: Hours, realMinute: number, practiceOffset?: number): DayClock {
  const minute = Math.floor(realMinute + (practiceOffset ?? 0));
  const { from, until } = spanOf(hours);
  return {
    minute,
    onDay: Math.min(Math.max(minute, from), until),
    phase: minute < hours.opens ? 'before' : minute < until ? 'under-way' : 'over',
    practice: practiceOffset !== undefined,
  };
}

const wrapped = (minute: number) => ((minute % MINUTES_A_DAY) + MINUTES_A_DAY) % MINUTES_A_DAY;

export const timeOf = (minute: number): string => clockTime(wrapped(minute));

/** A clinic may run past midnight, so a clock time belongs to whichever end of the day is nearer. */
export function minuteOf({ opens, closes }: Hours, time: string): number {
  const earliest = Math.ceil((opens + closes - MINUTES_A_DAY) / 2);
  return earliest + wrapped(clockMinutes(time) - earliest);
}

/** The slot, from 1, in which a minute lies. Only the fields of 0.1.0 speak in slots. */
export const slotOf = ({ opens, slotMinutes }: ExpandedClinic, minute: number): number =>
  Math.floor((minute - opens) / slotMinutes) + 1;

export const slotStart = ({ opens, slotMinutes }: ExpandedClinic, slot: number): number =>
  opens + (slot - 1) * slotMinutes;
