import type { ClinicDay, DayPatient, DayRevision, PatientStatus } from '@clinic-blueprint/db';
import type { Absence, Day, DayPlan, FreedPlace } from '@clinic-blueprint/solver';
import { type Clinic, calendarOf } from '@clinic-blueprint/solver/clinic';
import { type BlueprintRow, snapshotOf } from '../blueprints/blueprints.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { fromJson } from '../runtime/database.ts';
import { slotByClock } from './calendar.ts';

export type PatientRow = DayPatient & {
  carriedFrom: { reference: string | null; day: { date: Date } } | null;
  carriedTo: { day: { date: Date } } | null;
};

export type DayAbsence = Absence & { id: string };

export interface Changes {
  absences?: DayAbsence[];
  freedPlaces?: FreedPlace[];
  startSlot?: number;
}

export interface Mark {
  status: PatientStatus;
  begun?: Day['patients'][number]['begun'];
}

/** A clinic on a date, whether or not anything has been entered for it. */
export interface DayState {
  clinic: ClinicRow;
  date: string;
  row: ClinicDay | null;
  /** The version that the day is planned on. */
  blueprint: BlueprintRow | null;
  /** Whether another version is in force on the date by now. */
  superseded: boolean;
  /** In the order of the list, with those who were removed after publishing. */
  patients: PatientRow[];
  changes: Changes;
  plan: DayPlan | null;
  latest: DayRevision | null;
}

export type PlannedDay = DayState & { row: ClinicDay; blueprint: BlueprintRow };

export const listed = ({ patients }: Pick<DayState, 'patients'>) =>
  patients.filter(({ removed }) => !removed);
export const marksOf = (patient: DayPatient) => fromJson<Mark[]>(patient.marks);
export const planOf = (revision: DayRevision) => fromJson<DayPlan>(revision.plan);
export const countsOf = (row: Pick<ClinicDay, 'counts'> | null) =>
  Object.entries(fromJson<Record<string, number>>(row?.counts ?? {}));

/** Names the plan that a reader sees. Following a newly approved version is a change like any other. */
export function sequenceOf({ row, blueprint }: DayState): number {
  if (!row) return 0;
  return row.sequence + (blueprint && blueprint.id !== row.blueprintId ? blueprint.version : 0);
}

/** Staff, slots and weights are those that the blueprint was made for; the name and calendar are today's. */
export function definitionOn({ clinic, blueprint }: Pick<DayState, 'clinic' | 'blueprint'>): Clinic {
  const today = definitionOf(clinic);
  return blueprint ? { ...snapshotOf(blueprint), name: today.name, calendar: calendarOf(today) } : today;
}

/** How far a published day has got: by the clock while it is under way, and otherwise by its marks. */
export function currentSlot(day: DayState): number | undefined {
  if (!day.latest) return undefined;
  const begun = listed(day).map((patient) => marksOf(patient).at(-1)?.begun);
  const marked = Math.max(1, ...begun.map((at) => at?.clinicianSlot ?? at?.npSlot ?? 1));
  return slotByClock(definitionOn(day), day.date, day.plan?.lastSlot) ?? marked;
}

/** The solver's input. It gets ids for references, so that no stored plan ever holds a reference. */
export function solverInput(day: DayState): Day {
  const { absences = [], freedPlaces, startSlot } = day.changes;
  return {
    patients: listed(day)
      .filter(({ status }) => status !== 'ABSENT')
      .map((patient) => ({
        reference: patient.id,
        discipline: patient.discipline,
        urgent: patient.urgent,
        postpone: patient.carriedTo ? true : (patient.postpone ?? undefined),
        notBefore: patient.notBefore ?? undefined,
        finishBy: patient.finishBy ?? undefined,
        pinnedSlot: patient.pinnedSlot ?? undefined,
        begun: marksOf(patient).at(-1)?.begun,
      })),
    absences: absences.map(({ id: _, ...absence }) => absence),
    freedPlaces,
    startSlot,
    previous: day.latest ? planOf(day.latest).visits : undefined,
    currentSlot: currentSlot(day),
  };
}
