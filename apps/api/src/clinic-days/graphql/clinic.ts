import { addDays, expandClinic, sum } from '@clinic-blueprint/solver/clinic';
import { BlueprintType } from '../../blueprints/graphql/blueprint.ts';
import { blueprintInForce } from '../../blueprints/in-force.ts';
import type { Caller } from '../../caller/caller.ts';
import { ownDepartments } from '../../caller/permissions.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { batched } from '../../graphql/batch.ts';
import { builder } from '../../graphql/builder.ts';
import { clinicById } from '../../graphql/by-id.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { fromDateColumn, toDateColumn } from '../../runtime/database.ts';
import { upcomingDate } from '../calendar.ts';
import { countsOf } from '../formats.ts';
import { readOffers } from '../offers.ts';
import { DisciplineCountType, loggedOffers, namedCounts } from './clinic-day.ts';
import { OfferedPatientType } from './day-patient.ts';

const SUMMARY = {
  clinicId: true,
  date: true,
  counts: true,
  published: true,
  erasedAt: true,
} as const;

const ClinicDaySummaryType = builder.prismaObject('ClinicDay', {
  name: 'ClinicDaySummary',
  description: "A clinic day for which something was entered, as it stays in the clinic's history.",
  select: SUMMARY,
  fields: (t) => ({
    date: t.field({ type: 'Date', resolve: ({ date }) => fromDateColumn(date) }),
    counts: t.field({
      type: [DisciplineCountType],
      resolve: async (row, _, context) =>
        namedCounts(row, expandClinic(definitionOf(await clinicById(context, row.clinicId))), context),
    }),
    patientCount: t.int({ resolve: (row) => sum(countsOf(row).map(([, patients]) => patients)) }),
    editionCount: t.exposeInt('published', { description: 'How many have been published.' }),
    revisionCount: t.exposeInt('published', { deprecationReason: 'Use `editionCount`.' }),
    erasedAt: t.expose('erasedAt', { type: 'DateTime', nullable: true }),
  }),
});

const comingDaysOf = batched(
  (db, ids, { clock }: Caller) => {
    // No time zone is more than a day behind UTC.
    const gte = toDateColumn(addDays(fromDateColumn(clock.now()), -1));
    return db.clinicDay.findMany({
      where: { clinicId: { in: ids }, date: { gte } },
      select: { ...SUMMARY, id: true },
    });
  },
  ({ clinicId }) => clinicId,
);

const offersOf = batched(
  (db, ids, caller: Caller) => readOffers(caller, db, { clinicId: { in: ids } }),
  ({ day }) => day.clinic.id,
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
    resolve: (clinic, _, { clock }) => upcomingDate(definitionOf(clinic), clock.now()),
  }),
  upcomingDay: t.field({
    description: 'Null until something is entered for `upcomingDate`.',
    type: ClinicDaySummaryType,
    nullable: true,
    async resolve(clinic, _, context) {
      const upcoming = upcomingDate(definitionOf(clinic), context.clock.now());
      return (await comingDaysOf(context, clinic.id)).find(({ date }) => fromDateColumn(date) === upcoming);
    },
  }),
  upcomingBlueprint: t.field({
    description: 'The version in force on `upcomingDate`.',
    type: BlueprintType,
    nullable: true,
    resolve: (clinic, _, context) =>
      blueprintInForce(context, clinic.id, upcomingDate(definitionOf(clinic), context.clock.now())),
  }),
  postponedCount: t.int({
    description: 'How many patients lack a place.',
    resolve: async ({ id }, _, context) => (await offersOf(context, id)).length,
  }),
}));

builder.prismaObjectField('Department', 'unplacedPatients', (t) =>
  t.field({
    description:
      'Everyone who lacks a place, in archived clinics too. Those who have waited longest come first.',
    type: [OfferedPatientType],
    extensions: COMPUTED,
    resolve: async ({ id }, _, context) =>
      loggedOffers(
        context,
        await readOffers(context, context.db, {
          clinic: { AND: [{ departmentId: id }, ownDepartments(context.actor)] },
        }),
      ),
  }),
);
