import type { Column, ExpandedClinic } from '../clinic/index.ts';
import type { Person, Seat, Staff } from './staff.ts';
import type { Span } from './times.ts';
import type { Appointment } from './types.ts';

/** A consultation in its place, with its real or expected times. */
export interface Step extends Seat, Span {
  state: 'planned' | 'under-way' | 'done';
  presumed?: boolean;
}

export interface Wishes {
  notBefore?: number;
  /** The time of the talk. */
  pinnedSlot?: number;
  finishBy?: number;
}

export interface ListedPatient extends Wishes {
  reference: string;
  label: string;
  /** Whom they see, starting with the NPs unless they are returning. */
  teams: number[];
  inOrder: boolean;
  urgent: boolean;
  postpone: boolean | undefined;
  /** Their pin is a time that they were given before the board. */
  invited: boolean;
  /** The wait before their first consultation counts from here. */
  since: number;
  /** What is known to have begun. Without a `place`, it has yet to be matched with one. */
  recorded: (Span & { person: Person; place?: number; running: boolean })[];
  /** Whether more than that may be presumed. */
  presumable: boolean;
  previous?: { seats: Seat[]; appointment: Appointment };
}

/** A `Day` in minutes and people: the one model that the planner works on. */
export interface Facts {
  clinic: ExpandedClinic;
  /** Counted staff are interchangeable, so a colleague can stay late in another's place. */
  counted: boolean;
  staff: Staff;
  columns: Column[];
  patients: ListedPatient[];
  away: (Span & { person: Person; rebooked: boolean })[];
  unbooked: Seat[];
  booked: (Span & { person: Person })[];
  /** Both are -Infinity unless they were given. */
  startTime: number;
  now: number;
  /** The day follows the clock, so a consultation may run late in its place. */
  live: boolean;
  published: boolean;
}
