import { PatientStatus, type Prisma } from '@clinic-blueprint/db';
import type { Absence, DayPatient, FreedPlace } from '@clinic-blueprint/solver';
import type { ExpandedClinic } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { stored } from '../runtime/stored.ts';
import { slotStart, timeOf } from './day-clock.ts';
import { teamOf } from './staff.ts';

/** Format 1 spoke in slots and column numbers, so reading it takes the clinic that the day was planned on. */

const changesSchema = z.object({
  absences: z.array(
    z.object({
      id: z.string(),
      staff: z.string(),
      from: z.string().optional(),
      until: z.string().optional(),
      rebooked: z.boolean().optional(),
      /** A minute of the day. */
      reportedAt: z.number().optional(),
    }),
  ),
  /** The minutes of the day for which an absence stood before it was taken back. */
  wasAway: z.array(z.object({ staff: z.string(), from: z.number(), until: z.number() })).optional(),
  /** The instants between which the date was closed, noted by `closeDays` on opening it again. */
  wasClosed: z.array(z.object({ from: z.string(), until: z.string() })).optional(),
  freedPlaces: z.array(z.object({ staff: z.string(), start: z.string() })),
  startTime: z.string().optional(),
  /** The minutes by which the demo's practice clock is ahead. */
  practiceOffset: z.number().optional(),
});

export type Changes = z.infer<typeof changesSchema>;

interface ChangesInSlots {
  absences?: (Absence & { id: string })[];
  freedPlaces?: FreedPlace[];
  startSlot?: number;
}

const idOf = (model: ExpandedClinic, discipline: string | null, number: number) =>
  teamOf(model, discipline)[number - 1]?.id;

export const storedChanges = (model: ExpandedClinic) =>
  stored('set of changes to a day', changesSchema, [
    ({ absences = [], freedPlaces = [], startSlot = 1 }: ChangesInSlots) => ({
      absences: absences.map((absence) => ({
        ...absence,
        staff: idOf(model, absence.discipline ?? null, absence.number),
      })),
      freedPlaces: freedPlaces.map(({ discipline, clinician, slot }) => ({
        staff: idOf(model, discipline, clinician),
        start: timeOf(slotStart(model, slot)),
      })),
      startTime: startSlot > 1 ? timeOf(slotStart(model, startSlot)) : undefined,
    }),
  ]);

/** A consultation that has begun. Its times are minutes of the day. */
const begunSchema = z.object({
  staff: z.string(),
  /** Null for the NP's talk. */
  discipline: z.string().nullable(),
  start: z.number(),
  end: z.number().optional(),
  /** The start of its place in the agenda. */
  place: z.number().optional(),
  /** Its start or its end was not marked, but follows from a later mark. */
  inferred: z.boolean().optional(),
});

const markSchema = z.object({
  status: z.enum(PatientStatus),
  /** The minute of the day. Format 1 kept none. */
  at: z.number().nullable(),
  consultations: z.array(begunSchema),
});

const marksSchema = z.object({
  steps: z.array(markSchema),
  /** It is known that the patient did not keep to the published plan, though no mark says so any more. */
  offPlan: z.boolean(),
});

export type Begun = z.infer<typeof begunSchema>;
export type Mark = z.infer<typeof markSchema>;
export type Marks = z.infer<typeof marksSchema>;

type MarkInSlots = { status: PatientStatus; begun?: DayPatient['begun'] };

function markFromSlots(model: ExpandedClinic, discipline: string, { status, begun }: MarkInSlots) {
  const inSlot = (team: string | null, number: number, slot: number, running: boolean) => {
    const start = slotStart(model, slot);
    const end = running ? undefined : start + model.slotMinutes;
    return { staff: idOf(model, team, number), discipline: team, start, end, place: start, inferred: true };
  };
  const consultations = begun ? [inSlot(null, begun.np, begun.npSlot, status === 'WITH_NP')] : [];
  if (begun?.clinician && begun.clinicianSlot) {
    consultations.push(inSlot(discipline, begun.clinician, begun.clinicianSlot, status === 'WITH_CLINICIAN'));
  }
  return { status, at: null, consultations };
}

export const storedMarks = (model: ExpandedClinic, discipline: string) =>
  stored('list of marks', marksSchema, [
    (marks: MarkInSlots[]) => ({
      steps: marks.map((mark) => markFromSlots(model, discipline, mark)),
      offPlan: false,
    }),
  ]);

const countsSchema = z.record(z.string(), z.number());

/** Patients per pathway id. Every key is a pathway, so this column carries no format. */
export const countsOf = (row: { counts: Prisma.JsonValue } | null): [string, number][] =>
  Object.entries(countsSchema.parse(row?.counts ?? {}));
