import { parseClinic } from '@clinic-blueprint/solver/clinic';
import { periodsOf } from '../../blueprints/in-force.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { closingImpact, comingLists, type DayImpact, impactOn } from '../../clinics/closed-days.ts';
import { builder } from '../../graphql/builder.ts';
import { COMPUTED } from '../../graphql/limits.ts';

const TouchedDayType = builder.objectRef<DayImpact['days'][number]>('TouchedDay').implement({
  fields: (t) => ({ date: t.expose('date', { type: 'Date' }), patients: t.exposeInt('patients') }),
});

const DayImpactType = builder.objectRef<DayImpact>('DayImpact').implement({
  description: 'The patients on coming lists whom a change would touch.',
  fields: (t) => ({ patients: t.exposeInt('patients'), days: t.expose('days', { type: [TouchedDayType] }) }),
});

builder.prismaObjectField('Clinic', 'editImpact', (t) =>
  t.field({
    description:
      'Who would lose their day if the clinic were saved or archived. They are then offered for another.',
    type: DayImpactType,
    extensions: COMPUTED,
    args: { definition: t.arg({ type: 'ClinicFile' }), archived: t.arg.boolean() },
    resolve(clinic, args, { db, clock }) {
      const definition = args.definition == null ? definitionOf(clinic) : parseClinic(args.definition);
      return closingImpact(
        db,
        { clinicId: clinic.id, definition, archived: args.archived ?? false },
        clock.now(),
      );
    },
  }),
);

builder.prismaObjectField('Blueprint', 'approvalImpact', (t) =>
  t.field({
    description:
      'Who would be planned anew if this version were in force from a date. Published days keep their version.',
    type: DayImpactType,
    extensions: COMPUTED,
    args: { from: t.arg({ type: 'Date', required: true }) },
    async resolve({ clinicId }, { from }, context) {
      const until = (await periodsOf(context, clinicId)).find((period) => period.from > from)?.from;
      const lists = await comingLists(context.db, clinicId, from);
      return impactOn(
        lists.filter(({ date, published, closedAt }) => !published && !closedAt && (!until || date < until)),
      );
    },
  }),
);
