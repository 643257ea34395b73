import { z } from 'zod';
import { consistencyIssues } from './consistency.ts';
import { countsPerSlot, list, name, numberUpTo, parseInput, strictObject, wholeNumber } from './fields.ts';
import { LIMITS, PROBABILITY_TOLERANCE } from './limits.ts';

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

const probability = numberUpTo(1 + PROBABILITY_TOLERANCE);
const weight = numberUpTo(LIMITS.weight)
  .refine((value) => value <= 0 || value >= 1e-15, 'is too small to compute with: use 0')
  .default(1);

export const weightsSchema = strictObject({ overtime: weight, waiting: weight, idle: weight }).refine(
  ({ overtime, waiting, idle }) => overtime + waiting + idle !== 0,
  'at least one weight must be above 0',
);

const disciplineSchema = strictObject({
  name,
  clinicians: countsPerSlot(LIMITS.clinicians),
  overtimeClinicians: wholeNumber(1, LIMITS.clinicians).default(1),
  share: probability.optional(),
  /** Per clinician slot, places that every blueprint gives to regular patients. */
  fixedRegular: z.array(wholeNumber(0, LIMITS.clinicians)).optional(),
  /** Per clinician slot, places that every blueprint holds for walk-ins. */
  fixedHeld: z.array(wholeNumber(0, LIMITS.clinicians)).optional(),
  /** The least number of regular patients on a clinic day, slot 1 included. */
  minRegular: wholeNumber(0, LIMITS.clinicians * (LIMITS.slots + 1)).optional(),
});

const tumourTypeSchema = strictObject({
  name,
  share: probability,
  referrals: z.record(name, probability, 'must map discipline names to probabilities'),
});

const demandSchema = strictObject({ patients: wholeNumber(0, LIMITS.patients), probability });

function isTimeZone(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

const calendarSchema = strictObject({
  weekdays: list(z.enum(WEEKDAYS, `must be one of ${WEEKDAYS.join(', ')}`), 1, WEEKDAYS.length),
  timeZone: z
    .string('must be a time zone such as Europe/Amsterdam')
    .refine(isTimeZone, 'must be a time zone such as Europe/Amsterdam'),
  closedDates: list(z.iso.date('must be a date such as 2027-12-25'), 0, LIMITS.closedDates).default([]),
});

/** The clinic file. The command, the API and the dashboard's forms all validate with this schema. */
export const clinicSchema = strictObject({
  name,
  start: z.string('must be a clock time such as 13:00').regex(/^([01]?\d|2[0-3]):[0-5]\d$/),
  slotMinutes: wholeNumber(1, LIMITS.slotMinutes),
  slots: wholeNumber(1, LIMITS.slots),
  nursePractitioners: countsPerSlot(LIMITS.nursePractitioners),
  disciplines: list(disciplineSchema, 1, LIMITS.disciplines),
  tumourTypes: list(tumourTypeSchema, 1, LIMITS.tumourTypes).optional(),
  demand: list(demandSchema, 1, LIMITS.patients + 1).optional(),
  weights: weightsSchema.prefault({}),
  calendar: calendarSchema.optional(),
}).superRefine(
  (clinic, context) => {
    for (const issue of consistencyIssues(clinic)) context.addIssue({ ...issue, code: 'custom' });
  },
  { when: ({ issues }) => issues.length === 0 },
);

export type Weights = z.output<typeof weightsSchema>;
export type Discipline = z.output<typeof disciplineSchema>;
export type TumourType = z.output<typeof tumourTypeSchema>;
export type Demand = z.output<typeof demandSchema>[];
export type Calendar = z.output<typeof calendarSchema>;

/** A valid clinic file with its defaults filled in. Probabilities stay as written; `toModel` scales them. */
export interface Clinic {
  name: string;
  start: string;
  slotMinutes: number;
  slots: number;
  nursePractitioners: number | number[];
  disciplines: Discipline[];
  tumourTypes?: TumourType[];
  demand?: Demand;
  weights: Weights;
  calendar?: Calendar;
}

/** Validates a clinic file. Throws an `InputError` that names each fault. */
export function parseClinic(input: unknown): Clinic {
  return parseInput(clinicSchema, input);
}
