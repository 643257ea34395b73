import * as z from 'zod';
import { consistencyIssues } from './consistency.ts';
import * as field from './fields.ts';
import { countsPerSlot, list, name, numberUpTo, oneOf, strictObject, wholeNumber } from './fields.ts';
import { formIssues } from './form.ts';
import { withCounts } from './head-counts.ts';
import { LIMITS, PROBABILITY_TOLERANCE } from './limits.ts';
import { say } from './messages.ts';
import { type Clinic, NP_TIMES, PATHWAY_ORDERS, PLACE_KINDS, WEEKDAYS } from './types.ts';

const probability = numberUpTo(1 + PROBABILITY_TOLERANCE);
const weight = numberUpTo(LIMITS.weight).refine(
  (value) => value <= 0 || value >= 1e-15,
  field.saying(() => say('weightTooSmall')),
);
const length = wholeNumber(1, LIMITS.consultationMinutes).optional();
const named = { id: field.line(2 * LIMITS.nameLength).optional(), name };

export const weightsSchema = strictObject({
  overtime: weight.default(1),
  waiting: weight.default(1),
  idle: weight.default(1),
  regularWaiting: weight.optional(),
}).refine(
  ({ overtime, waiting, idle }) => overtime + waiting + idle !== 0,
  field.saying(() => say('noWeight')),
);

export const placesSchema = list(
  strictObject({ start: field.clockTime, kind: oneOf(PLACE_KINDS) }),
  0,
  LIMITS.gridSteps,
);

const npSchema = strictObject({ ...named, hours: list(field.hours, 1, LIMITS.stretches) });

const clinicianSchema = strictObject({
  ...named,
  hours: list(field.hours, 0, LIMITS.stretches),
  staysLate: field.yesOrNo.optional(),
  takesWalkIns: field.yesOrNo.optional(),
  fixed: placesSchema.optional(),
  practitioner: field
    .line(200)
    .regex(
      /^(https?:\/\/\S+\/)?Practitioner(Role)?\/[A-Za-z0-9.-]{1,64}$/,
      field.saying(() => say('practitioner')),
    )
    .optional(),
});

const lengthVariation = strictObject({
  cv: numberUpTo(LIMITS.spread).optional(),
  meanMinutes: field.positiveUpTo(2 * LIMITS.consultationMinutes).optional(),
}).optional();

const variationSchema = strictObject({
  cv: numberUpTo(LIMITS.spread).default(0),
  noShow: numberUpTo(1).default(0),
  source: field.line(300).optional(),
  asOf: field.date.optional(),
});

const disciplineSchema = strictObject({
  ...named,
  clinicians: countsPerSlot(LIMITS.clinicians).optional(),
  overtimeClinicians: wholeNumber(1, LIMITS.clinicians).optional(),
  share: probability.optional(),
  walkInMinutes: length,
  regularMinutes: length,
  walkInVariation: lengthVariation,
  regularVariation: lengthVariation,
  staff: list(clinicianSchema, 1, LIMITS.clinicians).optional(),
  fixedRegular: z.array(wholeNumber(0, LIMITS.clinicians)).optional(),
  fixedHeld: z.array(wholeNumber(0, LIMITS.clinicians)).optional(),
  minRegular: wholeNumber(0, LIMITS.clinicians * (LIMITS.slots + 1)).optional(),
});

const pathwaySchema = strictObject({
  ...named,
  disciplines: list(name, 0, LIMITS.specialists),
  share: probability.optional(),
  order: oneOf(PATHWAY_ORDERS).optional(),
});

const tumourTypeSchema = strictObject({
  name,
  share: probability,
  referrals: z.record(
    name,
    probability,
    field.saying(() => say('referralsShape')),
  ),
});

const demandSchema = strictObject({ patients: wholeNumber(0, LIMITS.patients), probability });

const calendarSchema = strictObject({
  weekdays: list(oneOf(WEEKDAYS), 1, WEEKDAYS.length),
  timeZone: field.timeZone,
  closedDates: list(field.date, 0, LIMITS.closedDates).default([]),
});

const fileSchema = strictObject({
  name,
  start: field.clockTime.optional(),
  slotMinutes: wholeNumber(1, LIMITS.slotMinutes),
  // `formIssues` has the upper limit, which does not hold for the count derived for a named clinic.
  slots: field.wholeNumberFrom(1, LIMITS.slots).optional(),
  nursePractitioners: countsPerSlot(LIMITS.nursePractitioners).optional(),
  npMinutes: length,
  npVariation: lengthVariation,
  npTimes: oneOf(NP_TIMES).optional(),
  npStaff: list(npSchema, 1, LIMITS.nursePractitioners).optional(),
  disciplines: list(disciplineSchema, 1, LIMITS.disciplines),
  pathways: list(pathwaySchema, 0, LIMITS.pathways).optional(),
  tumourTypes: list(tumourTypeSchema, 1, LIMITS.tumourTypes).optional(),
  demand: list(demandSchema, 1, LIMITS.patients + 1).optional(),
  returnMinutes: numberUpTo(LIMITS.returnMinutes).optional(),
  variation: variationSchema.optional(),
  weights: weightsSchema.prefault({}),
  calendar: calendarSchema.optional(),
})
  .superRefine(
    (file, context) => {
      for (const { path, ...said } of formIssues(file)) field.addIssue(context, path, said);
      // Faults of the file as a whole, such as an unknown key, follow those of its fields.
      context.issues.sort((a, b) => Number(!a.path?.length) - Number(!b.path?.length));
    },
    { when: ({ issues }) => !issues.some(({ code, path }) => code === 'invalid_type' && !path?.length) },
  )
  .superRefine(
    (file, context) => {
      const issues = consistencyIssues(file);
      for (const { path, ...said } of issues) field.addIssue(context, path, said);
      // Not a transform, which would take `shape` from the released schema.
      if (issues.length === 0) Object.assign(file, withCounts(file));
    },
    { when: ({ issues }) => issues.length === 0 },
  );

/** The clinic file. The command, the API and the dashboard's forms all validate with this schema. */
export const clinicSchema = fileSchema as z.ZodType<Clinic> & Pick<typeof fileSchema, 'shape'>;

/** Validates a clinic file. Throws an `InputError` that names each fault. */
export function parseClinic(input: unknown): Clinic {
  return field.parseInput(clinicSchema, input);
}
