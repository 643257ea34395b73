import type { Measures } from '../clinic/index.ts';
import type { Message } from '../messages/index.ts';

/**
 * A visit in slots and column numbers, which all count from 1. It gives the first specialist only, and 0 for
 * a consultation that the patient does not have. `Stop` says the same in clock time, for every consultation.
 */
export interface Appointment {
  npSlot: number;
  np: number;
  clinicianSlot: number;
  clinician: number;
}

/** A consultation that someone saw begin. Its times need not lie on the grid. */
export interface Recorded {
  /** The id or name of the NP or clinician. */
  staff: string;
  start: string;
  /** Left out while it is under way. */
  end?: string;
  /** The `place` that the plan had for it when it began. Default: the one in `previous`. */
  place?: number;
}

export interface DayPatient {
  /** Unique on the list. Never a name. */
  reference: string;
  /** The name or id of a discipline or a pathway. Beside `disciplines` it is only a label. */
  discipline: string;
  /** The names or ids of zero to three disciplines. */
  disciplines?: string[];
  /** Whether `disciplines` must be seen as listed. Default: in any order. */
  order?: 'any' | 'listed';
  /** Had the NP's talk on an earlier day, and comes back for specialists only. */
  returning?: boolean;
  /** Goes early, and is the last to be postponed. */
  urgent?: boolean;
  /** True postpones the patient even if there is room. False postpones others first. */
  postpone?: boolean;
  /** The time of the NP's talk that the patient was given before the board. */
  npTime?: string;
  /** When the patient came in. It only counts for the wait before the talk. */
  arrived?: string;
  /** A clock time before which the NP consultation cannot start. */
  notBefore?: string;
  /** A clock time by which the last consultation must have ended. */
  finishBy?: string;
  /** The clock time at which the NP's talk must start. */
  pinnedTime?: string;
  /** `pinnedTime`, as a slot. */
  pinnedSlot?: number;
  /** All that has begun. Nothing else is presumed of this patient, also if the list is empty. */
  recorded?: Recorded[];
  /** Consultations that have begun on time, and so stay where they are: the NP's, or both. */
  begun?: Pick<Appointment, 'npSlot' | 'np'> & Partial<Appointment>;
}

/** An NP or a clinician who loses every place that overlaps the given clock times. */
export interface StaffAbsence {
  /** The id or name of the NP or clinician. */
  staff: string;
  /** Default: from the start of the day. */
  from?: string;
  /** Default: for the rest of the day, overtime included. */
  until?: string;
  /** Their regular patients get another date. Default: colleagues see them in their open places. */
  rebooked?: boolean;
}

/** A `StaffAbsence` that names its person by column number. */
export interface Absence extends Omit<StaffAbsence, 'staff'> {
  /** Left out for an NP. */
  discipline?: string;
  number: number;
}

/** A place in the agenda of the clinician with this id or name. */
export interface StaffPlace {
  staff: string;
  start: string;
}

/** A `StaffPlace` by column number and slot. */
export interface FreedPlace {
  discipline: string;
  clinician: number;
  slot: number;
}

/** What a new plan needs to know of a visit in an earlier one. */
export interface PreviousVisit extends Appointment {
  reference: string;
  discipline: string;
  /** With `consultations`, this is read in place of the slots and numbers. */
  talk?: Pick<Stop, 'staffId' | 'place'> | null;
  consultations?: Pick<Stop, 'staffId' | 'place'>[];
}

/** One clinic day: the meeting's list, and how the day differs from the blueprint. */
export interface Day {
  patients: DayPatient[];
  /** Who is away. */
  away?: StaffAbsence[];
  /** Regular places that are unbooked or cancelled, and so are open to walk-ins. */
  unbooked?: StaffPlace[];
  /** Time that has gone to regular patients outside the regular places. Held places under it are lost. */
  booked?: (StaffPlace & { minutes: number })[];
  /** No consultation that has not begun is planned before this clock time. */
  startTime?: string;
  /** The visits of the plan that people are working from. As few as possible are moved. */
  previous?: PreviousVisit[];
  /** Patients have been told the times in `previous`, so even a short move of a talk must pay for itself. */
  published?: boolean;
  /**
   * The clock time; after midnight it may run on, as in 24:30. Nothing that has not begun lies before it.
   * Of a patient without `recorded`, what `previous` had before it is presumed to have begun.
   */
  now?: string;
  /** `away`, by column number. */
  absences?: Absence[];
  /** `unbooked`, by column number and slot. */
  freedPlaces?: FreedPlace[];
  /** `startTime`, as a slot. */
  startSlot?: number;
  /**
   * Earlier slots are over: nobody moves into them, and what `previous` had there counts as begun,
   * unless an absence, a wish or `startSlot` says that it cannot have happened.
   */
  currentSlot?: number;
}

/** A place that a patient has with an NP or a clinician. */
export interface Booking {
  staffId: string;
  staffName: string;
  /** Null for the NP's talk. */
  disciplineId: string | null;
  /** The start of the place in the agenda, in minutes after midnight. */
  place: number;
  /** `place` as a clock time. */
  booked: string;
}

/** The NP's talk, or a consultation with a specialist. */
export interface Stop extends Booking {
  /** The real time once it has begun. Until then the expected time, which is never before `now`. */
  start: string;
  end: string;
  state: 'planned' | 'under-way' | 'done';
  /** Nobody recorded that it began: it is taken to have, because its time has come. */
  presumed: boolean;
  /** It has not begun, though `booked` is before `now`. */
  overdue: boolean;
  overtime: boolean;
  /** Since the end of the stop before. For the first: since `npTime`, `arrived`, `notBefore` or opening. */
  waitMinutes: number;
}

export interface Consultation extends Stop {
  disciplineId: string;
  /** The discipline's name. */
  discipline: string;
  /** The clinician's name. */
  clinician: string;
}

export interface Visit extends Appointment {
  reference: string;
  /** As on the list. */
  discipline: string;
  /** These three are null for a returning patient. `npTime` is the talk's `start`. */
  npName: string | null;
  npTime: string | null;
  talk: Stop | null;
  /** In the order in which they take place. */
  consultations: Consultation[];
  /** The consultations that move to another day. */
  returns: { disciplineId: string; discipline: string }[];
  /** Between the patient's consultations, in all. The wait before the talk is the talk's `waitMinutes`. */
  waitMinutes: number;
  /** `waitMinutes`, in slots. */
  wait: number;
}

/**
 * - `off`: not on duty, or a buffer. `absent`: on duty, but away.
 * - `open`: an NP place or a held place. `freed`: a regular place that is open today.
 * - `regular`: taken by a regular patient. `covering`: taken by an absent colleague's regular patient.
 * - `uncovered`: away, with a regular patient who must be rebooked.
 */
export type PlaceState = 'off' | 'absent' | 'open' | 'freed' | 'regular' | 'covering' | 'uncovered';

/** The day of one NP or clinician, before walk-ins are placed in it. */
export interface Agenda {
  staffId: string;
  staffName: string;
  /** Both null for an NP. */
  disciplineId: string | null;
  discipline: string | null;
  number: number;
  /** The places, in order of time. */
  blocks: { start: string; minutes: number; state: PlaceState }[];
  /** `blocks`, slot by slot from slot 1. */
  places: PlaceState[];
  /** Whether this clinician stays on when there is overtime. */
  overtime: boolean;
}

export type PostponeReason = 'chosen' | 'no-np' | 'no-clinician';

export interface Wish {
  reference: string;
  /** `pinnedSlot` also stands for `pinnedTime` and `npTime`. */
  kind: 'urgent' | 'notBefore' | 'pinnedSlot' | 'finishBy';
}

export interface Conflict extends Message {
  /** The wish that the plan does not meet. */
  unmet: Wish;
  /** Wishes that it cannot be met together with. None of them is redundant. */
  against: Wish[];
  /** The nearest clock time that is possible, which the plan keeps instead. A pin has none. */
  nearest?: string;
}

export interface Move {
  reference: string;
  from: Appointment;
  /** Null when the patient is now postponed. */
  to: Appointment | null;
  /** The same in clock time, talk first. `after` is empty when the patient is now postponed. */
  before: Booking[];
  after: Booking[];
}

export interface DayPlan {
  /** In the order of the list. */
  visits: Visit[];
  /** References of the patients who move to the next clinic day, in the order of the list. */
  postponed: string[];
  /** Why, in the order of `postponed`. */
  postponedBecause: PostponeReason[];
  /** In slots. The cost includes that of returns. */
  totals: Measures;
  /** In slots. */
  longestWait: number;
  /** The slot in which the last consultation ends, or 0 without patients. */
  lastSlot: number;
  /** The clock time at which the last patient is expected to leave. Null without patients. */
  finish: string | null;
  /** The totals if NPs took the same patients in the order of the list. Null if not all would be seen. */
  listOrder: Measures | null;
  /** False if the day was too large to prove that no plan is better. */
  optimal: boolean;
  conflicts: Conflict[];
  /** Patients whose place, NP or clinician differs from `previous`. Running late is no move. */
  moves: Move[];
  /** The NPs, then the clinicians of each discipline. */
  agendas: Agenda[];
}
