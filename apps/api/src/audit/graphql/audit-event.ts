import type { Params } from '@clinic-blueprint/solver/messages';
import { builder } from '../../graphql/builder.ts';
import { globalId } from '../../graphql/ids.ts';
import { fromJson } from '../../runtime/database.ts';
import { wordAuditEvent } from '../record.ts';
import { visibleDetails } from '../search.ts';

builder.prismaObject('AuditEvent', {
  description: 'One change, recorded in the transaction that made it.',
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('AuditEvent', id) }),
    actorName: t.exposeString('actorName'),
    action: t.exposeString('action', { description: 'Subject and verb, such as `blueprint.approved`.' }),
    code: t.exposeString('code', {
      nullable: true,
      description: 'Of the summary. Null if recorded by 0.1.0.',
    }),
    params: t.field({
      type: 'MessageParams',
      nullable: true,
      resolve: ({ params }) => fromJson<Params | null>(params),
    }),
    summary: t.string({ resolve: (event, _, { language }) => wordAuditEvent(event, language).summary }),
    details: t.stringList({ resolve: (event, _, caller) => visibleDetails(caller, event) }),
    departmentName: t.string({
      nullable: true,
      select: { department: { select: { name: true } } },
      resolve: ({ department }) => department?.name,
    }),
    clinicName: t.string({
      nullable: true,
      select: { clinic: { select: { name: true } } },
      resolve: ({ clinic }) => clinic?.name,
    }),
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
