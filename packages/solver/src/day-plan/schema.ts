import * as z from 'zod';
import { fields, LIMITS } from '../clinic/index.ts';
import { say } from './messages.ts';

const { list, name, oneOf, saying, strictObject, wholeNumber, yesOrNo } = fields;

/** The largest day that is accepted, besides `LIMITS.patients`. */
export const DAY_LIMITS = {
  patientsWithWishes: 60,
  absences: 200,
  freedPlaces: 1000,
  unbooked: 20_000,
  specialists: 3,
} as const;

const notATime = saying(() => say('clockTime'));
const time = z.string(notATime).regex(/^([01]?\d|2[0-3]):[0-5]\d$/);
/** A reading of the clock runs on after midnight. */
const reading = z.string(notATime).regex(/^([0-3]?\d|4[0-7]):[0-5]\d$/);
const id = fields.line(4 * LIMITS.nameLength);
const LAST_SLOT = 100_000;
const slot = wholeNumber(1, LAST_SLOT);
const place = wholeNumber(0, LAST_SLOT * LIMITS.slotMinutes);
const person = wholeNumber(1, LIMITS.clinicians);

const patient = strictObject({
  reference: name,
  discipline: id.optional(),
  disciplines: list(id, 0, DAY_LIMITS.specialists).optional(),
  order: oneOf(['any', 'listed']).optional(),
  tumourType: z.string().nullish(),
  returning: yesOrNo.optional(),
  urgent: yesOrNo.optional(),
  postpone: yesOrNo.optional(),
  npTime: time.optional(),
  arrived: reading.optional(),
  notBefore: time.optional(),
  finishBy: time.optional(),
  pinnedTime: time.optional(),
  pinnedSlot: slot.optional(),
  recorded: list(
    strictObject({ staff: id, start: reading, end: reading.optional(), place: place.optional() }),
    0,
    LIMITS.disciplines + 1,
  ).optional(),
  begun: strictObject({
    npSlot: slot,
    np: person,
    clinicianSlot: slot.optional(),
    clinician: person.optional(),
  })
    .refine(
      ({ npSlot, clinicianSlot, clinician }) =>
        clinicianSlot === undefined ? !clinician : clinician && clinicianSlot > npSlot,
      saying(() => say('halfBegun')),
    )
    .optional(),
});

const period = { from: time.optional(), until: time.optional(), rebooked: yesOrNo.optional() };
const booking = z.object({ staffId: id, place });
const visit = z.object({
  reference: name,
  discipline: id,
  npSlot: wholeNumber(0, LAST_SLOT),
  np: wholeNumber(0, LIMITS.clinicians),
  clinicianSlot: wholeNumber(0, LAST_SLOT),
  clinician: wholeNumber(0, LIMITS.clinicians),
  talk: booking.nullish(),
  consultations: list(booking, 0, LIMITS.disciplines).optional(),
});

const absences = <Entry extends z.ZodType>(entry: Entry) => list(entry, 0, DAY_LIMITS.absences).optional();
const places = <Entry extends z.ZodType>(entry: Entry) => list(entry, 0, DAY_LIMITS.freedPlaces).optional();

/** The form of a day. Whether it fits its clinic is checked when it is translated. */
export const daySchema = strictObject({
  patients: list(patient, 0, LIMITS.patients),
  away: absences(strictObject({ staff: id, ...period })),
  unbooked: list(strictObject({ staff: id, start: time }), 0, DAY_LIMITS.unbooked).optional(),
  booked: places(strictObject({ staff: id, start: time, minutes: wholeNumber(1, 24 * 60) })),
  startTime: time.optional(),
  previous: list(visit, 0, LIMITS.patients).optional(),
  published: yesOrNo.optional(),
  now: reading.optional(),
  absences: absences(strictObject({ discipline: id.optional(), number: person, ...period })),
  freedPlaces: places(strictObject({ discipline: id, clinician: person, slot })),
  startSlot: slot.optional(),
  currentSlot: slot.optional(),
});
