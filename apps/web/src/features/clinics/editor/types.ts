import type { Calendar, Clinic, NpTimes, PathwayOrder, PlaceKind } from '@clinic-blueprint/solver/clinic';
import type { WeightsDraft } from '@/features/weight-profiles/weights-draft.ts';

/** A number as a form holds it: `undefined` when the field is empty, NaN when it is not a number. */
export type Entry = number | undefined;

export interface NamedDraft {
  /** Tells the rows of the form apart, whatever is typed in them. */
  key: string;
  /** Of an entry that was saved before. It stays when the name changes. */
  id?: string;
  name: string;
}

export interface HoursDraft {
  from: string;
  until: string;
}

export interface PersonDraft extends NamedDraft {
  hours: HoursDraft[];
}

export interface ClinicianDraft extends PersonDraft {
  staysLate?: boolean;
  takesWalkIns?: boolean;
  practitioner: string;
}

/** One kind of consultation. */
export interface LengthDraft {
  booked: Entry;
  mean: Entry;
  /** In percent of the mean. */
  spread: Entry;
}

export interface DisciplineDraft extends NamedDraft {
  share: Entry;
  walkIn: LengthDraft;
  regular: LengthDraft;
  staff: ClinicianDraft[];
  minRegular: Entry;
}

export interface PathwayDraft extends NamedDraft {
  /** Keys of disciplines. */
  disciplines: string[];
  order?: PathwayOrder;
  share: Entry;
}

export interface TumourTypeDraft extends NamedDraft {
  share: Entry;
  /** By the key of a discipline or a pathway. */
  referrals: Record<string, Entry>;
}

export interface PinDraft {
  key: string;
  /** The key of a clinician. */
  clinician: string;
  start: string;
  kind: PlaceKind;
}

export interface VariationDraft {
  spread: Entry;
  noShow: Entry;
  source: string;
  asOf?: string;
}

/**
 * A clinic while it is being typed: people with hours, lengths in minutes, and probabilities in percent. It
 * keeps what the clinic file has no room for, such as figures that are switched off, so that no step loses anything.
 */
export interface ClinicDraft {
  /** The clinic that the draft was made from. What is left as it was is written as it was. */
  origin: Clinic;
  name: string;
  slotMinutes: Entry;
  talk: LengthDraft;
  npTimes?: NpTimes;
  nps: PersonDraft[];
  disciplines: DisciplineDraft[];
  pathways: PathwayDraft[];
  pins: PinDraft[];
  byTumourType: boolean;
  tumourTypes: TumourTypeDraft[];
  demandVaries: boolean;
  /** Indexed by the number of patients. */
  demand: Entry[];
  varies: boolean;
  variation: VariationDraft;
  returnMinutes: Entry;
  weights: WeightsDraft;
  calendar: Calendar;
}

/** What the marks on past clinic days say about the real lengths. */
export interface Measured {
  measuredVariation: { cv: number; count: number } | null;
  /** Of the walk-ins of a discipline, by its saved name, or without one of the NP's talk. */
  measuredLengths: { discipline: string | null; count: number; meanMinutes: number; cv: number }[];
}

type Path = (string | number)[];

/** What each part of the editor gets. */
export interface SectionProps {
  draft: ClinicDraft;
  measured?: Measured;
  update: (changes: Partial<ClinicDraft>) => void;
  /** The message for the field at a path in the clinic file. */
  errorAt: (...path: Path) => string | undefined;
  /** The first message at or below a path. */
  errorWithin: (...path: Path) => string | undefined;
}
