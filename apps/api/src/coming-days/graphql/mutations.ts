import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { addLeave, changePlaces, setBoardList, takeBack } from '../changes.ts';
import type { ComingDay } from '../days.ts';
import { ComingDayType } from './coming-day.ts';
import { PlaceKindType } from './parts.ts';

const PlaceInput = builder.inputType('TemplatePlaceInput', {
  fields: (t) => ({
    staff: t.string({ required: true }),
    start: t.string({ required: true }),
    kind: t.field({ type: PlaceKindType, required: true }),
  }),
});

const ReasonType = builder.enumType('PlaceChangeReason', {
  values: { REPAIR: { value: 'repair' }, RELEASE: { value: 'release' } } as const,
});

const LeaveType = builder.objectRef<{ days: ComingDay[] }>('EnteredLeave').implement({
  fields: (t) => ({ days: t.expose('days', { type: [ComingDayType] }) }),
});

builder.mutationFields((t) => {
  const clinicId = t.arg.id({ required: true });
  const date = t.arg({ type: 'Date', required: true });
  const places = t.arg({ type: [PlaceInput], required: true });
  return {
    addLeave: t.field({
      description: 'For planners and schedulers. Applies to each clinic day from `first` to `last`.',
      type: LeaveType,
      errors: {},
      args: {
        clinicId,
        staffId: t.arg.string({ required: true }),
        first: date,
        last: t.arg({ type: 'Date' }),
        everyOtherWeek: t.arg.boolean({
          description: 'The seven days from `first`, not the next seven, and so on.',
        }),
        from: t.arg.string({ description: 'A clock time. Default: the start of the day.' }),
        until: t.arg.string({ description: 'A clock time. Default: the end of the day.' }),
      },
      resolve: async (_, { clinicId, ...leave }, context) => ({
        days: await addLeave(context, localId(clinicId), leave),
      }),
    }),
    changeDatePlaces: t.field({
      description: 'For planners and schedulers. Accepts a repair or a release for one date.',
      type: ComingDayType,
      errors: {},
      args: {
        clinicId,
        date,
        reason: t.arg({ type: ReasonType, required: true }),
        removed: places,
        added: places,
      },
      resolve: (_, { clinicId, date, ...change }, context) =>
        changePlaces(context, localId(clinicId), date, change),
    }),
    takeBackDateChange: t.field({
      description: 'For planners and schedulers.',
      type: ComingDayType,
      errors: {},
      args: { clinicId, id: t.arg.id({ required: true }) },
      resolve: (_, { clinicId, id }, context) => takeBack(context, localId(clinicId), localId(id)),
    }),
    setBoardList: t.field({
      description: "For planners and schedulers. Without `patients`, the list's length is unknown again.",
      type: ComingDayType,
      errors: {},
      args: { clinicId, date, patients: t.arg.int() },
      resolve: (_, args, context) =>
        setBoardList(context, localId(args.clinicId), args.date, args.patients ?? null),
    }),
  };
});
