import { isOpenOn } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { recordDayAccess } from '../../audit/access-log.ts';
import { BlueprintType } from '../../blueprints/graphql/blueprint.ts';
import type { Caller } from '../../caller/caller.ts';
import { ClinicType } from '../../clinics/graphql/clinic.ts';
import { builder } from '../../graphql/builder.ts';
import { adjacentOpenDate } from '../calendar.ts';
import { type DayClock, minuteOf, slotOf, timeOf } from '../day-clock.ts';
import { lockedBecause } from '../days.ts';
import { hasUnpublishedChanges, sequenceOf } from '../differences.ts';
import { editionsOf } from '../exports.ts';
import { type Changes, countsOf } from '../formats.ts';
import { type Offer, offeredOn } from '../offers.ts';
import { pathwayName, referralNames } from '../referrals.ts';
import { findStaff, type StaffMember } from '../staff.ts';
import { type DayState, type Edition, listed, type Patient } from '../state.ts';
import { DayPatientType, OfferedPatientType } from './day-patient.ts';
import { DayPlanType, showPlan } from './day-plan.ts';

function withStaff<Entry extends { staff: string }>({ model }: DayState, entries: Entry[]) {
  return entries.flatMap((entry) => {
    const member = findStaff(model, entry.staff);
    return member ? [{ ...entry, member, model }] : [];
  });
}

type OfStaff<Entry> = Entry & { member: StaffMember; model: DayState['model'] };

const DayAbsenceType = builder.objectRef<OfStaff<Changes['absences'][number]>>('DayAbsence').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    staffId: t.exposeString('staff'),
    staffName: t.string({ resolve: ({ member }) => member.name }),
    discipline: t.string({
      nullable: true,
      description: 'Null for an NP.',
      resolve: ({ member }) => member.discipline?.name,
    }),
    number: t.int({ resolve: ({ member }) => member.number }),
    from: t.exposeString('from', { nullable: true }),
    until: t.exposeString('until', { nullable: true }),
    rebooked: t.boolean({ resolve: ({ rebooked }) => rebooked ?? false }),
  }),
});

const FreedPlaceType = builder.objectRef<OfStaff<Changes['freedPlaces'][number]>>('FreedPlace').implement({
  fields: (t) => ({
    staffId: t.exposeString('staff'),
    staffName: t.string({ resolve: ({ member }) => member.name }),
    start: t.exposeString('start'),
    discipline: t.string({ resolve: ({ member }) => member.discipline?.name ?? '' }),
    clinician: t.int({ resolve: ({ member }) => member.number }),
    slot: t.int({ resolve: ({ model, start }) => slotOf(model, minuteOf(model, start)) }),
  }),
});

export const DisciplineCountType = builder.objectRef<[string, number]>('DayCount').implement({
  description: 'The patients whom a day listed first: postponed ones included, carried-over ones not.',
  fields: (t) => ({
    discipline: t.string({
      description: 'A discipline or a pathway.',
      resolve: ([discipline]) => discipline,
    }),
    patients: t.int({ resolve: ([, patients]) => patients }),
  }),
});

export const namedCounts = (
  ...[row, model, { language }]: [Parameters<typeof countsOf>[0], DayState['model'], Caller]
) => countsOf(row).map(([key, patients]): [string, number] => [pathwayName(model, key, language), patients]);

const DayPhaseType = builder.enumType('DayPhase', {
  values: {
    BEFORE: { value: 'before', description: 'The clinic has not opened yet.' },
    UNDER_WAY: { value: 'under-way' },
    OVER: { value: 'over', description: 'From six hours after closing.' },
  } as const,
});

const DayClockType = builder.objectRef<DayClock>('DayClock').implement({
  description: "The time on the clinic's wall when the day was read.",
  fields: (t) => ({
    time: t.string({ resolve: ({ minute }) => timeOf(minute) }),
    minute: t.exposeInt('minute', {
      description: "After the midnight that begins the day's date. Negative before that.",
    }),
    phase: t.expose('phase', { type: DayPhaseType }),
    practice: t.exposeBoolean('practice', { description: 'Whether `setPracticeClock` has set it.' }),
  }),
});

/** Each field that gives a day's patients to the caller goes through here. */
async function logged<Value>(caller: Caller, day: DayState, value: Value): Promise<Value> {
  if (day.patients.length > 0) await recordDayAccess(caller, 'read', day.clinic, day.date);
  return value;
}

const shownPatients = (caller: Caller, day: DayState, patients: Patient[]) =>
  logged(
    caller,
    day,
    patients.map((patient) => ({ ...patient, day })),
  );

// The type keeps the name that 0.1.0 released, which clients' fragments use.
const DayEditionType = builder.objectRef<Edition & { day: DayState }>('DayRevision').implement({
  description: 'An edition: a published day plan. It never changes.',
  fields: (t) => ({
    number: t.exposeInt('number'),
    publishedAt: t.expose('publishedAt', { type: 'DateTime' }),
    publishedBy: t.exposeString('publishedBy'),
    plan: t.field({
      type: DayPlanType,
      resolve: ({ day, plan }, _, context) => logged(context, day, showPlan(day, plan, context.language)),
    }),
  }),
});

/** The first slot that starts at or after the clock. */
const slotByClock = ({ model, clock }: DayState) =>
  slotOf(model, Math.max(model.opens, clock.onDay) + model.slotMinutes - 1);

async function oneEdition(day: DayState, { number }: { number?: number | null }, caller: Caller) {
  const [edition] = await editionsOf(caller, day, number ?? day.latest?.number);
  return edition && { ...edition, day };
}

const allEditions = async (day: DayState, _: unknown, caller: Caller) =>
  (await editionsOf(caller, day)).map((edition) => ({ ...edition, day }));

export const ClinicDayType = builder.objectRef<DayState>('ClinicDay').implement({
  description: 'A clinic on a date, whether or not anything has been entered for it.',
  fields: (t) => ({
    clinic: t.expose('clinic', { type: ClinicType }),
    date: t.expose('date', { type: 'Date' }),
    sequence: t.int({
      description: 'Rises with each change, also one that the clock makes.',
      resolve: sequenceOf,
    }),
    clock: t.expose('clock', { type: DayClockType }),
    canPractise: t.boolean({
      description: 'Whether `setPracticeClock` is available, as it is in the demo.',
      resolve: (_day, _, { settings }) => settings.demo,
    }),
    open: t.boolean({
      description: "By the clinic's weekdays and closed dates.",
      resolve: ({ definition, date }) => isOpenOn(definition, date),
    }),
    previousDate: t.field({
      type: 'Date',
      resolve: ({ definition, date }) => adjacentOpenDate(definition, date, -1),
    }),
    nextDate: t.field({
      type: 'Date',
      resolve: ({ definition, date }) => adjacentOpenDate(definition, date, 1),
    }),
    lockedBecause: t.string({
      description: 'Why the day cannot be changed. Null when a scheduler can change it.',
      nullable: true,
      resolve(day, _, context) {
        const reason = lockedBecause(context, day);
        return reason && inWords(reason, context.language);
      },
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
    definition: t.expose('definition', {
      description: "The staff, hours and weights that the blueprint was made for, under today's names.",
      type: 'ClinicFile',
    }),
    referrals: t.stringList({
      description: "The names that a patient's `discipline` can have, besides disciplines joined by `+`.",
      resolve: ({ model }, _, { language }) => referralNames(model, language),
    }),

    patients: t.field({
      type: [DayPatientType],
      description: 'In the order of the list.',
      resolve: (day, _, context) => shownPatients(context, day, listed(day)),
    }),
    removed: t.field({
      type: [DayPatientType],
      description: 'Those who were taken off the list. `restoreDayPatient` puts one back.',
      resolve: (day, _, context) =>
        shownPatients(
          context,
          day,
          day.patients.filter(({ removed }) => removed),
        ),
    }),
    offered: t.field({
      description: 'Those from other days who lack a place, and can have one on this day.',
      type: [OfferedPatientType],
      resolve: async ({ clinic, date }, _, context) =>
        loggedOffers(context, await offeredOn(context, context.db, { clinicId: clinic.id, date })),
    }),
    counts: t.field({
      type: [DisciplineCountType],
      resolve: ({ row, model }, _, context) => namedCounts(row, model, context),
    }),
    absences: t.field({ type: [DayAbsenceType], resolve: (day) => withStaff(day, day.changes.absences) }),
    freedPlaces: t.field({
      type: [FreedPlaceType],
      resolve: (day) => withStaff(day, day.changes.freedPlaces),
    }),
    startTime: t.string({
      description: 'Of a late start.',
      nullable: true,
      resolve: ({ changes }) => changes.startTime,
    }),
    startSlot: t.int({
      resolve: ({ model, changes: { startTime } }) =>
        startTime ? slotOf(model, minuteOf(model, startTime)) : 1,
    }),
    clockSlot: t.int({
      description:
        "The first slot that can still be filled by the clinic's clock, while the day is under way.",
      nullable: true,
      resolve: (day) => (day.clock.phase === 'under-way' ? slotByClock(day) : null),
    }),
    currentSlot: t.int({
      description: 'Once published: replanning leaves the slots before this one alone.',
      nullable: true,
      resolve: (day) => day.latest && slotByClock(day),
    }),

    plan: t.field({
      description: 'For the day as it stands by the clock, published or not.',
      type: DayPlanType,
      nullable: true,
      resolve: (day, _, context) =>
        day.plan && logged(context, day, showPlan(day, day.plan, context.language)),
    }),
    unpublishedChanges: t.boolean({ resolve: hasUnpublishedChanges }),
    edition: t.field({
      type: DayEditionType,
      nullable: true,
      args: { number: t.arg.int({ description: 'Default: the latest.' }) },
      resolve: oneEdition,
    }),
    editions: t.field({ description: 'Newest first.', type: [DayEditionType], resolve: allEditions }),
    revision: t.field({
      deprecationReason: 'Use `edition`.',
      type: DayEditionType,
      nullable: true,
      args: { number: t.arg.int() },
      resolve: oneEdition,
    }),
    revisions: t.field({
      deprecationReason: 'Use `editions`.',
      type: [DayEditionType],
      resolve: allEditions,
    }),
  }),
});

/** Logs a read of each day from which these patients come. */
export async function loggedOffers(caller: Caller, offers: Offer[]): Promise<Offer[]> {
  for (const day of new Set(offers.map((offer) => offer.day))) await logged(caller, day, null);
  return offers;
}
