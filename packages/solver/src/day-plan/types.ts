import type { Measures } from '../clinic/index.ts';

/**
 * Where a patient is seen. Slots count from 1, and a clinician slot above `T+1` is overtime.
 * NPs, and the clinicians of each discipline, are numbered from 1 as the columns of the agenda are.
 */
export interface Appointment {
  npSlot: number;
  np: number;
  clinicianSlot: number;
  clinician: number;
}

export interface DayPatient {
  /** Unique on the list. Never a name. */
  reference: string;
  discipline: string;
  /** Is the last to be postponed. */
  urgent?: boolean;
  /** True postpones the patient even if there is room. False postpones others first. */
  postpone?: boolean;
  /** A clock time before which the NP consultation cannot start. */
  notBefore?: string;
  /** A clock time by which the clinician's consultation must have ended. */
  finishBy?: string;
  /** The NP slot that the patient must get. */
  pinnedSlot?: number;
  /** Consultations that have begun, and so stay where they are: the NP's, or both. */
  begun?: Pick<Appointment, 'npSlot' | 'np'> & Partial<Appointment>;
}

/** An NP or a clinician who is away for every slot that overlaps the given clock times. */
export interface Absence {
  /** Left out for an NP. */
  discipline?: string;
  number: number;
  /** Default: from the start of the day. */
  from?: string;
  /** Default: for the rest of the day, overtime included. */
  until?: string;
  /** Their regular patients get another date. Default: colleagues see them in their open places. */
  rebooked?: boolean;
}

/** A regular place that is unbooked or cancelled, and so is open to walk-ins. */
export interface FreedPlace {
  discipline: string;
  clinician: number;
  slot: number;
}

/** One clinic day: the meeting's list, and how the day differs from the blueprint. */
export interface Day {
  patients: DayPatient[];
  absences?: Absence[];
  freedPlaces?: FreedPlace[];
  /** No consultation that has not begun is planned before this slot. */
  startSlot?: number;
  /** The visits of the plan that people are working from. As few as possible are moved. */
  previous?: ({ reference: string; discipline: string } & Appointment)[];
  /**
   * Earlier slots are over: nobody moves into them, and what `previous` had there counts as begun,
   * unless an absence, a wish or `startSlot` says that it cannot have happened.
   */
  currentSlot?: number;
}

export interface Visit extends Appointment {
  reference: string;
  discipline: string;
  /** Slots between the end of the NP's consultation and the start of the clinician's. */
  wait: number;
}

/**
 * - `off`: not on duty. `absent`: on duty, but away.
 * - `open`: an NP place or a held place. `freed`: a regular place that is open today.
 * - `regular`: taken by a regular patient. `covering`: taken by an absent colleague's regular patient.
 * - `uncovered`: away, with a regular patient who must be rebooked.
 */
export type PlaceState = 'off' | 'absent' | 'open' | 'freed' | 'regular' | 'covering' | 'uncovered';

/** The day of one NP or clinician, before walk-ins are placed in it. */
export interface Agenda {
  /** Null for an NP. */
  discipline: string | null;
  number: number;
  /** From slot 1: `T` places for an NP, `T+1` for a clinician. */
  places: PlaceState[];
  /** Whether this clinician stays on when there is overtime. */
  overtime: boolean;
}

export type PostponeReason = 'chosen' | 'no-np' | 'no-clinician';

export interface Wish {
  reference: string;
  kind: 'urgent' | 'notBefore' | 'pinnedSlot' | 'finishBy';
}

export interface Conflict {
  /** The wish that the plan does not meet. */
  unmet: Wish;
  /** Wishes that it cannot be met together with. None of them is redundant. */
  against: Wish[];
  /** For `notBefore` and `finishBy`: the nearest clock time that is possible, which the plan keeps instead. */
  nearest?: string;
  message: string;
}

export interface Move {
  reference: string;
  from: Appointment;
  /** Null when the patient is now postponed. */
  to: Appointment | null;
}

export interface DayPlan {
  /** In the order of the list. */
  visits: Visit[];
  /** References of the patients who move to the next clinic day, in the order of the list. */
  postponed: string[];
  /** Why, in the order of `postponed`. */
  postponedBecause: PostponeReason[];
  totals: Measures;
  /** In slots. */
  longestWait: number;
  /** The slot of the last consultation, or 0 without patients. */
  lastSlot: number;
  /** The totals if NPs took the same patients in the order of the list. Null if not all would be seen. */
  listOrder: Measures | null;
  conflicts: Conflict[];
  /** Patients whose time, NP or clinician differs from `previous`. */
  moves: Move[];
  /** The NPs, then the clinicians of each discipline. */
  agendas: Agenda[];
}
