import { addDays, sum } from '@clinic-blueprint/solver/clinic';
import { BlueprintType } from '../../blueprints/graphql/blueprint.ts';
import { blueprintInForce } from '../../blueprints/in-force.ts';
import { clinicTopic, definitionOf } from '../../clinics/clinics.ts';
import { NotFoundError } from '../../errors/errors.ts';
import { batched } from '../../graphql/batch.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { live } from '../../graphql/live.ts';
import { fromDateColumn, toDateColumn } from '../../runtime/database.ts';
import { upcomingDate } from '../calendar.ts';
import { AWAITING_A_DAY } from '../carry-over.ts';
import { openDay } from '../days.ts';
import { countsOf } from '../state.ts';
import { ClinicDayType, DisciplineCountType } from './clinic-day.ts';

const SUMMARY = { clinicId: true, date: true, counts: true, published: true, erasedAt: true } as const;

const ClinicDaySummaryType = builder.prismaObject('ClinicDay', {
  name: 'ClinicDaySummary',
  description: "A clinic day for which something was entered, as it stays in the clinic's history.",
  select: SUMMARY,
  fields: (t) => ({
    date: t.field({ type: 'Date', resolve: ({ date }) => fromDateColumn(date) }),
    counts: t.field({ type: [DisciplineCountType], resolve: countsOf }),
    patientCount: t.int({ resolve: (row) => sum(countsOf(row).map(([, patients]) => patients)) }),
    revisionCount: t.exposeInt('published', { description: 'How many have been published.' }),
    erasedAt: t.expose('erasedAt', { type: 'DateTime', nullable: true }),
  }),
});

const comingDaysOf = batched(
  (db, ids) => {
    // No time zone is more than a day behind UTC.
    const gte = toDateColumn(addDays(fromDateColumn(new Date()), -1));
    return db.clinicDay.findMany({
      where: { clinicId: { in: ids }, date: { gte } },
      select: { ...SUMMARY, id: true },
    });
  },
  ({ clinicId }) => clinicId,
);

const postponedOf = batched(
  (db, ids) =>
    db.dayPatient.findMany({
      where: { ...AWAITING_A_DAY, day: { clinicId: { in: ids } } },
      select: { day: { select: { clinicId: true } } },
    }),
  ({ day }) => day.clinicId,
);

builder.prismaObjectFields('Clinic', (t) => ({
  days: t.relatedConnection('days', {
    description: 'Latest date first.',
    cursor: 'id',
    query: { orderBy: { date: 'desc' } },
  }),
  upcomingDate: t.field({
    description: 'Today if the clinic is open, or else its next clinic day.',
    type: 'Date',
    resolve: (clinic) => upcomingDate(definitionOf(clinic)),
  }),
  upcomingDay: t.field({
    description: 'Null until something is entered for `upcomingDate`.',
    type: ClinicDaySummaryType,
    nullable: true,
    async resolve(clinic, _, context) {
      const upcoming = upcomingDate(definitionOf(clinic));
      return (await comingDaysOf(context, clinic.id)).find(({ date }) => fromDateColumn(date) === upcoming);
    },
  }),
  upcomingBlueprint: t.field({
    description: 'The version in force on `upcomingDate`.',
    type: BlueprintType,
    nullable: true,
    resolve: (clinic, _, context) => blueprintInForce(context, clinic.id, upcomingDate(definitionOf(clinic))),
  }),
  postponedCount: t.int({
    description: 'How many were postponed and are not yet on a later list.',
    resolve: async ({ id }, _, context) => (await postponedOf(context, id)).length,
  }),
}));

builder.queryField('clinicDay', (t) =>
  t.field({
    type: ClinicDayType,
    nullable: true,
    extensions: COMPUTED,
    args: {
      clinicId: t.arg.id({ required: true }),
      date: t.arg({ type: 'Date', description: "Default: today, in the clinic's time zone." }),
    },
    resolve: (_, { clinicId, date }, context) =>
      openDay(context, localId(clinicId), date).catch((error: unknown) => {
        if (error instanceof NotFoundError) return null;
        throw error;
      }),
  }),
);

builder.subscriptionField('clinicDayUpdated', (t) =>
  t.field({
    description: 'The day as it is now, then after each change.',
    type: ClinicDayType,
    args: { clinicId: t.arg.id({ required: true }), date: t.arg({ type: 'Date', required: true }) },
    subscribe: (_, { clinicId, date }, context) =>
      live(context, clinicTopic(localId(clinicId)), () => openDay(context, localId(clinicId), date)),
    resolve: (day) => day,
  }),
);
