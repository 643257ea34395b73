import { MINUTES_A_DAY } from '@clinic-blueprint/solver/clinic';
import { recordDayAccess } from '../../audit/access-log.ts';
import { clinicTopic } from '../../clinics/clinics.ts';
import { NotFoundError } from '../../errors/errors.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { live } from '../../graphql/live.ts';
import { CLOCK_TOPIC } from '../../runtime/clock.ts';
import { openDay } from '../days.ts';
import { ClinicDayType } from './clinic-day.ts';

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
    description: 'The day as it is now, then after each change and, from the day before, each minute.',
    type: ClinicDayType,
    args: { clinicId: t.arg.id({ required: true }), date: t.arg({ type: 'Date', required: true }) },
    async subscribe(_, args, context) {
      const read = () => openDay(context, localId(args.clinicId), args.date);
      const { clinic, date, clock } = await read();
      await recordDayAccess(context, 'subscribe', clinic, date);
      const followsClock = clock.minute > -MINUTES_A_DAY || context.settings.demo;
      return live(context, [clinicTopic(clinic.id), ...(followsClock ? [CLOCK_TOPIC] : [])], read);
    },
    resolve: (day) => day,
  }),
);
