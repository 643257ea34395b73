import { PatientStatus } from '@clinic-blueprint/db';
import { checkReference } from '@clinic-blueprint/files/references';
import { todayAt } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { ClinicType } from '../../clinics/graphql/clinic.ts';
import { daysBetween } from '../../clinics/wall-clock.ts';
import { builder } from '../../graphql/builder.ts';
import { referencePattern } from '../../references/pattern.ts';
import { fromDateColumn } from '../../runtime/database.ts';
import { minuteOf, slotOf, timeOf } from '../day-clock.ts';
import type { Mark } from '../formats.ts';
import { nextDateFor, type Offer } from '../offers.ts';
import { labelOf } from '../references.ts';
import { referralName } from '../referrals.ts';
import { findRepeats } from '../repeats.ts';
import { lackOf, type Progress, progressOf, standingOf } from '../standing.ts';
import type { DayState, Patient } from '../state.ts';
import { patientId } from './day-plan.ts';

export const PatientStatusType = builder.enumType(PatientStatus, { name: 'PatientStatus' });

const StandingType = builder.enumType('PatientStanding', {
  description: 'Every patient who was entered has exactly one of these.',
  values: {
    SEEN: { value: 'seen', description: 'Their last consultation has begun, or is presumed to have.' },
    PLANNED: { value: 'planned' },
    OFFERED: { value: 'offered', description: 'They need a place on another day.' },
    DISMISSED: { value: 'dismissed', description: 'A scheduler removed them, or stopped offering them.' },
    MOVED: { value: 'moved', description: 'They are on the list of `carriedTo`, where their standing is.' },
  } as const,
});

const OfferReasonType = builder.enumType('OfferReason', {
  values: {
    CHOSEN: { value: 'chosen', description: 'Postponed by the scheduler.' },
    NO_NP: { value: 'no-np', description: 'No NP place was left.' },
    NO_CLINICIAN: { value: 'no-clinician', description: 'No clinician was left.' },
    ABSENT: { value: 'absent' },
    CLOSED: { value: 'closed', description: 'The clinic was closed on their day.' },
    UNFINISHED: { value: 'unfinished', description: 'They have had the talk, and still need a specialist.' },
  } as const,
});

const MarkType = builder.objectRef<Mark>('PatientMark').implement({
  fields: (t) => ({
    status: t.expose('status', { type: PatientStatusType }),
    at: t.string({
      description: 'The clock time. Null for a mark that 0.1.0 stored.',
      nullable: true,
      resolve: ({ at }) => (at === null ? null : timeOf(at)),
    }),
  }),
});

const ProgressType = builder.objectRef<Progress>('PatientProgress').implement({
  description: 'Where a patient is by the clock.',
  fields: (t) => ({
    stage: t.expose('stage', { type: PatientStatusType }),
    presumed: t.exposeBoolean('presumed', {
      description: 'The stage follows from the plan, and not from a mark.',
    }),
    waitedMinutes: t.exposeInt('waitedMinutes', {
      nullable: true,
      description: 'For the next consultation, so far.',
    }),
    overdueMinutes: t.exposeInt('overdueMinutes', {
      nullable: true,
      description: 'Since the next consultation should have begun, or the present one ended.',
    }),
  }),
});

export type ShownPatient = Patient & { day: DayState };

const dateOf = (link: Patient['carriedTo']) => link && fromDateColumn(link.day.date);

const repeatsByDay = new WeakMap<DayState, ReturnType<typeof findRepeats>>();

export const DayPatientType = builder.objectRef<ShownPatient>('DayPatient').implement({
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => patientId(id) }),
    number: t.exposeInt('number', { description: 'The order of entry. The audit trail goes by this.' }),
    version: t.exposeInt('version', { description: 'Rises with each mark and edit of this patient.' }),
    reference: t.string({
      description: 'Reads like "Patient 3" once it has been erased.',
      resolve: (patient, _, { language }) => labelOf(patient, language),
    }),
    referenceDoubt: t.string({
      description:
        "Why the reference may be a personal detail, where the hospital's pattern does not rule that out.",
      nullable: true,
      async resolve({ reference }, _, context) {
        const { doubt } = checkReference(reference ?? '');
        return doubt && !(await referencePattern(context.db)) ? inWords(doubt, context.language) : null;
      },
    }),
    discipline: t.string({
      description: 'A discipline, a pathway, or disciplines joined by `+`.',
      resolve: (patient, _, { language }) => referralName(patient.day.model, patient, language),
    }),
    returning: t.exposeBoolean('returning', { description: "Had the NP's talk on an earlier day." }),
    tumourType: t.exposeString('tumourType', { nullable: true }),
    urgent: t.exposeBoolean('urgent'),
    postpone: t.exposeBoolean('postpone', { nullable: true, description: "The scheduler's choice, if any." }),
    postponementStands: t.boolean({
      description: 'The patient, or a consultation of theirs, stays postponed until `postpone` is changed.',
      resolve: ({ postponedBecause, deferred }) => postponedBecause !== null || deferred.length > 0,
    }),
    npTime: t.exposeString('npTime', {
      nullable: true,
      description: 'As given to the patient before the board.',
    }),
    notBefore: t.exposeString('notBefore', { nullable: true }),
    finishBy: t.exposeString('finishBy', { nullable: true }),
    pinnedTime: t.exposeString('pinnedTime', { nullable: true }),
    pinnedSlot: t.int({
      description: 'The slot in which `pinnedTime` lies.',
      nullable: true,
      resolve: ({ day: { model }, pinnedTime }) =>
        pinnedTime ? slotOf(model, minuteOf(model, pinnedTime)) : null,
    }),
    status: t.expose('status', { type: PatientStatusType, description: 'The latest mark.' }),
    marks: t.field({ type: [MarkType], resolve: ({ marks }) => marks.steps }),
    progress: t.field({ type: ProgressType, resolve: (patient) => progressOf(patient.day, patient) }),
    standing: t.field({ type: StandingType, resolve: (patient) => standingOf(patient.day, patient) }),
    lacksPlaceBecause: t.field({
      description: 'Null if this day gives the patient all their consultations.',
      type: OfferReasonType,
      nullable: true,
      resolve: (patient) => (patient.removed ? null : lackOf(patient.day, patient)?.reason),
    }),
    carriedFrom: t.field({ type: 'Date', nullable: true, resolve: ({ carriedFrom }) => dateOf(carriedFrom) }),
    carriedTo: t.field({ type: 'Date', nullable: true, resolve: ({ carriedTo }) => dateOf(carriedTo) }),
    alsoOn: t.field({
      description: "The clinic's other coming days that list the same reference.",
      type: ['Date'],
      async resolve(patient, _, context) {
        const repeats = repeatsByDay.get(patient.day) ?? findRepeats(context, patient.day);
        repeatsByDay.set(patient.day, repeats);
        return (await repeats)(patient);
      },
    }),
  }),
});

export const OfferedPatientType = builder.objectRef<Offer>('OfferedPatient').implement({
  description: 'A patient who lacks a place.',
  fields: (t) => ({
    id: t.id({ resolve: ({ patient }) => patientId(patient.id) }),
    reference: t.string({ resolve: ({ patient }, _, { language }) => labelOf(patient, language) }),
    discipline: t.string({
      description: 'Whom they still need to see.',
      resolve: ({ day, patient, lack }, _, { language }) =>
        referralName(day.model, { ...patient, ...lack }, language),
    }),
    returning: t.boolean({ description: "Has had the NP's talk.", resolve: ({ lack }) => lack.returning }),
    urgent: t.boolean({ resolve: ({ patient }) => patient.urgent }),
    reason: t.field({ type: OfferReasonType, resolve: ({ lack }) => lack.reason }),
    clinic: t.field({ type: ClinicType, resolve: ({ day }) => day.clinic }),
    postponedOn: t.field({
      description: 'The day that last listed them.',
      type: 'Date',
      resolve: ({ day }) => day.date,
    }),
    daysWaited: t.int({
      description: 'Since the day that first listed them.',
      resolve: ({ day, firstListedOn }, _, { clock }) =>
        Math.max(0, daysBetween(firstListedOn, todayAt(day.definition, clock.now()))),
    }),
    nextDate: t.field({
      description: 'The first clinic day, from today on, that offers them.',
      type: 'Date',
      resolve: (offer, _, { clock }) => nextDateFor(offer, clock.now()),
    }),
  }),
});
