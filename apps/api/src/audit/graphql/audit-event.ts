import { builder } from '../../graphql/builder.ts';
import { globalId } from '../../graphql/ids.ts';

builder.prismaObject('AuditEvent', {
  description: 'One change, recorded in the transaction that made it.',
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('AuditEvent', id) }),
    actorName: t.exposeString('actorName'),
    action: t.exposeString('action', { description: 'Subject and verb, such as `blueprint.approved`.' }),
    summary: t.exposeString('summary'),
    details: t.exposeStringList('details'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

builder.prismaObjectField('Clinic', 'auditTrail', (t) =>
  t.relatedConnection('auditEvents', {
    description: 'Newest first.',
    cursor: 'id',
    args: {
      withoutClinicDays: t.arg.boolean({ description: 'Leave out the `day.*` events, which are many.' }),
    },
    query: ({ withoutClinicDays }) => ({
      where: withoutClinicDays ? { NOT: { action: { startsWith: 'day.' } } } : {},
      orderBy: { id: 'desc' },
    }),
  }),
);

builder.prismaObjectField('Department', 'auditTrail', (t) =>
  t.relatedConnection('auditEvents', {
    description: 'Changes that belong to no one clinic, such as members and weight profiles. Newest first.',
    cursor: 'id',
    query: { where: { clinicId: null }, orderBy: { id: 'desc' } },
  }),
);
