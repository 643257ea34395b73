/** A clinic file, once it is valid. Keys that a file leaves out stay out: `expandClinic` has their defaults. */

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export const PLACE_KINDS = ['regular', 'held'] as const;
export type PlaceKind = (typeof PLACE_KINDS)[number];

export const PATHWAY_ORDERS = ['any', 'listed'] as const;
export type PathwayOrder = (typeof PATHWAY_ORDERS)[number];

export const NP_TIMES = ['after-board', 'before-board'] as const;
export type NpTimes = (typeof NP_TIMES)[number];

/** A place in a clinician's agenda. It lasts as long as its kind of consultation. */
export interface Place {
  /** A clock time. */
  start: string;
  kind: PlaceKind;
}

export interface Named {
  /** Outlasts a rename. Default: the name. */
  id?: string;
  name: string;
}

export interface Person extends Named {
  /** Stretches of work, such as `13:15-15:30`. */
  hours: string[];
}

export interface Clinician extends Person {
  /** Sees walk-ins after the clinic closes. Default: false. */
  staysLate?: boolean;
  /** Default: true. */
  takesWalkIns?: boolean;
  /** Places that every blueprint has. */
  fixed?: Place[];
  /** The hospital's own FHIR reference, such as `Practitioner/123`. */
  practitioner?: string;
}

/** How one kind of consultation differs from the clinic's `variation`. */
export interface LengthVariation {
  cv?: number;
  /** The real mean length. Default: the booked length. */
  meanMinutes?: number;
}

export interface Variation {
  /** The standard deviation of a consultation's length, as a share of its mean. */
  cv: number;
  /** The chance that a regular patient stays away. */
  noShow: number;
  /** Where the figures come from, and the date on which they were set. */
  source?: string;
  asOf?: string;
}

export interface Discipline extends Named {
  /** One count, or one per clinician slot. With `staff`, it is derived from their hours. */
  clinicians: number | number[];
  overtimeClinicians: number;
  staff?: Clinician[];
  /** Of the patients who see this discipline alone. */
  share?: number;
  walkInMinutes?: number;
  regularMinutes?: number;
  walkInVariation?: LengthVariation;
  regularVariation?: LengthVariation;
  /** Per clinician slot, places that every blueprint gives to regular patients. */
  fixedRegular?: number[];
  /** Per clinician slot, places that every blueprint holds for walk-ins. */
  fixedHeld?: number[];
  /** The least number of regular patients on a clinic day, slot 1 included. */
  minRegular?: number;
}

/** Patients who see no specialist, or two or three. */
export interface Pathway extends Named {
  disciplines: string[];
  share?: number;
  /** Default: `any`. */
  order?: PathwayOrder;
}

export interface TumourType {
  name: string;
  share: number;
  /** From the name of a discipline or a pathway to its probability. */
  referrals: Record<string, number>;
}

export type Demand = { patients: number; probability: number }[];

export interface Weights {
  overtime: number;
  waiting: number;
  idle: number;
  /** Of a regular patient's waiting, under `variation`. Default: a quarter of `waiting`. */
  regularWaiting?: number;
}

export interface Calendar {
  weekdays: Weekday[];
  timeZone: string;
  closedDates: string[];
}

/**
 * A valid clinic. Probabilities stay as written; `expandClinic` scales them.
 *
 * A counted clinic gives `start`, `slots` and counts of staff. A named clinic gives `npStaff` and `staff`
 * instead, and its counts are derived from those for programs that were written for counted clinics.
 */
export interface Clinic {
  name: string;
  start: string;
  /** The grid on which every length and time lies. */
  slotMinutes: number;
  slots: number;
  nursePractitioners: number | number[];
  npStaff?: Person[];
  npMinutes?: number;
  npVariation?: LengthVariation;
  npTimes?: NpTimes;
  disciplines: Discipline[];
  pathways?: Pathway[];
  tumourTypes?: TumourType[];
  demand?: Demand;
  /** What a consultation that moves to another day counts, in minutes of waiting. */
  returnMinutes?: number;
  variation?: Variation;
  weights: Weights;
  calendar?: Calendar;
}

type Optional<Type, Key extends keyof Type> = Omit<Type, Key> & Partial<Pick<Type, Key>>;

export type DisciplineFile = Optional<Discipline, 'clinicians' | 'overtimeClinicians'>;

/** A clinic as it is written: a named clinic has no counts. */
export interface ClinicFile
  extends Optional<Omit<Clinic, 'disciplines'>, 'start' | 'slots' | 'nursePractitioners'> {
  disciplines: DisciplineFile[];
}
