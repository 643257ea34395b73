import { z } from 'zod';
import { list, name, strictObject, wholeNumber } from '../clinic/fields.ts';
import {
  type Blueprint,
  type Clinic,
  InputError,
  type InputIssue,
  LIMITS,
  parseInput,
  perSlot,
  slotTime,
  suggest,
} from '../clinic/index.ts';
import { headcount } from './roster.ts';
import { slotsAfterStart } from './times.ts';
import type { Day } from './types.ts';

/** The largest day that is accepted, besides `LIMITS.patients`. */
export const DAY_LIMITS = { patientsWithWishes: 60, absences: 200, freedPlaces: 1000 } as const;

const CLOCK_TIME = 'must be a clock time such as 14:30';
const clockTime = z.string(CLOCK_TIME).regex(/^([01]?\d|2[0-3]):[0-5]\d$/, CLOCK_TIME);
const flag = z.boolean('must be true or false');

function daySchema(clinic: Clinic) {
  const names = clinic.disciplines.map((discipline) => discipline.name);
  const discipline = name.refine((text) => names.includes(text), {
    error: ({ input }) => `unknown discipline: ${suggest(String(input), names)}`,
  });
  const npSlot = wholeNumber(1, clinic.slots);
  const anySlot = wholeNumber(1, clinic.slots + 1 + 2 * LIMITS.patients);
  const person = wholeNumber(1, LIMITS.clinicians);
  const withNp = { npSlot, np: person };
  const patient = strictObject({
    reference: name,
    discipline,
    tumourType: z.string('must be text').nullish(),
    urgent: flag.optional(),
    postpone: flag.optional(),
    notBefore: clockTime.optional(),
    finishBy: clockTime.optional(),
    pinnedSlot: npSlot.optional(),
    begun: strictObject({ ...withNp, clinicianSlot: anySlot.optional(), clinician: person.optional() })
      .refine(
        ({ npSlot, clinicianSlot, clinician }) =>
          clinicianSlot === undefined ? !clinician : clinician && clinicianSlot > npSlot,
        'must give a clinician together with a clinicianSlot after the npSlot, or neither',
      )
      .optional(),
  });
  const absence = strictObject({
    discipline: discipline.optional(),
    number: person,
    from: clockTime.optional(),
    until: clockTime.optional(),
    rebooked: flag.optional(),
  });
  const freed = strictObject({ discipline, clinician: person, slot: wholeNumber(1, clinic.slots + 1) });
  const visit = z.object({
    reference: name,
    discipline,
    ...withNp,
    clinicianSlot: anySlot,
    clinician: person,
  });
  return strictObject({
    patients: list(patient, 0, LIMITS.patients),
    absences: list(absence, 0, DAY_LIMITS.absences).optional(),
    freedPlaces: list(freed, 0, DAY_LIMITS.freedPlaces).optional(),
    startSlot: anySlot.optional(),
    previous: list(visit, 0, LIMITS.patients).optional(),
    currentSlot: anySlot.optional(),
  });
}

/** Building a schema takes longer than planning a day, so those of recent clinics are kept. */
const schemas = new Map<string, ReturnType<typeof daySchema>>();
const SCHEMAS_KEPT = 100;

function schemaOf(clinic: Clinic) {
  const key = JSON.stringify([clinic.slots, clinic.disciplines.map((discipline) => discipline.name)]);
  if (schemas.size > SCHEMAS_KEPT) schemas.clear();
  if (!schemas.has(key)) schemas.set(key, daySchema(clinic));
  return schemas.get(key)!;
}

/** Validates a day against its clinic and blueprint. Throws an `InputError` that names each fault. */
export function parseDay(clinic: Clinic, blueprint: Blueprint, input: unknown): Day {
  const day: Day = parseInput(schemaOf(clinic), input);
  const issues = [...listIssues(day), ...staffIssues(clinic, blueprint, day)];
  if (issues.length > 0) throw new InputError(issues);
  return day;
}

function* listIssues({ patients, previous = [] }: Day): Iterable<InputIssue> {
  const seen = new Set<string>();
  const repeats = (...key: unknown[]) => seen.size === seen.add(JSON.stringify(key)).size;
  const sharesPlace = (key: string, discipline: string, at: Day['patients'][number]['begun']) =>
    at &&
    (repeats(key, at.npSlot, at.np) ||
      (at.clinician && repeats(key, discipline, at.clinicianSlot, at.clinician)));

  for (const [i, { reference, discipline, begun }] of patients.entries()) {
    if (repeats(reference)) yield { path: ['patients', i, 'reference'], message: 'is on the list twice' };
    if (sharesPlace('begun', discipline, begun)) {
      yield { path: ['patients', i, 'begun'], message: 'is a place that another patient has' };
    }
  }
  for (const [i, visit] of previous.entries()) {
    if (repeats('previous', visit.reference) || sharesPlace('previous', visit.discipline, visit)) {
      yield { path: ['previous', i], message: 'repeats the patient or a place of another visit' };
    } else if (visit.clinicianSlot <= visit.npSlot) {
      yield { path: ['previous', i, 'clinicianSlot'], message: 'must come after the npSlot' };
    }
  }
  const wishing = patients.filter((patient) => patient.notBefore ?? patient.finishBy ?? patient.pinnedSlot);
  if (wishing.length > DAY_LIMITS.patientsWithWishes) {
    const message = `at most ${DAY_LIMITS.patientsWithWishes} patients may have a wish about their time`;
    yield { path: ['patients'], message };
  }
}

function* staffIssues(clinic: Clinic, { regular }: Blueprint, day: Day): Iterable<InputIssue> {
  const nps = Math.max(...perSlot(clinic.nursePractitioners, clinic.slots));
  for (const [i, { discipline, number, from, until }] of (day.absences ?? []).entries()) {
    const team = clinic.disciplines.find(({ name }) => name === discipline);
    const size = team ? headcount(clinic, team) : nps;
    if (number > size) {
      const message = `must be at most ${size}, the number of ${team ? `clinicians in ${discipline}` : 'NPs'}`;
      yield { path: ['absences', i, 'number'], message };
    }
    if (until && slotsAfterStart(clinic, until) <= slotsAfterStart(clinic, from ?? clinic.start)) {
      yield { path: ['absences', i, 'until'], message: `must be later than ${from ?? clinic.start}` };
    }
  }
  for (const [i, { discipline, clinician, slot }] of (day.freedPlaces ?? []).entries()) {
    if (clinician > regular[discipline]![slot - 1]!) {
      const message = `${discipline} ${clinician} has no regular place at ${slotTime(clinic, slot)}`;
      yield { path: ['freedPlaces', i], message };
    }
  }
}
