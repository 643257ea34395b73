import type { ClinicDay, DayEdition, DayPatient } from '@clinic-blueprint/db';
import type { DayPlan, Stop, Visit } from '@clinic-blueprint/solver';
import type { BlueprintInput, Clinic, ExpandedClinic } from '@clinic-blueprint/solver/clinic';
import type { BlueprintRow } from '../blueprints/blueprints.ts';
import type { ClinicRow } from '../clinics/clinics.ts';
import type { DateEntries } from '../coming-days/entries.ts';
import type { DayClock } from './day-clock.ts';
import type { Begun, Changes, Marks } from './formats.ts';

/** Names a day by its clinic's database id. */
export interface DayKey {
  clinicId: string;
  date: string;
}

export type Patient = Omit<DayPatient, 'marks'> & {
  marks: Marks;
  carriedFrom: { reference: string | null; day: { date: Date } } | null;
  carriedTo: { day: { date: Date } } | null;
};

/** A published plan. */
export type Edition = Omit<DayEdition, 'plan'> & { plan: DayPlan };

/** A clinic on a date, at one reading of the clock, whether or not anything has been entered for it. */
export interface DayState {
  clinic: ClinicRow;
  date: string;
  row: ClinicDay | null;
  /** The version that the day is planned on. */
  blueprint: BlueprintRow | null;
  /** Whether another version is in force on the date by now. */
  superseded: boolean;
  /** Staff, hours and weights are those that the blueprint was made for; names and calendar are today's. */
  definition: Clinic;
  model: ExpandedClinic;
  /** The blueprint's places, for `definition`. */
  places: BlueprintInput | null;
  /** The date's leave, changed places and bookings. */
  dated: DateEntries;
  clock: DayClock;
  /** The minute from which the clinic is closed on this date, if it is. */
  closedFrom: number | null;
  /** In the order of the list, with those who were removed. */
  patients: Patient[];
  changes: Changes;
  /** As it was after the last change. */
  storedPlan: DayPlan | null;
  /** As it is by the clock. */
  plan: DayPlan | null;
  latest: Edition | null;
}

export type PlannedDay = DayState & { row: ClinicDay; blueprint: BlueprintRow; plan: DayPlan };

export const listed = ({ patients }: Pick<DayState, 'patients'>) =>
  patients.filter(({ removed }) => !removed);

export const visitOf = (plan: DayPlan | null | undefined, { id }: Pick<Patient, 'id'>) =>
  plan?.visits.find(({ reference }) => reference === id);

/** The talk and the consultations, in order. */
export const stopsOf = (visit: Visit | undefined): Stop[] =>
  visit ? [...(visit.talk ? [visit.talk] : []), ...visit.consultations] : [];

/** The consultations that marks have recorded. */
export const begunOf = ({ marks }: Patient): Begun[] => marks.steps.at(-1)?.consultations ?? [];
