import { builder } from '../../graphql/builder.ts';
import type { bookedOverPrice, leaveEffect, Outlook, releaseAdvice } from '../advice.ts';
import { ODDITIES, type oddBookings } from '../findings.ts';
import type { NamedPlace } from '../places.ts';

type Answer<Ask extends (...args: never) => unknown> = NonNullable<Awaited<ReturnType<Ask>>>;

export const PlaceKindType = builder.enumType('TemplatePlaceKind', {
  values: { REGULAR: { value: 'regular' }, HELD: { value: 'held' } } as const,
});

export const PlaceType = builder.objectRef<NamedPlace>('TemplatePlace').implement({
  fields: (t) => ({
    staff: t.exposeString('staff', { description: "The clinician's id in the clinic file." }),
    name: t.exposeString('name'),
    start: t.exposeString('start'),
    end: t.exposeString('end'),
    kind: t.expose('kind', { type: PlaceKindType }),
  }),
});

export const PlaceChanges = builder
  .interfaceRef<{ removed: NamedPlace[]; added: NamedPlace[] }>('PlaceChanges')
  .implement({
    fields: (t) => ({
      removed: t.expose('removed', { type: [PlaceType] }),
      added: t.expose('added', { type: [PlaceType] }),
    }),
  });

export const TemplateChangesType = builder
  .objectRef<{ since: number | null; removed: NamedPlace[]; added: NamedPlace[] }>('TemplateChanges')
  .implement({
    description: "What to change in the booking system's template.",
    interfaces: [PlaceChanges],
    fields: (t) => ({
      since: t.exposeInt('since', { nullable: true, description: 'The version that it is compared with.' }),
    }),
  });

const OutlookType = builder.objectRef<Outlook>('DayOutlook').implement({
  description: 'What a day is expected to bring, in minutes.',
  fields: (t) => ({
    waiting: t.exposeFloat('waiting', { description: 'Of all walk-ins together.' }),
    waitPerPatient: t.exposeFloat('waitPerPatient'),
    overtime: t.exposeFloat('overtime'),
    idle: t.exposeFloat('idle'),
    returns: t.exposeFloat('returns', { description: 'Consultations that move to another day.' }),
    realDays: t.exposeBoolean('realDays', {
      description: 'False if every consultation is taken to run on time.',
    }),
  }),
});

const RepairType = builder
  .objectRef<NonNullable<Answer<typeof leaveEffect>['repair']>>('LeaveRepair')
  .implement({
    interfaces: [PlaceChanges],
    fields: (t) => ({ outlook: t.expose('outlook', { type: OutlookType }) }),
  });

export const LeaveEffectType = builder.objectRef<Answer<typeof leaveEffect>>('LeaveEffect').implement({
  fields: (t) => ({
    usual: t.expose('usual', { type: OutlookType, description: "The date's places, if nobody were away." }),
    away: t.expose('away', { type: OutlookType }),
    postponed: t.exposeFloat('postponed', {
      description: 'The mean number of patients without an NP place.',
    }),
    repair: t.expose('repair', { type: RepairType, nullable: true }),
  }),
});

export const ReleaseAdviceType = builder.objectRef<Answer<typeof releaseAdvice>>('ReleaseAdvice').implement({
  description: 'The held places to give back, and the regular places that take their time.',
  interfaces: [PlaceChanges],
  fields: (t) => ({
    before: t.expose('before', { type: OutlookType }),
    after: t.expose('after', { type: OutlookType }),
    overtimeChanceBefore: t.exposeFloat('overtimeChanceBefore'),
    overtimeChanceAfter: t.exposeFloat('overtimeChanceAfter'),
  }),
});

export const PriceType = builder.objectRef<Answer<typeof bookedOverPrice>>('BookedOverPrice').implement({
  description: 'Extra minutes on a day with the usual demand, if every consultation runs on time.',
  fields: (t) => ({ waiting: t.exposeFloat('waiting'), overtime: t.exposeFloat('overtime') }),
});

const OddityType = builder.enumType('BookingOddity', { values: ODDITIES });

export const OddBookingType = builder.objectRef<Answer<typeof oddBookings>[number]>('OddBooking').implement({
  fields: (t) => ({
    clinician: t.exposeString('clinician', { description: 'As the file has it.' }),
    start: t.exposeString('start'),
    reason: t.expose('reason', { type: OddityType }),
  }),
});
