import { type DayPatient, type DayRevision, PatientStatus } from '@clinic-blueprint/db';
import type { FreedPlace } from '@clinic-blueprint/solver';
import { isOpenOn } from '@clinic-blueprint/solver/clinic';
import { BlueprintType } from '../../blueprints/graphql/blueprint.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { ClinicType } from '../../clinics/graphql/clinic.ts';
import { builder } from '../../graphql/builder.ts';
import { fromDateColumn } from '../../runtime/database.ts';
import { adjacentOpenDate, slotByClock } from '../calendar.ts';
import { offeredOn } from '../carry-over.ts';
import { lockedBecause } from '../days.ts';
import { findRevision } from '../exports.ts';
import { hasUnpublishedChanges } from '../publishing.ts';
import { labelOf } from '../references.ts';
import {
  countsOf,
  currentSlot,
  type DayAbsence,
  type DayState,
  definitionOn,
  listed,
  type PatientRow,
  planOf,
  sequenceOf,
} from '../state.ts';
import { DayPlanType, patientId, showPlan } from './day-plan.ts';

export const PatientStatusType = builder.enumType(PatientStatus, { name: 'PatientStatus' });

const dateOf = (link: PatientRow['carriedTo']) => link && fromDateColumn(link.day.date);

const DayPatientType = builder.objectRef<PatientRow>('DayPatient').implement({
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => patientId(id) }),
    number: t.exposeInt('number', { description: 'The order of entry. The audit trail goes by this.' }),
    reference: t.string({ description: 'Reads like "Patient 3" once it has been erased.', resolve: labelOf }),
    discipline: t.exposeString('discipline'),
    tumourType: t.exposeString('tumourType', { nullable: true }),
    urgent: t.exposeBoolean('urgent'),
    postpone: t.exposeBoolean('postpone', { nullable: true, description: "The scheduler's choice, if any." }),
    notBefore: t.exposeString('notBefore', { nullable: true }),
    finishBy: t.exposeString('finishBy', { nullable: true }),
    pinnedSlot: t.exposeInt('pinnedSlot', { nullable: true }),
    status: t.expose('status', { type: PatientStatusType }),
    carriedFrom: t.field({ type: 'Date', nullable: true, resolve: ({ carriedFrom }) => dateOf(carriedFrom) }),
    carriedTo: t.field({ type: 'Date', nullable: true, resolve: ({ carriedTo }) => dateOf(carriedTo) }),
  }),
});

const OfferedPatientType = builder
  .objectRef<DayPatient & { day: { date: Date } }>('OfferedPatient')
  .implement({
    description: 'A patient whom an earlier clinic day postponed.',
    fields: (t) => ({
      id: t.id({ resolve: ({ id }) => patientId(id) }),
      reference: t.string({ resolve: labelOf }),
      discipline: t.exposeString('discipline'),
      urgent: t.exposeBoolean('urgent'),
      postponedOn: t.field({ type: 'Date', resolve: ({ day }) => fromDateColumn(day.date) }),
    }),
  });

const DayAbsenceType = builder.objectRef<DayAbsence>('DayAbsence').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    discipline: t.exposeString('discipline', { nullable: true, description: 'Null for an NP.' }),
    number: t.exposeInt('number'),
    from: t.exposeString('from', { nullable: true }),
    until: t.exposeString('until', { nullable: true }),
    rebooked: t.boolean({ resolve: ({ rebooked }) => rebooked ?? false }),
  }),
});

const FreedPlaceType = builder.objectRef<FreedPlace>('FreedPlace').implement({
  fields: (t) => ({
    discipline: t.exposeString('discipline'),
    clinician: t.exposeInt('clinician'),
    slot: t.exposeInt('slot'),
  }),
});

export const DisciplineCountType = builder.objectRef<[string, number]>('DayCount').implement({
  description: 'The patients whom a day listed first: postponed ones included, carried-over ones not.',
  fields: (t) => ({
    discipline: t.string({ resolve: ([discipline]) => discipline }),
    patients: t.int({ resolve: ([, patients]) => patients }),
  }),
});

const DayRevisionType = builder.objectRef<DayRevision & { day: DayState }>('DayRevision').implement({
  description: 'A published day plan. It never changes.',
  fields: (t) => ({
    number: t.exposeInt('number'),
    publishedAt: t.expose('publishedAt', { type: 'DateTime' }),
    publishedBy: t.exposeString('publishedBy'),
    plan: t.field({ type: DayPlanType, resolve: (revision) => showPlan(revision.day, planOf(revision)) }),
  }),
});

export const ClinicDayType = builder.objectRef<DayState>('ClinicDay').implement({
  description: 'A clinic on a date, whether or not anything has been entered for it.',
  fields: (t) => ({
    clinic: t.expose('clinic', { type: ClinicType }),
    date: t.expose('date', { type: 'Date' }),
    sequence: t.int({ description: 'Rises with each change.', resolve: sequenceOf }),
    open: t.boolean({
      description: "By the clinic's weekdays and closed dates.",
      resolve: ({ clinic, date }) => isOpenOn(definitionOf(clinic), date),
    }),
    previousDate: t.field({
      type: 'Date',
      resolve: ({ clinic, date }) => adjacentOpenDate(definitionOf(clinic), date, -1),
    }),
    nextDate: t.field({
      type: 'Date',
      resolve: ({ clinic, date }) => adjacentOpenDate(definitionOf(clinic), date, 1),
    }),
    lockedBecause: t.string({
      description: 'Why the day cannot be changed. Null when a scheduler can change it.',
      nullable: true,
      resolve: (day, _, context) => lockedBecause(context, day),
    }),

    blueprint: t.expose('blueprint', { type: BlueprintType, nullable: true }),
    blueprintSuperseded: t.exposeBoolean('superseded', {
      description: 'Another version is in force by now, but the day was published or does not fit that one.',
    }),
    approvers: t.stringList({
      description: 'When there is no blueprint: the names of the managers who can approve one.',
      async resolve({ clinic: { departmentId }, blueprint }, _, { db }) {
        if (blueprint) return [];
        const where = {
          deactivatedAt: null,
          memberships: { some: { departmentId, role: 'MANAGER' as const } },
        };
        return (await db.user.findMany({ where, orderBy: { name: 'asc' } })).map(({ name }) => name);
      },
    }),
    definition: t.field({
      description: 'The staff, slots and weights that the blueprint was made for.',
      type: 'ClinicFile',
      resolve: definitionOn,
    }),

    patients: t.field({ type: [DayPatientType], description: 'In the order of the list.', resolve: listed }),
    offered: t.field({
      type: [OfferedPatientType],
      resolve: ({ clinic, date }, _, { db }) => offeredOn(db, { clinicId: clinic.id, date }),
    }),
    counts: t.field({ type: [DisciplineCountType], resolve: ({ row }) => countsOf(row) }),
    absences: t.field({ type: [DayAbsenceType], resolve: ({ changes }) => changes.absences ?? [] }),
    freedPlaces: t.field({ type: [FreedPlaceType], resolve: ({ changes }) => changes.freedPlaces ?? [] }),
    startSlot: t.int({ resolve: ({ changes }) => changes.startSlot ?? 1 }),
    clockSlot: t.int({
      description:
        "The first slot that can still be filled by the clinic's clock, while the day is under way.",
      nullable: true,
      resolve: (day) => slotByClock(definitionOn(day), day.date, day.plan?.lastSlot),
    }),
    currentSlot: t.int({
      description: 'Once published: replanning leaves the slots before this one alone.',
      nullable: true,
      resolve: currentSlot,
    }),

    plan: t.field({
      description: 'For the day as it stands, published or not.',
      type: DayPlanType,
      nullable: true,
      resolve: (day) => day.plan && showPlan(day, day.plan),
    }),
    unpublishedChanges: t.boolean({ resolve: hasUnpublishedChanges }),
    revision: t.field({
      type: DayRevisionType,
      nullable: true,
      args: { number: t.arg.int({ description: 'Default: the latest.' }) },
      async resolve(day, { number }, context) {
        const revision = number == null ? day.latest : await findRevision(context, day, number);
        return revision && { ...revision, day };
      },
    }),
    revisions: t.field({
      description: 'Newest first.',
      type: [DayRevisionType],
      async resolve(day, _, { db }) {
        if (!day.latest) return [];
        const rows = await db.dayRevision.findMany({
          where: { dayId: day.latest.dayId },
          orderBy: { number: 'desc' },
        });
        return rows.map((revision) => ({ ...revision, day }));
      },
    }),
  }),
});
