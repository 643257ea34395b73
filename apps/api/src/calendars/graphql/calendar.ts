import { ClinicType } from '../../clinics/graphql/clinic.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { type ClinicianCalendar, calendarsOf, createFeed, revokeFeed } from '../feeds.ts';

const ClinicianCalendarType = builder.objectRef<ClinicianCalendar>('ClinicianCalendar').implement({
  description: 'A clinician, and whether a calendar can subscribe to their places.',
  fields: (t) => ({
    clinicianId: t.exposeString('clinicianId'),
    name: t.exposeString('name'),
    createdAt: t.field({
      description: 'When the address was made. Null if there is none.',
      type: 'DateTime',
      nullable: true,
      resolve: ({ feed }) => feed?.createdAt,
    }),
    lastReadAt: t.field({ type: 'DateTime', nullable: true, resolve: ({ feed }) => feed?.lastReadAt }),
  }),
});

const CalendarAddressType = builder.objectRef<{ url: string }>('CalendarAddress').implement({
  fields: (t) => ({ url: t.exposeString('url', { description: 'Secret, and shown only now.' }) }),
});

builder.prismaObjectField('Clinic', 'calendars', (t) =>
  t.field({ type: [ClinicianCalendarType], resolve: (clinic, _, context) => calendarsOf(context, clinic) }),
);

builder.mutationFields((t) => {
  const args = { clinicId: t.arg.id({ required: true }), clinicianId: t.arg.string({ required: true }) };
  return {
    createCalendarAddress: t.field({
      description: "For planners. The clinician's earlier address stops working.",
      type: CalendarAddressType,
      errors: {},
      args,
      resolve: (_, { clinicId, clinicianId }, context) => createFeed(context, localId(clinicId), clinicianId),
    }),
    revokeCalendarAddress: t.field({
      description: 'For planners.',
      type: ClinicType,
      errors: {},
      args,
      resolve: (_, { clinicId, clinicianId }, context) => revokeFeed(context, localId(clinicId), clinicianId),
    }),
  };
});
