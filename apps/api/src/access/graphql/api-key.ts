import type { ApiKey } from '@clinic-blueprint/db';
import { builder } from '../../graphql/builder.ts';
import { globalId, localId } from '../../graphql/ids.ts';
import { createApiKey, endOfKey, revokeApiKey, visibleKeys } from '../api-keys.ts';
import { RoleType } from './user.ts';

const ApiKeyType = builder.prismaObject('ApiKey', {
  description: 'Lets a program act for its owner, in one department and one role.',
  fields: (t) => ({
    id: t.id({ resolve: ({ id }) => globalId('ApiKey', id) }),
    name: t.exposeString('name'),
    prefix: t.exposeString('prefix', { description: 'The first characters of the key.' }),
    owner: t.relation('user'),
    department: t.relation('department'),
    role: t.expose('role', { type: RoleType }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    expiresAt: t.field({
      type: 'DateTime',
      nullable: true,
      resolve: (key, _, { settings }) => endOfKey(settings, key),
    }),
    lastUsedAt: t.expose('lastUsedAt', { type: 'DateTime', nullable: true }),
    revokedAt: t.expose('revokedAt', { type: 'DateTime', nullable: true }),
  }),
});

const NewApiKeyType = builder.objectRef<{ apiKey: ApiKey; token: string }>('NewApiKey').implement({
  fields: (t) => ({
    apiKey: t.expose('apiKey', { type: ApiKeyType }),
    token: t.exposeString('token', { description: 'Send as `Authorization: Bearer`. Shown only now.' }),
  }),
});

builder.queryField('apiKeys', (t) =>
  t.prismaField({
    description:
      "The caller's working keys; with `departmentId`, all of that department's, for its managers.",
    type: [ApiKeyType],
    args: { departmentId: t.arg.id() },
    resolve: (query, _, { departmentId }, context) =>
      context.db.apiKey.findMany({
        ...query,
        where: visibleKeys(context, localId(departmentId)),
        orderBy: { id: 'desc' },
      }),
  }),
);

builder.mutationFields((t) => ({
  createApiKey: t.field({
    description: 'Makes a key with one of your own roles, or as a viewer.',
    type: NewApiKeyType,
    errors: {},
    args: {
      departmentId: t.arg.id({ required: true }),
      name: t.arg.string({ required: true }),
      role: t.arg({ type: RoleType, required: true }),
      expiresInDays: t.arg.int({
        description: 'Default: `Viewer.apiKeyMaxDays` or, without that, until it is revoked.',
      }),
    },
    resolve: (_, args, context) =>
      createApiKey(context, { ...args, departmentId: localId(args.departmentId) }),
  }),
  revokeApiKey: t.field({
    description: "For the key's owner, and the managers of its department.",
    type: ApiKeyType,
    errors: {},
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => revokeApiKey(context, localId(id)),
  }),
}));
