import { AccessKind } from '@clinic-blueprint/db';
import { builder } from '../../graphql/builder.ts';
import { globalId } from '../../graphql/ids.ts';
import { fromDateColumn } from '../../runtime/database.ts';
import { wordAccessEvent } from '../search.ts';

export const AccessKindType = builder.enumType('AccessKind', { values: Object.values(AccessKind) });

builder.prismaObject('AccessEvent', {
  description: "A sign-in, a sign-out, or a look at a day's patients. Names are those of the time.",
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('AccessEvent', id) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    kind: t.expose('kind', { type: AccessKindType }),
    detail: t.exposeString('detail', {
      nullable: true,
      description: 'How or why, as a code such as `provider` or `wrongPassword`.',
    }),
    summary: t.string({ resolve: (event, _, { language }) => wordAccessEvent(event, language) }),
    userName: t.exposeString('userName', { nullable: true, description: 'Null when no account was found.' }),
    email: t.exposeString('email', { nullable: true }),
    apiKeyName: t.exposeString('apiKeyName', { nullable: true }),
    address: t.exposeString('address', { description: "The client's network address." }),
    departmentName: t.exposeString('departmentName', { nullable: true }),
    clinicName: t.exposeString('clinicName', { nullable: true }),
    date: t.field({
      description: 'Of the clinic day.',
      type: 'Date',
      nullable: true,
      resolve: ({ date }) => date && fromDateColumn(date),
    }),
  }),
});
