import { inWords, type Message } from '@clinic-blueprint/solver/messages';
import { builder } from '../../graphql/builder.ts';
import { globalId, localId } from '../../graphql/ids.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { bookedOverPrice, leaveEffect, releaseAdvice, versionChanges } from '../advice.ts';
import { bookedOverByMonth, type ComingDay, comingDay, comingDays, phaseOf } from '../days.ts';
import type { Change } from '../entries.ts';
import { describeChange, nameOn, oddBookings, staffOn, toRebook, toUndo } from '../findings.ts';
import { bookable, isBookedOver, unbookedPlaces } from '../on-date.ts';
import { differences, type NamedPlace, placesWhere } from '../places.ts';
import {
  LeaveEffectType,
  OddBookingType,
  PlaceType,
  PriceType,
  ReleaseAdviceType,
  TemplateChangesType,
} from './parts.ts';

const ReasonType = builder.enumType('DateChangeReason', {
  values: { LEAVE: { value: 'leave' }, REPAIR: { value: 'repair' }, RELEASE: { value: 'release' } } as const,
});

const DateChangeType = builder
  .objectRef<{ id: string; reason: Change['reason']; summary: Message; outdated: boolean }>('DateChange')
  .implement({
    fields: (t) => ({
      id: t.id({ resolve: ({ id }) => globalId('DateChange', id) }),
      reason: t.expose('reason', { type: ReasonType }),
      summary: t.string({ resolve: ({ summary }, _, { language }) => inWords(summary, language) }),
      outdated: t.exposeBoolean('outdated', {
        description: 'It does not fit the version that is now in force on its date, and has no effect.',
      }),
    }),
  });

const StaffType = builder.objectRef<{ id: string; name: string; away: boolean }>('ComingDayStaff').implement({
  fields: (t) => ({
    staff: t.exposeString('id', { description: 'Their id in the clinic file.' }),
    name: t.exposeString('name'),
    away: t.exposeBoolean('away', { description: 'For all or part of the day.' }),
  }),
});

const RebookingType = builder
  .objectRef<{ name: string; start: string; certain: boolean }>('Rebooking')
  .implement({
    fields: (t) => ({
      name: t.exposeString('name'),
      start: t.exposeString('start'),
      certain: t.exposeBoolean('certain', {
        description: 'False for a regular place whose bookings are unknown.',
      }),
    }),
  });

const TumourTypeInput = builder.inputType('ListedTumourTypeInput', {
  fields: (t) => ({ name: t.string({ required: true }), patients: t.int({ required: true }) }),
});

const renamed = (day: ComingDay, places: NamedPlace[]) => {
  const names = new Map(staffOn(day).map(({ id, name }) => [id, name]));
  return places.map((place) => ({ ...place, name: names.get(place.staff) ?? place.name }));
};

export const ComingDayType = builder.objectRef<ComingDay>('ComingDay').implement({
  description: "A clinic's date between approval and the day itself. Nothing here is about a patient.",
  fields: (t) => ({
    date: t.expose('date', { type: 'Date' }),
    open: t.exposeBoolean('open'),
    begun: t.boolean({
      description: 'The clinic has opened on this date, so its places can no longer be changed.',
      resolve: ({ clinic, date }, _, context) => phaseOf(context, clinic, date).begun,
    }),
    over: t.boolean({
      description: 'It is past closing time, so nothing can be changed.',
      resolve: ({ clinic, date }, _, context) => phaseOf(context, clinic, date).over,
    }),
    listed: t.exposeInt('listed', {
      description: "The patients on the scheduler's list, whom a change to this date plans anew.",
    }),
    version: t.int({
      nullable: true,
      description: 'The one in force.',
      resolve: ({ version }) => version?.version,
    }),
    patients: t.exposeInt('patients', {
      nullable: true,
      description: "The length of the board's list: as set here, or else that of the scheduler's list.",
    }),
    staff: t.field({
      type: [StaffType],
      resolve: (day) =>
        staffOn(day).map((person) => ({
          ...person,
          away: day.agenda?.away.some(({ staff }) => staff === person.id) ?? false,
        })),
    }),
    changes: t.field({
      type: [DateChangeType],
      resolve: (day) =>
        day.entries.changes
          .filter(({ takenBackAt }) => !takenBackAt)
          .map(({ id, change }) => ({
            id,
            reason: change.reason,
            summary: describeChange(change, (staff) => nameOn(day, staff)),
            outdated: day.agenda?.outdated.includes(id) ?? false,
          })),
    }),
    templateChanges: t.field({
      type: TemplateChangesType,
      resolve(day) {
        const { removed, added } = differences(
          day.agenda?.usual ?? [],
          day.agenda ? bookable(day.agenda) : [],
        );
        return {
          since: day.version?.version ?? null,
          removed: renamed(day, removed),
          added: renamed(day, added),
        };
      },
    }),
    templateUndo: t.field({
      description: 'What the desk must undo if it has entered changes that were then taken back.',
      type: TemplateChangesType,
      resolve(day) {
        const { removed, added } = toUndo(day);
        return {
          since: day.version?.version ?? null,
          removed: renamed(day, removed),
          added: renamed(day, added),
        };
      },
    }),
    bookingsReceivedAt: t.field({
      type: 'DateTime',
      nullable: true,
      resolve: ({ entries }) => entries.receivedAt,
    }),
    appointments: t.int({
      description: "The clinicians' appointments that are not cancelled.",
      resolve: ({ agenda }) => agenda?.booked.length ?? 0,
    }),
    unbooked: t.field({
      description: 'Regular places that the day plan opens to walk-ins.',
      type: [PlaceType],
      resolve: (day) => (day.agenda ? renamed(day, unbookedPlaces(day.agenda)) : []),
    }),
    bookedOver: t.field({
      description: 'Held places in which the desk has booked a patient.',
      type: [PlaceType],
      resolve: (day) =>
        day.agenda ? renamed(day, placesWhere(day.agenda.columns, isBookedOver(day.agenda))) : [],
    }),
    oddBookings: t.field({ type: [OddBookingType], resolve: oddBookings }),
    toRebook: t.field({
      type: [RebookingType],
      resolve: (day) =>
        (day.agenda ? toRebook(day.agenda) : []).map((each) => ({ ...each, name: nameOn(day, each.staff) })),
    }),
  }),
});

const BookedOverMonthType = builder
  .objectRef<Awaited<ReturnType<typeof bookedOverByMonth>>[number]>('BookedOverMonth')
  .implement({
    fields: (t) => ({
      month: t.exposeString('month', { description: 'As in 2027-03.' }),
      days: t.exposeInt('days', { description: 'The clinic days for which bookings were received.' }),
      heldPlaces: t.exposeInt('heldPlaces'),
      bookedOver: t.exposeInt('bookedOver'),
    }),
  });

builder.prismaObjectField('Blueprint', 'templateChanges', (t) =>
  t.field({ type: TemplateChangesType, resolve: (row, _, context) => versionChanges(context, row) }),
);

builder.queryFields((t) => {
  const clinicId = t.arg.id({ required: true });
  const day = { clinicId, date: t.arg({ type: 'Date', required: true }) };
  const open = (context: Parameters<typeof comingDay>[0], args: { clinicId: string; date: string }) =>
    comingDay(context, localId(args.clinicId), args.date);
  return {
    comingDays: t.field({
      description: 'The clinic days from today, for at most a year.',
      type: [ComingDayType],
      extensions: COMPUTED,
      args: { clinicId, weeks: t.arg.int({ defaultValue: 6 }) },
      resolve: (_, args, context) => comingDays(context, localId(args.clinicId), args.weeks ?? 6),
    }),
    comingDay: t.field({
      type: ComingDayType,
      args: day,
      resolve: (_, args, context) => open(context, args),
    }),
    leaveEffect: t.field({
      description: 'Null if nobody is away on the date.',
      type: LeaveEffectType,
      nullable: true,
      extensions: COMPUTED,
      args: day,
      resolve: async (_, args, context) => leaveEffect(context, await open(context, args)),
    }),
    releaseAdvice: t.field({
      type: ReleaseAdviceType,
      extensions: COMPUTED,
      args: {
        ...day,
        patients: t.arg.int({ required: true }),
        lateAdditions: t.arg.float({ description: 'The mean number of patients yet to be added.' }),
        tumourTypes: t.arg({
          type: [TumourTypeInput],
          description: 'Disciplines and pathways can be named too.',
        }),
      },
      resolve: async (_, args, context) => releaseAdvice(context, await open(context, args), args),
    }),
    bookedOverPrice: t.field({
      description: 'Null if no held place was booked over on the date.',
      type: PriceType,
      nullable: true,
      extensions: COMPUTED,
      args: day,
      resolve: async (_, args, context) => bookedOverPrice(context, await open(context, args)),
    }),
    bookedOverByMonth: t.field({
      description: 'From a year ago to a year ahead.',
      type: [BookedOverMonthType],
      extensions: COMPUTED,
      args: { clinicId },
      resolve: (_, args, context) => bookedOverByMonth(context, localId(args.clinicId)),
    }),
  };
});
